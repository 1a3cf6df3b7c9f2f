package org.catchgrid.tools.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.domain.Ground;
import org.catchgrid.tools.domain.Pixels;

/** The squares of the prediction points' lattice. Each takes the mean of its points, weighted by area. */
public final class GroundSquares {
    /**
     * A square with no point of its own takes one that lies within this many squares, which closes gaps in a skewed
     * grid.
     */
    private static final double REACH = 0.75;

    private final Pixels pixels;
    private final Map<Square, Integer> numbers = new LinkedHashMap<>();
    private final SparseRows means;

    /** A square, or its south-west corner. */
    public record Square(int column, int row) {
        static Square at(double column, double row) {
            return new Square((int) Math.floor(column), (int) Math.floor(row));
        }
    }

    public GroundSquares(Ground ground) {
        pixels = ground.pixels();
        List<List<Integer>> members = members(ground.size());
        SparseRows.Builder builder = new SparseRows.Builder(members.size(), ground.size());
        for (List<Integer> points : members) {
            double area =
                    points.stream().mapToDouble(point -> ground.km2()[point]).sum();
            points.forEach(point -> builder.add(point, ground.km2()[point] / area));
            builder.endRow();
        }
        means = builder.build();
    }

    private List<List<Integer>> members(int points) {
        List<List<Integer>> members = new ArrayList<>();
        for (int point = 0; point < points; point++) {
            Square square = Square.at(pixels.column()[point], pixels.row()[point]);
            if (numbers.putIfAbsent(square, members.size()) == null) {
                members.add(new ArrayList<>());
            }
            members.get(number(square)).add(point);
        }
        for (int point = 0; point < points; point++) {
            for (int near = 0; near < 9; near++) {
                Square square = Square.at(
                        pixels.column()[point] + near % 3 - 1, pixels.row()[point] + Math.floorDiv(near, 3) - 1);
                double distance = Math.hypot(
                        square.column() + 0.5 - pixels.column()[point], square.row() + 0.5 - pixels.row()[point]);
                if (distance < REACH && numbers.putIfAbsent(square, members.size()) == null) {
                    members.add(List.of(point));
                }
            }
        }
        return members;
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
