package org.catchgrid.tools.records;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.crs.Crs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Positions, in the units of their coordinate system. NaN marks a blank.
 *
 * @param axes the columns that they came from, if they came from a table
 */
public record Sites(Crs crs, double[] x, double[] y, Optional<Sites.Axes> axes) {
    /**
     * The coordinate columns of a table.
     *
     * @param scale how many of the coordinate system's units one of the columns' is
     */
    public record Axes(String x, String y, double scale) {}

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
        double[] east = x.clone();
        double[] north = y.clone();
        crs.to(target).apply(east, north);
        return new Sites(target, east, north, Optional.empty());
    }

    /** Returns the given places. */
    public Sites select(int[] rows) {
        return new Sites(crs, Vectors.select(x, rows), Vectors.select(y, rows), axes);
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
        Sites degrees = in(Crs.wgs84());
        double[] sum = new double[3];
        IntStream.range(0, size()).filter(degrees::known).forEach(row -> {
            double longitude = Math.toRadians(degrees.x[row]);
            double latitude = Math.toRadians(degrees.y[row]);
            sum[0] += Math.cos(latitude) * Math.cos(longitude);
            sum[1] += Math.cos(latitude) * Math.sin(longitude);
            sum[2] += Math.sin(latitude);
        });
        return new Coordinate(
                Math.toDegrees(Math.atan2(sum[1], sum[0])),
                Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))));
    }
}
