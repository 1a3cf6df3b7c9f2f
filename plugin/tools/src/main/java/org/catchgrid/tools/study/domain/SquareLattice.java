package org.catchgrid.tools.study.domain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.ReportingSquare;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Squares of latitude and longitude, as cells in a projected system. Columns wrap round the globe. */
final class SquareLattice {
    /** A straight edge bends in the projection, so it is cut into this many pieces. */
    private static final int PIECES_AN_EDGE = 16;

    private static final double METRES_PER_DEGREE = 111_000;

    private final double degrees;
    private final int columns;
    private final Crs crs;

    /** The system in which the squares are square. */
    private final Crs geographic;

    SquareLattice(ReportingSquare square, Crs geographic, Crs crs) {
        degrees = square.degrees();
        columns = (int) Math.rint(360 / degrees);
        this.geographic = geographic;
        this.crs = crs;
    }

    private long key(long column, long row) {
        return Tiling.key(Math.floorMod(column, columns), row);
    }

    private long[] keysAt(Sites sites) {
        Sites own = sites.in(geographic);
        return IntStream.range(0, own.size())
                .mapToLong(i -> own.known(i)
                        ? key((long) Math.floor(own.x()[i] / degrees), (long) Math.floor(own.y()[i] / degrees))
                        : Long.MIN_VALUE)
                .toArray();
    }

    /** Returns the squares that hold any of some sites, and those that meet a region if there is one. */
    CellLayout layout(List<Sites> sites, Optional<Geometry> region) {
        SortedMap<Long, Geometry> squares = new TreeMap<>();
        sites.stream()
                .map(this::keysAt)
                .flatMapToLong(Arrays::stream)
                .filter(key -> key != Long.MIN_VALUE)
                .forEach(key -> squares.computeIfAbsent(key, this::polygon));
        region.ifPresent(cover -> flood(cover, squares));
        CellLayout.checkCount(squares.size());
        long[] keys = squares.keySet().stream().mapToLong(Long::longValue).toArray();
        double width = degrees * METRES_PER_DEGREE / crs.metresPerUnit();
        return new CellLayout(
                List.copyOf(squares.values()),
                some -> Arrays.stream(keysAt(some))
                        .mapToInt(key -> Math.max(-1, Arrays.binarySearch(keys, key)))
                        .toArray(),
                width,
                width * CellLayout.TILE_TOLERANCE);
    }

    /** Spreads from the squares at a region's vertices, so that no box in degrees is needed. */
    private void flood(Geometry region, SortedMap<Long, Geometry> squares) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(region);
        Set<Long> seen = Arrays.stream(keysAt(Sites.of(crs, List.of(region.getCoordinates()))))
                .filter(key -> key != Long.MIN_VALUE)
                .boxed()
                .collect(Collectors.toCollection(HashSet::new));
        Deque<Long> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            long key = open.remove();
            Geometry shape = polygon(key);
            if (prepared.intersects(shape)) {
                squares.put(key, shape);
                CellLayout.checkCount(squares.size());
                for (int near = 0; near < 9; near++) {
                    long row = Tiling.row(key) + Math.floorDiv(near, 3) - 1;
                    long next = key(Tiling.column(key) + near % 3 - 1, row);
                    if (Math.abs((double) row + 0.5) * degrees < 90 && seen.add(next)) {
                        open.add(next);
                    }
                }
            }
        }
    }

    private Geometry polygon(long key) {
        double west = (double) Tiling.column(key) * degrees;
        double south = (double) Tiling.row(key) * degrees;
        double shifted = west >= 180 ? west - 360 : west;
        Geometry box = Tiling.GEOMETRY.toGeometry(new Envelope(shifted, shifted + degrees, south, south + degrees));
        // The margin keeps rounding from giving one of two neighbours an extra vertex.
        Geometry shape = geographic.to(crs).apply(Densifier.densify(box, degrees / (PIECES_AN_EDGE - 0.5)));
        return shape.isValid() ? shape : PolygonIndex.polygonal(GeometryFixer.fix(shape));
    }

    /** Gives each square that has any sea one point, at its centre, where its records are taken to be. */
    PredictionGrid ground(CellLayout layout, List<Geometry> seas) {
        int[] cells = IntStream.range(0, seas.size())
                .filter(i -> !seas.get(i).isEmpty())
                .toArray();
        long[] keys = keysAt(Sites.of(
                crs,
                Arrays.stream(cells)
                        .mapToObj(i -> Cell.of(layout.shapes().get(i)).centre())
                        .toList()));
        double[] column = Arrays.stream(keys)
                .mapToDouble(key -> (double) Tiling.column(key) + 0.5)
                .toArray();
        double[] row = Arrays.stream(keys)
                .mapToDouble(key -> (double) Tiling.row(key) + 0.5)
                .toArray();
        Arrays.setAll(column, i -> column[i] > columns / 2.0 ? column[i] - columns : column[i]);
        Sites centres = new Sites(
                        geographic, Vectors.times(degrees, column), Vectors.times(degrees, row), Optional.empty())
                .in(crs);
        return PredictionGridBuilder.of(
                centres,
                Arrays.stream(cells).mapToDouble(i -> seas.get(i).getArea()).toArray(),
                cells,
                new PixelLattice(geographic, 0, 0, degrees, column, row));
    }
}
