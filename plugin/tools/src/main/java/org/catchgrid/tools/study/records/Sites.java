package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Positions, in the units of their coordinate system. NaN marks a blank. Nobody changes the arrays. */
public final class Sites {
    private final Crs crs;
    private final double[] x;
    private final double[] y;
    private final Optional<Axes> axes;

    /** Many stages ask for the records in the same two or three systems, and projecting is slow. */
    private final Map<Crs, Sites> elsewhere = new ConcurrentHashMap<>();

    private volatile @Nullable Coordinate centre;
    /**
     * The coordinate columns of a table.
     *
     * @param scale how many of the coordinate system's units one of the columns' is
     */
    public record Axes(String x, String y, double scale) {}

    /** Takes the columns that the positions came from, if they came from a table. */
    public Sites(Crs crs, double[] x, double[] y, Optional<Axes> axes) {
        this.crs = crs;
        this.x = x;
        this.y = y;
        this.axes = axes;
    }

    public Crs crs() {
        return crs;
    }

    public double[] x() {
        return x;
    }

    public double[] y() {
        return y;
    }

    public Optional<Axes> axes() {
        return axes;
    }

    /** Returns the sites at some points. */
    public static Sites of(Crs crs, List<Coordinate> points) {
        return new Sites(
                crs,
                points.stream().mapToDouble(Coordinate::getX).toArray(),
                points.stream().mapToDouble(Coordinate::getY).toArray(),
                Optional.empty());
    }

    /** Returns the same places in another system; NaN where they have no place in it. */
    public Sites in(Crs target) {
        return elsewhere.computeIfAbsent(target, unused -> {
            double[] east = x.clone();
            double[] north = y.clone();
            crs.to(target).apply(east, north);
            return new Sites(
                    target, Arrays.equals(east, x) ? x : east, Arrays.equals(north, y) ? y : north, Optional.empty());
        });
    }

    /** Returns these places with each x changed, as to move longitudes by whole turns. */
    public Sites withX(DoubleUnaryOperator change) {
        return new Sites(crs, Arrays.stream(x).map(change).toArray(), y, Optional.empty());
    }

    /** Returns the given places. */
    public Sites select(int[] rows) {
        return Vectors.areAll(rows, size())
                ? this
                : new Sites(crs, Vectors.select(x, rows), Vectors.select(y, rows), axes);
    }

    public int size() {
        return x.length;
    }

    /** Tells whether a position is a pair of finite numbers. */
    public boolean known(int row) {
        return Double.isFinite(x[row] + y[row]);
    }

    /** Returns the box around the known positions. */
    public Envelope extent() {
        Envelope extent = new Envelope();
        IntStream.range(0, size()).filter(this::known).forEach(row -> extent.expandToInclude(x[row], y[row]));
        return extent;
    }

    /**
     * Returns the mean direction of the places from the Earth's centre, as longitude and latitude. It holds across
     * 180°.
     */
    public Coordinate centreInDegrees() {
        Coordinate known = centre;
        if (known == null) {
            known = meanDirection();
            centre = known;
        }
        return known.copy();
    }

    private Coordinate meanDirection() {
        Sites degrees = in(Crs.wgs84());
        double[] sum = new double[3];
        IntStream.range(0, size()).filter(degrees::known).forEach(row -> {
            double longitude = Math.toRadians(degrees.x[row]);
            double latitude = Math.toRadians(degrees.y[row]);
            double fromAxis = Math.cos(latitude);
            sum[0] += fromAxis * Math.cos(longitude);
            sum[1] += fromAxis * Math.sin(longitude);
            sum[2] += Math.sin(latitude);
        });
        return new Coordinate(
                Math.toDegrees(Math.atan2(sum[1], sum[0])),
                Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))));
    }
}
