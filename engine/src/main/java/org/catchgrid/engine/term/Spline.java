package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The wiggly part of a penalised cubic spline (Eilers and Marx, 1996), as columns whose coefficients are
 * {@link Exchangeable}. The B-splines are evenly spaced and their second differences are penalised. What the penalty
 * leaves free, a constant and a straight line, is projected out over the records and belongs among the fixed effects.
 * The columns are scaled so that the coefficients' standard deviation is the typical size of the wiggle.
 */
public final class Spline {
    private final BSplines basis;

    /** From B-splines to columns. */
    private final double[][] transform;

    /** Each column's least-squares line over the records, in x less its mean. */
    private final double[] intercepts;

    private final double[] slopes;
    private final double mean;
    private final double scale;

    /** Makes a spline of some B-splines, for records at some values, at least 3 of them different. */
    public Spline(double[] x, BSplines basis) {
        this.basis = basis;
        transform = unpenalise(basis);
        mean = Vectors.sum(x) / x.length;
        double squares =
                Arrays.stream(x).map(value -> (value - mean) * (value - mean)).sum();
        intercepts = new double[transform[0].length];
        slopes = new double[intercepts.length];
        for (double value : x) {
            Vectors.add(intercepts, 1.0 / x.length, raw(value));
            Vectors.add(slopes, basis.cyclic() ? 0 : (value - mean) / squares, raw(value));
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
        return new Spline(x, BSplines.over(x, count));
    }

    /** Makes a spline that repeats with a period. It has no straight part. */
    public static Spline cyclic(double[] x, int count, double period) {
        return new Spline(x, new BSplines(count, 0, period, true));
    }

    /** Returns {@code U Λ^(-1/2)} for the eigenvectors of the penalty that it does not leave free. */
    private static double[][] unpenalise(BSplines basis) {
        List<BSplines.Mode> penalised = basis.modes().subList(basis.free(), basis.count());
        return IntStream.range(0, basis.count())
                .mapToObj(i -> penalised.stream()
                        .mapToDouble(mode -> mode.weights()[i] / Math.sqrt(mode.penalty()))
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * Clamps a value to the records' range. A smooth stays level beyond that, since no record shows its shape there.
     */
    public double clamp(double x) {
        return basis.clamp(x);
    }

    private double[] raw(double x) {
        return basis.combine(x, transform);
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
