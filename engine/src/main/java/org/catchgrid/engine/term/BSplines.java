package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Evenly spaced cubic B-splines along one axis, whose second differences are penalised.
 *
 * @param count how many; at least 4
 * @param width of the range that they cover, or their period if they are cyclic
 */
public record BSplines(int count, double start, double width, boolean cyclic) {
    /** A combination of the B-splines of unit length that is an eigenvector of the penalty, with its eigenvalue. */
    record Mode(double[] weights, double penalty) {}

    /** Returns B-splines over the range of some values. */
    public static BSplines over(double[] x, int count) {
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        return new BSplines(count, range.getMin(), range.getMax() - range.getMin(), false);
    }

    /** Returns how many modes the penalty leaves free: a constant, and unless they are cyclic a straight line. */
    int free() {
        return cyclic ? 1 : 2;
    }

    /** Lists the modes from the smoothest, so the free ones come first. */
    List<Mode> modes() {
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
        return IntStream.range(0, count)
                .mapToObj(e -> new Mode(
                        Objects.requireNonNull(eigen.getEigenVector(e)).data,
                        eigen.getEigenvalue(e).getReal()))
                .sorted(Comparator.comparingDouble(Mode::penalty))
                .toList();
    }

    /** Brings a value within the range that they cover. */
    public double clamp(double x) {
        return cyclic ? x : Math.max(start, Math.min(start + width, x));
    }

    /** Returns some combinations of them at a value within their range, given a row of weights for each B-spline. */
    double[] combine(double x, double[][] weights) {
        int intervals = cyclic ? count : count - 3;
        double share = (x - start) / width;
        double position = intervals * (cyclic ? share - Math.floor(share) : share);
        int interval = Math.min((int) position, intervals - 1);
        double u = position - interval;
        double v = 1 - u;
        double[] heights = {v * v * v, 4 - 3 * u * u * (1 + v), 4 - 3 * v * v * (1 + u), u * u * u};
        double[] row = new double[weights[0].length];
        for (int k = 0; k < heights.length; k++) {
            Vectors.add(row, heights[k] / 6, weights[(interval + k) % count]);
        }
        return row;
    }
}
