package org.catchgrid.tools.results.output;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.study.domain.PairNumbers;
import org.catchgrid.tools.study.domain.PixelLattice;
import org.catchgrid.tools.study.domain.PredictionGrid;

/** The squares of the prediction points' lattice. Each takes the mean of its points, weighted by area. */
public final class GridSquares {
    /**
     * A square with no point of its own takes the value of the nearest point within reach. A point's reach is this many
     * times the side of a lattice square, or the square root of the point's own area if that is larger. That is just
     * enough to close the gaps in a rotated grid.
     */
    private static final double REACH = 0.75;

    private final PixelLattice pixels;
    private final PairNumbers numbers = new PairNumbers();
    private final SparseRows means;

    /** A square, or its south-west corner. */
    public record Square(int column, int row) {
        static Square at(double column, double row) {
            return new Square((int) Math.floor(column), (int) Math.floor(row));
        }

        /**
         * Replaces the default hash of a record, 31 × column + row, which dozens of a large lattice's squares would
         * share.
         */
        @Override
        public int hashCode() {
            return 0x9E3779B1 * column + row;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Square square && square.column == column && square.row == row;
        }
    }

    public GridSquares(PredictionGrid ground) {
        pixels = ground.pixels();
        long[] members = members(ground.km2());
        SparseRows.Builder builder = new SparseRows.Builder(numbers.size(), ground.size());
        for (int from = 0, to = 0; from < members.length; from = to) {
            double area = 0;
            for (; to < members.length && members[to] >> Integer.SIZE == members[from] >> Integer.SIZE; to++) {
                area += ground.km2()[(int) members[to]];
            }
            for (int m = from; m < to; m++) {
                builder.add((int) members[m], ground.km2()[(int) members[m]] / area);
            }
            builder.endRow();
        }
        means = builder.build();
    }

    /**
     * Numbers the squares. Returns sorted pairs: a square's number in the high half, and one of its points in the low.
     */
    private long[] members(double[] km2) {
        int points = km2.length;
        LongStream.Builder members = LongStream.builder();
        for (int point = 0; point < points; point++) {
            int square = numbers.add((long) Math.floor(pixels.column()[point]), (long) Math.floor(pixels.row()[point]));
            members.add((long) square << Integer.SIZE | point);
        }
        Map<Square, Claim> empty = new LinkedHashMap<>();
        for (int point = 0; point < points; point++) {
            claim(point, REACH * Math.max(1, Math.sqrt(km2[point]) / pixels.km()), empty);
        }
        empty.forEach((square, claim) ->
                members.add((long) numbers.add(square.column(), square.row()) << Integer.SIZE | claim.point()));
        return members.build().sorted().toArray();
    }

    /** A point that could fill an empty square, with the distance between them as a share of the point's reach. */
    private record Claim(int point, double distance) {}

    private void claim(int point, double reach, Map<Square, Claim> empty) {
        double x = pixels.column()[point] - 0.5;
        double y = pixels.row()[point] - 0.5;
        for (int row = (int) Math.ceil(y - reach); row <= y + reach; row++) {
            for (int column = (int) Math.ceil(x - reach); column <= x + reach; column++) {
                double distance = Math.sqrt((column - x) * (column - x) + (row - y) * (row - y)) / reach;
                if (distance < 1 && numbers.find(column, row) < 0) {
                    empty.merge(
                            new Square(column, row),
                            new Claim(point, distance),
                            (a, b) -> b.distance() < a.distance() ? b : a);
                }
            }
        }
    }

    /** Lists the squares, in the order of their numbers. */
    public List<Square> all() {
        return new AbstractList<>() {
            @Override
            public Square get(int number) {
                return new Square(
                        (int) numbers.first(Objects.checkIndex(number, size())), (int) numbers.second(number));
            }

            @Override
            public int size() {
                return numbers.size();
            }
        };
    }

    /** Returns a square's number, or -1 if it is off the ground. */
    public int number(Square square) {
        return numbers.find(square.column(), square.row());
    }

    /** Returns each square's mean of a value at the points. */
    public double[] means(double[] atPoints) {
        double[] atSquares = new double[means.rows()];
        for (int square = 0; square < atSquares.length; square++) {
            atSquares[square] = means.dot(square, atPoints);
        }
        return atSquares;
    }

    /** Lists the points of which a square is the mean. */
    int[] points(int square) {
        return IntStream.range(means.start(square), means.start(square + 1))
                .map(means::column)
                .toArray();
    }
}
