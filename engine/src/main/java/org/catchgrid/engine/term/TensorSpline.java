package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The wiggly part of a penalised surface over two axes (Eilers and Marx, 2003): all products of two sets of
 * {@link BSplines}, with one penalty along each axis, so the axes' units do not matter. Its columns are products of the
 * penalties' eigenvectors, which makes the prior diagonal. What both penalties leave free, {@code 1, x, y, xy}, is
 * projected out over the records and belongs among the fixed effects.
 */
public final class TensorSpline {
    private final Margin first;
    private final Margin second;

    /** The products that are penalised, and those that are free, each as {@code i + first's count × j}. */
    private final int[] penalised;

    private final int[] free;

    /** The least-squares coefficients of the penalised products on the free ones, a row for each free one. */
    private final double[][] projection;

    /** For each axis, the precision of each column at a standard deviation of 1. */
    private final double[][] penalties;

    /** An axis, the weights from its B-splines to its modes, and each mode's penalty. */
    private record Margin(BSplines basis, double[][] weights, double[] penalties) {
        static Margin of(BSplines basis) {
            List<BSplines.Mode> modes = basis.modes();
            return new Margin(
                    basis,
                    IntStream.range(0, basis.count())
                            .mapToObj(i -> modes.stream()
                                    .mapToDouble(mode -> mode.weights()[i])
                                    .toArray())
                            .toArray(double[][]::new),
                    IntStream.range(0, basis.count())
                            .mapToDouble(
                                    i -> i < basis.free() ? 0 : modes.get(i).penalty())
                            .toArray());
        }

        double[] at(double x) {
            return basis.combine(basis.clamp(x), weights);
        }
    }

    /** Makes a surface for records at some pairs of values. */
    public TensorSpline(double[] x, BSplines alongX, double[] y, BSplines alongY) {
        first = Margin.of(alongX);
        second = Margin.of(alongY);
        int count = alongX.count();
        IntToDoubleFunction ofX = product -> first.penalties()[product % count];
        IntToDoubleFunction ofY = product -> second.penalties()[product / count];
        IntPredicate isFree = product -> ofX.applyAsDouble(product) + ofY.applyAsDouble(product) == 0;
        free = IntStream.range(0, count * alongY.count()).filter(isFree).toArray();
        penalised = IntStream.range(0, count * alongY.count())
                .filter(isFree.negate())
                .toArray();
        projection = project(x, y);
        double[] meanSquares = new double[penalised.length];
        for (int row = 0; row < x.length; row++) {
            double[] wiggle = wiggle(x[row], y[row]);
            Arrays.setAll(meanSquares, j -> meanSquares[j] + wiggle[j] * wiggle[j] / x.length);
        }
        double[] rawX = Arrays.stream(penalised).mapToDouble(ofX).toArray();
        double[] rawY = Arrays.stream(penalised).mapToDouble(ofY).toArray();
        penalties = new double[][] {scaled(rawX, rawY, meanSquares), scaled(rawY, rawX, meanSquares)};
    }

    /** A pseudo-inverse serves even where the records lie along a line. */
    private double[][] project(double[] x, double[] y) {
        double[][] gram = new double[free.length][free.length];
        double[][] cross = new double[free.length][penalised.length];
        for (int row = 0; row < x.length; row++) {
            double[] all = products(x[row], y[row]);
            double[] ofFree = Vectors.select(all, free);
            double[] ofPenalised = Vectors.select(all, penalised);
            for (int i = 0; i < free.length; i++) {
                Vectors.add(gram[i], ofFree[i], ofFree);
                Vectors.add(cross[i], ofFree[i], ofPenalised);
            }
        }
        DMatrixRMaj inverse = new DMatrixRMaj(free.length, free.length);
        CommonOps_DDRM.pinv(new DMatrixRMaj(gram), inverse);
        return CommonOps_DDRM.mult(inverse, new DMatrixRMaj(cross), null).get2DData();
    }

    /** Scales a penalty so that the wiggle has a mean square of 1 over the records, if the other axis has none. */
    private static double[] scaled(double[] own, double[] other, double[] meanSquares) {
        return Vectors.times(
                IntStream.range(0, own.length)
                        .filter(j -> other[j] == 0)
                        .mapToDouble(j -> meanSquares[j] / own[j])
                        .sum(),
                own);
    }

    private double[] products(double x, double y) {
        double[] a = first.at(x);
        double[] b = second.at(y);
        double[] all = new double[a.length * b.length];
        Arrays.setAll(all, product -> a[product % a.length] * b[product / a.length]);
        return all;
    }

    private double[] wiggle(double x, double y) {
        double[] all = products(x, y);
        double[] row = Vectors.select(all, penalised);
        for (int i = 0; i < free.length; i++) {
            Vectors.add(row, -all[free[i]], projection[i]);
        }
        return row;
    }

    /** Returns the number of columns. */
    public int columns() {
        return penalised.length;
    }

    /** Returns the columns at some pairs of values. Beyond the range of an axis they stay level. */
    public SparseRows design(double[] x, double[] y) {
        SparseRows.Builder builder = new SparseRows.Builder(x.length, columns());
        for (int i = 0; i < x.length; i++) {
            double[] row = wiggle(x[i], y[i]);
            for (int j = 0; j < row.length; j++) {
                builder.add(j, row[j]);
            }
            builder.endRow();
        }
        return builder.build();
    }

    /** Returns the prior of the columns' coefficients, given the typical size of the wiggle along each axis. */
    public Term prior(Hyperparameter alongX, Hyperparameter alongY) {
        return new SummedPenalties(penalties, List.of(alongX, alongY));
    }
}
