package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.NearestPoints;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;

/**
 * Measures how the points of a ready-made grid are spaced. A point is an inner point if it lies midway between two
 * pairs of neighbours, at ±a and ±b. It then stands for the area |a × b|, whether the lattice is square, oblong,
 * hexagonal or rotated. Points on the edge of a lattice, and scattered points, are not inner points.
 */
final class GridSpacing {
    private static final int MOST_MEASURED = 2000;
    private static final int MOST_SEARCHED = 50_000;
    private static final int BLOCKS_A_SIDE = 32;
    private static final int NEIGHBOURS = 15;

    /** Rounded coordinates move a point by up to this share of the spacing. */
    private static final double ROUNDING = 0.15;

    /** The grid is a lattice if this share of its points are inner points. A narrow shelf has many edge points. */
    private static final double INNER_SHARE = 0.1;

    /** The grid is even if inner points of one size hold this share of their area. */
    private static final double AGREEING_SHARE = 0.97;

    /** The points in their own system, with longitudes that do not jump. */
    private final Sites own;

    private final Sites flat;
    private final List<Inner> inner = new ArrayList<>();
    private final double nearest;
    private final Optional<Steps> steps;

    /**
     * An inner point.
     *
     * @param ownArea |a × b| in the grid's own units
     * @param km2 the same on the Earth
     * @param side the root mean square of the lengths of a and b, in the projected system
     */
    record Inner(int point, double ownArea, double km2, double side) {}

    /** The distances between the columns and between the rows of a lattice that follows its system's axes. */
    record Steps(double east, double north) {}

    /**
     * Measures a grid.
     *
     * @param flat the same points in a projected system
     */
    GridSpacing(Sites given, Sites flat) {
        double meridian = given.crs().geographic() ? LonLatPlane.around(given).meridian() : 0;
        own = given.crs().geographic() ? given.withX(x -> meridian + Math.IEEEremainder(x - meridian, 360)) : given;
        this.flat = flat;
        int[] searched = searched();
        List<double[]> points = Arrays.stream(searched)
                .mapToObj(i -> new double[] {own.x()[i], own.y()[i], 0})
                .toList();
        NearestPoints tree = tree(points);
        int[] measured = Vectors.evenly(searched.length, MOST_MEASURED);
        double[] scale = TrueAreas.km2PerUnit(own.select(Vectors.select(searched, measured)));
        double[] gaps = new double[measured.length];
        for (int m = 0; m < measured.length; m++) {
            int[] near = Vectors.select(searched, tree.nearest(points.get(measured[m]), NEIGHBOURS));
            gaps[m] = near.length > 1 ? step(flat, near[0], near[1]).length() : 0;
            inner(near, scale[m]).ifPresent(inner::add);
        }
        if (inner.size() < INNER_SHARE * measured.length) {
            inner.clear();
        }
        nearest = median(gaps);
        steps = inner.isEmpty() ? Optional.empty() : alongAxes();
    }

    /** Builds a search tree, in the shuffled order that keeps it shallow. */
    static NearestPoints tree(List<double[]> points) {
        List<Integer> order = IntStream.range(0, points.size()).boxed().collect(Collectors.toList());
        Collections.shuffle(order, new Random(0));
        NearestPoints tree = new NearestPoints(points);
        order.forEach(tree::add);
        return tree;
    }

    /** Of a very large grid, whole blocks are left out, which keeps the spacing within the others. */
    private int[] searched() {
        int every = (own.size() - 1) / MOST_SEARCHED + 1;
        Envelope box = own.extent();
        double side = box.maxExtent() / BLOCKS_A_SIDE;
        int[] blocks = IntStream.range(0, own.size())
                .map(i -> (int) ((own.x()[i] - box.getMinX()) / side)
                        + (BLOCKS_A_SIDE + 5) * (int) ((own.y()[i] - box.getMinY()) / side))
                .toArray();
        return IntStream.range(0, own.size())
                .filter(i -> (blocks[i] - blocks[0]) % every == 0)
                .toArray();
    }

    /** Measures the first of some points, from the others, which are its neighbours in order of distance. */
    private Optional<Inner> inner(int[] near, double km2PerUnit) {
        if (near.length < 5) {
            return Optional.empty();
        }
        Vector2D along = step(own, near[0], near[1]).normalize();
        int across = Arrays.stream(near)
                .skip(2)
                .filter(i -> Math.abs(cross(along, step(own, near[0], i).normalize())) > 0.5)
                .findFirst()
                .orElse(-1);
        int behind = opposite(near, near[1]);
        int back = across < 0 ? -1 : opposite(near, across);
        if (behind < 0 || back < 0) {
            return Optional.empty();
        }
        double area = Math.abs(cross(step(own, behind, near[1]), step(own, back, across))) / 4;
        double squares = step(flat, behind, near[1]).lengthSquared()
                + step(flat, back, across).lengthSquared();
        return Optional.of(new Inner(near[0], area, area * km2PerUnit, Math.sqrt(squares / 8)));
    }

