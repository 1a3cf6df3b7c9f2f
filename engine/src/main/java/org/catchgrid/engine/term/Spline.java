package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The wiggly part of a penalised cubic spline (Eilers and Marx, 1996), as columns whose coefficients are
 * {@link Exchangeable}. The B-splines are evenly spaced and their second differences are penalised. What the penalty
 * leaves free, a constant and a straight line, is projected out over the records and belongs among the fixed effects.
 * The columns are scaled so that the coefficients' standard deviation is the typical size of the wiggle.
 */
public final class Spline {
    private final double start;
    private final double width;
    private final int count;
    private final boolean cyclic;

    /** From B-splines to columns. */
    private final double[][] transform;

    /** Each column's least-squares line over the records, in x less its mean. */
    private final double[] intercepts;

    private final double[] slopes;
    private final double mean;
    private final double scale;

    private Spline(double[] x, int count, double start, double width, boolean cyclic) {
        this.start = start;
        this.width = width;
        this.count = count;
        this.cyclic = cyclic;
        transform = unpenalise(count, cyclic);
        mean = Vectors.sum(x) / x.length;
        double squares =
                Arrays.stream(x).map(value -> (value - mean) * (value - mean)).sum();
        intercepts = new double[transform[0].length];
        slopes = new double[intercepts.length];
        for (double value : x) {
            Vectors.add(intercepts, 1.0 / x.length, raw(value));
            Vectors.add(slopes, cyclic ? 0 : (value - mean) / squares, raw(value));
        }
        double sum = 0;
        for (double value : x) {
            double[] row = wiggle(value);
            sum += Vectors.dot(row, row);
        }
        scale = 1 / Math.sqrt(sum / x.length);
    }

    /**
     * Makes a spline of {@code count} B-splines, at least 4, over the range of some values, at least 3 of them
     * different.
     */
    public static Spline over(double[] x, int count) {
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        return new Spline(x, count, range.getMin(), range.getMax() - range.getMin(), false);
    }

    /** Makes a spline that repeats with a period. It has no straight part. */
    public static Spline cyclic(double[] x, int count, double period) {
        return new Spline(x, count, 0, period, true);
    }

    /** Returns {@code U Λ^(-1/2)} for the eigenvectors of the penalty that it does not leave free. */
    private static double[][] unpenalise(int count, boolean cyclic) {
        DMatrixRMaj differences = new DMatrixRMaj(cyclic ? count : count - 2, count);
        for (int i = 0; i < differences.numRows; i++) {
            differences.add(i, i, 1);
            differences.add(i, (i + 1) % count, -2);
            differences.add(i, (i + 2) % count, 1);
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, true, true);
        if (!eigen.decompose(CommonOps_DDRM.multTransA(differences, differences, null))) {
            throw new IllegalStateException("The penalty of " + count + " B-splines has no eigenvectors");
        }
        List<Integer> penalised = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(e -> eigen.getEigenvalue(e).getReal()))
                .skip(cyclic ? 1 : 2)
                .toList();
        return IntStream.range(0, count)
                .mapToObj(i -> penalised.stream()
                        .mapToDouble(e ->
                                Objects.requireNonNull(eigen.getEigenVector(e)).get(i)
                                        / Math.sqrt(eigen.getEigenvalue(e).getReal()))
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * Clamps a value to the records' range. A smooth stays level beyond that, since no record shows its shape there.
     */
    public double clamp(double x) {
        return cyclic ? x : Math.max(start, Math.min(start + width, x));
    }

    private double[] raw(double x) {
        int intervals = cyclic ? count : count - 3;
        double share = (x - start) / width;
        double position = intervals * (cyclic ? share - Math.floor(share) : share);
        int interval = Math.min((int) position, intervals - 1);
        double u = position - interval;
        double v = 1 - u;
        double[] heights = {v * v * v, 4 - 3 * u * u * (1 + v), 4 - 3 * v * v * (1 + u), u * u * u};
        double[] row = new double[transform[0].length];
        for (int k = 0; k < heights.length; k++) {
            Vectors.add(row, heights[k] / 6, transform[(interval + k) % count]);
        }
        return row;
    }

    private double[] wiggle(double x) {
        double[] row = raw(x);
        Vectors.add(row, -1, intercepts);
        Vectors.add(row, mean - x, slopes);
        return row;
    }

    /** Returns the number of columns. */
    public int columns() {
        return intercepts.length;
    }

    /** Returns the columns at some values. */
    public SparseRows design(double[] x) {
        SparseRows.Builder builder = new SparseRows.Builder(x.length, columns());
        for (double value : x) {
            double[] row = wiggle(clamp(value));
            for (int j = 0; j < row.length; j++) {
                builder.add(j, scale * row[j]);
            }
            builder.endRow();
        }
        return builder.build();
    }
}
