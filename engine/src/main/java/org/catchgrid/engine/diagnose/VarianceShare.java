package org.catchgrid.engine.diagnose;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.catchgrid.engine.sparse.Vectors;

/**
 * How much of a variable's variation lies between some groups: {@code 1 - MS within / MS total} (Kelley's ε²). It is
 * about zero for unrelated groups, however many they are. Rows with no value or no group are left out.
 *
 * @param share from 0 to 1; NaN if the variable is constant, or no group has two rows
 * @param p of the one-way F test, which takes the rows as independent; NaN for a factor
 */
public record VarianceShare(double share, double p) {
    /**
     * Measures a number.
     *
     * @param values NaN for none
     * @param groupOf from 0; negative for none
     */
    public static VarianceShare ofNumbers(double[] values, int[] groupOf) {
        double[] counts = new double[size(groupOf)];
        double[] means = new double[counts.length];
        double within = 0;
        for (int row = 0; row < values.length; row++) {
            int group = groupOf[row];
            if (group >= 0 && !Double.isNaN(values[row])) {
                double step = values[row] - means[group];
                means[group] += step / ++counts[group];
                within += step * (values[row] - means[group]);
            }
        }
        double rows = Vectors.sum(counts);
        double mean = Vectors.dot(counts, means) / rows;
        double total = within
                + IntStream.range(0, counts.length)
                        .mapToDouble(group -> counts[group] * (means[group] - mean) * (means[group] - mean))
                        .sum();
        double groups = filled(counts);
        return new VarianceShare(
                adjusted(within, total, rows, groups),
                groups > 1 && rows > groups && total > 0
                        ? Beta.regularizedBeta(within / total, (rows - groups) / 2, (groups - 1) / 2)
                        : Double.NaN);
    }

    /**
     * Measures a factor, by adding up the sums of squares of its levels' indicators. That is Goodman and Kruskal's τ,
     * less what chance would give.
     *
     * @param levelOf like {@code groupOf}, from 0, and negative for none
     */
    public static VarianceShare ofLevels(int[] levelOf, int[] groupOf) {
        double[] inLevel = new double[size(levelOf)];
        double[] inGroup = new double[size(groupOf)];
        long[] boxes = IntStream.range(0, levelOf.length)
                .filter(row -> levelOf[row] >= 0 && groupOf[row] >= 0)
                .mapToLong(row -> (long) groupOf[row] * inLevel.length + levelOf[row])
                .sorted()
                .toArray();
        double[] squares = new double[inGroup.length];
        int run = 0;
        for (int i = 0; i < boxes.length; i++) {
            int group = (int) (boxes[i] / inLevel.length);
            inGroup[group]++;
            inLevel[(int) (boxes[i] % inLevel.length)]++;
            // The odd numbers add up to the square of the box's count.
            run = i > 0 && boxes[i] == boxes[i - 1] ? run + 1 : 0;
            squares[group] += 2.0 * run + 1;
        }
        double rows = boxes.length;
        double within = rows
                - IntStream.range(0, squares.length)
                        .mapToDouble(group -> squares[group] / Math.max(1, inGroup[group]))
                        .sum();
        return new VarianceShare(
                adjusted(within, rows - Vectors.dot(inLevel, inLevel) / rows, rows, filled(inGroup)), Double.NaN);
    }

    private static int size(int[] codes) {
        return Arrays.stream(codes).max().orElse(-1) + 1;
    }

    private static double filled(double[] counts) {
        return (double) Arrays.stream(counts).filter(count -> count > 0).count();
    }

    private static double adjusted(double within, double total, double rows, double groups) {
        return rows > groups && total > 0
                ? Math.max(0, 1 - within / (rows - groups) / (total / (rows - 1)))
                : Double.NaN;
    }
}
