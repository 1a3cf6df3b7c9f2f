package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A regular cover of the plane. A tile's key orders tiles by row from the south, and then from the west. */
sealed interface Tiling {
    GeometryFactory GEOMETRY = new GeometryFactory();
    long HALF_ROW = 1L << 31;

    /** Returns the distance between the centres of two tiles in a row. */
    double spacing();

    /** Returns the key of the tile that holds a point. */
    long keyAt(double x, double y);

    Geometry polygon(long key);

    /** Lists keys that include those of every tile that meets a box. */
    default long[] keysAround(Envelope box) {
        long first = keyAt(box.getMinX(), box.getMinY());
        long last = keyAt(box.getMaxX(), box.getMaxY());
        return LongStream.rangeClosed(row(first) - 1, row(last) + 1)
                .flatMap(row -> LongStream.rangeClosed(column(first) - 1, column(last) + 1)
                        .map(column -> key(column, row)))
                .toArray();
    }

    static long key(long column, long row) {
        return (row << Integer.SIZE) + column + HALF_ROW;
    }

    static long row(long key) {
        return key >> Integer.SIZE;
    }

    static long column(long key) {
        return key - (row(key) << Integer.SIZE) - HALF_ROW;
    }

    /** Squares whose edges lie on multiples of their side. */
    record Squares(double spacing) implements Tiling {
        @Override
        public long keyAt(double x, double y) {
            return key((long) Math.floor(x / spacing), (long) Math.floor(y / spacing));
        }

        @Override
        public Geometry polygon(long key) {
            long column = column(key);
            long row = row(key);
            return GEOMETRY.toGeometry(new Envelope(
                    spacing * (double) column,
                    spacing * (double) (column + 1),
                    spacing * (double) row,
                    spacing * (double) (row + 1)));
        }
    }

    /** Hexagons with a corner to the north. Odd rows stand half a spacing to the east. */
    record Hexagons(double spacing) implements Tiling {
        /** The corners, in half spacings east and half radii north. Whole steps make shared corners exactly equal. */
        private static final int[][] CORNERS = {{0, 2}, {1, 1}, {1, -1}, {0, -2}, {-1, -1}, {-1, 1}, {0, 2}};

        private Coordinate at(long key, int east, int north) {
            long halfSpacings = 2 * column(key) + (row(key) & 1) + east;
            long halfRadii = 3 * row(key) + north;
            return new Coordinate(spacing / 2 * (double) halfSpacings, spacing / Math.sqrt(12) * (double) halfRadii);
        }

        /** A hexagon is the set of points nearest to its centre, and that centre is in one of two rows. */
        @Override
        public long keyAt(double x, double y) {
            long row = (long) Math.floor(y / (spacing * Math.sqrt(3) / 2));
            long below = nearestInRow(x, row);
            long above = nearestInRow(x, row + 1);
            Coordinate point = new Coordinate(x, y);
            return point.distance(at(below, 0, 0)) <= point.distance(at(above, 0, 0)) ? below : above;
        }

        private long nearestInRow(double x, long row) {
            return key(Math.round(x / spacing - ((row & 1) == 0 ? 0 : 0.5)), row);
        }

        @Override
        public Geometry polygon(long key) {
            return GEOMETRY.createPolygon(
                    Arrays.stream(CORNERS).map(c -> at(key, c[0], c[1])).toArray(Coordinate[]::new));
        }
    }
}