    private int opposite(int[] near, int neighbour) {
        Vector2D out = step(own, near[0], neighbour);
        return Arrays.stream(near)
                .filter(i -> step(own, near[0], i).add(out).length() < ROUNDING * out.length())
                .findFirst()
                .orElse(-1);
    }

    private static Vector2D step(Sites sites, int from, int to) {
        return new Vector2D(sites.x()[to] - sites.x()[from], sites.y()[to] - sites.y()[from]);
    }

    private static double cross(Vector2D a, Vector2D b) {
        return a.getX() * b.getY() - a.getY() * b.getX();
    }

    private Optional<Steps> alongAxes() {
        double area = typical(Inner::ownArea);
        Steps found = new Steps(axisStep(own.x(), Math.sqrt(area)), axisStep(own.y(), Math.sqrt(area)));
        return Optional.of(found).filter(both -> agree(Inner::ownArea, both.east() * both.north()));
    }

    /**
     * Returns the step between the values of one coordinate, or NaN if they are not on even steps. It is taken over
     * their whole span, so that rounding does not bias it.
     */
    private static double axisStep(double[] values, double roughly) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > roughly / 4)
                .toArray();
        double usual = median(gaps);
        double mean = Arrays.stream(gaps)
                .filter(gap -> Math.rint(gap / usual) == 1)
                .average()
                .orElse(Double.NaN);
        double step = (sorted[sorted.length - 1] - sorted[0])
                / Arrays.stream(gaps).map(gap -> Math.rint(gap / mean)).sum();
        return Arrays.stream(sorted).allMatch(v -> Math.abs(Math.IEEEremainder(v - sorted[0], step)) < ROUNDING * step)
                ? step
                : Double.NaN;
    }

    private boolean agree(ToDoubleFunction<Inner> area, double expected) {
        return near(area, expected).sum()
                >= AGREEING_SHARE * inner.stream().mapToDouble(area).sum();
    }

    private DoubleStream near(ToDoubleFunction<Inner> area, double expected) {
        return inner.stream().mapToDouble(area).filter(value -> Math.abs(value / expected - 1) < ROUNDING);
    }

    /** Rounded coordinates would bias a median, and points beside a gap would bias a plain mean. */
    private double usual(ToDoubleFunction<Inner> area) {
        return near(area, typical(area)).average().orElseThrow();
    }

    private double typical(ToDoubleFunction<Inner> measure) {
        return median(inner.stream().mapToDouble(measure).toArray());
    }

    /** Returns the upper of the middle values, or NaN if there are none. */
    static double median(double[] values) {
        return values.length == 0 ? Double.NaN : Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** Lists a sample of the inner points; none if the grid is no lattice. */
    List<Inner> inner() {
        return inner;
    }

    /** Returns the steps of a lattice that follows its own system's axes. */
    Optional<Steps> steps() {
        return steps;
    }

    /** Returns the usual distance to the nearest point. */
    double nearestKm() {
        return nearest * flat.crs().metresPerUnit() / 1000;
    }

    /** Returns the area of the box around the points, with a margin of one usual distance. */
    double extentKm2() {
        Envelope box = flat.extent();
        box.expandBy(nearest);
        return box.getArea() * Math.pow(flat.crs().metresPerUnit() / 1000, 2);
    }

    /** Returns the usual spacing of a lattice in the projected system, or NaN. */
    double side() {
        return typical(Inner::side);
    }

    /** Returns the true area of each point's whole cell, if the points are evenly spaced in degrees or on a map. */
    Optional<double[]> km2() {
        if (steps.isPresent()) {
            return Optional.of(Vectors.times(steps.get().east() * steps.get().north(), TrueAreas.km2PerUnit(own)));
        }
        if (inner.isEmpty()) {
            return Optional.empty();
        }
        double onMap = usual(Inner::ownArea);
        double onEarth = usual(Inner::km2);
        if (scatter(Inner::ownArea, onMap) < scatter(Inner::km2, onEarth)) {
            return agree(Inner::ownArea, onMap)
                    ? Optional.of(Vectors.times(onMap, TrueAreas.km2PerUnit(own)))
                    : Optional.empty();
        }
        return agree(Inner::km2, onEarth) ? Optional.of(Vectors.filled(own.size(), onEarth)) : Optional.empty();
    }

    private double scatter(ToDoubleFunction<Inner> area, double middle) {
        return typical(point -> Math.abs(area.applyAsDouble(point) / middle - 1));
    }
}
