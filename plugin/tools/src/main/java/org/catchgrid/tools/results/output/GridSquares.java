package org.catchgrid.tools.results.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.study.domain.PixelLattice;
import org.catchgrid.tools.study.domain.PredictionGrid;

/** The squares of the prediction points' lattice. Each takes the mean of its points, weighted by area. */
public final class GridSquares {
    /**
     * A square with no point of its own takes one that lies within this many squares, which closes gaps in a skewed
     * grid.
     */
    private static final double REACH = 0.75;

    private final PixelLattice pixels;
    private final Map<Square, Integer> numbers = new LinkedHashMap<>();
    private final SparseRows means;

    /** A square, or its south-west corner. */
    public record Square(int column, int row) {
        static Square at(double column, double row) {
            return new Square((int) Math.floor(column), (int) Math.floor(row));
        }

        /** A record's own hash is 31 × column + row, which dozens of a large lattice's squares would share. */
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
        long[] members = members(ground.size());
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
    private long[] members(int points) {
        LongStream.Builder members = LongStream.builder();
        for (int point = 0; point < points; point++) {
            Square square = Square.at(pixels.column()[point], pixels.row()[point]);
            numbers.putIfAbsent(square, numbers.size());
            members.add((long) number(square) << Integer.SIZE | point);
        }
        for (int point = 0; point < points; point++) {
            for (int near = 0; near < 9; near++) {
                Square square = Square.at(
                        pixels.column()[point] + near % 3 - 1, pixels.row()[point] + Math.floorDiv(near, 3) - 1);
                double east = square.column() + 0.5 - pixels.column()[point];
                double north = square.row() + 0.5 - pixels.row()[point];
                if (east * east + north * north < REACH * REACH
                        && numbers.putIfAbsent(square, numbers.size()) == null) {
                    members.add((long) number(square) << Integer.SIZE | point);
                }
            }
        }
        return members.build().sorted().toArray();
    }

    /** Lists the squares, in the order of their numbers. */
    public List<Square> all() {
        return List.copyOf(numbers.keySet());
    }

    /** Returns a square's number, or -1 if it is off the ground. */
    public int number(Square square) {
        return numbers.getOrDefault(square, -1);
    }

    /** Returns each square's mean of a value at the points. */
    public double[] means(double[] atPoints) {
        return IntStream.range(0, means.rows())
                .mapToDouble(square -> means.dot(square, atPoints))
                .toArray();
    }

    /** Lists the points of which a square is the mean. */
    int[] points(int square) {
        return IntStream.range(means.start(square), means.start(square + 1))
                .map(means::column)
                .toArray();
    }
}
