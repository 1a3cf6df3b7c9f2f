package org.catchgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Dense algebra from EJML: the independent check on the sparse code. */
public final class Dense {
    private Dense() {}

    public static DMatrixRMaj of(SymmetricPattern pattern, double[] values) {
        DMatrixRMaj matrix = new DMatrixRMaj(pattern.size(), pattern.size());
        for (int j = 0; j < pattern.size(); j++) {
            for (int entry = pattern.start(j); entry < pattern.start(j + 1); entry++) {
                matrix.set(pattern.row(entry), j, values[entry]);
                matrix.set(j, pattern.row(entry), values[entry]);
            }
        }
        return matrix;
    }

    public static DMatrixRMaj of(SparseRows rows) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows.rows(), rows.columns());
        for (int row = 0; row < rows.rows(); row++) {
            for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
                matrix.set(row, rows.column(entry), rows.value(entry));
            }
        }
        return matrix;
    }

    public static double[] onPattern(SymmetricPattern pattern, DMatrixRMaj matrix) {
        double[] values = new double[pattern.entries()];
        for (int j = 0; j < pattern.size(); j++) {
            for (int entry = pattern.start(j); entry < pattern.start(j + 1); entry++) {
                values[entry] = matrix.get(pattern.row(entry), j);
            }
        }
        return values;
    }

    public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }

    public static double[] times(DMatrixRMaj a, double[] x) {
        return times(a, new DMatrixRMaj(x)).getData();
    }

    public static DMatrixRMaj transpose(DMatrixRMaj a) {
        return CommonOps_DDRM.transpose(a, null);
    }

    public static DMatrixRMaj inverse(DMatrixRMaj a) {
        DMatrixRMaj inverse = a.copy();
        assertThat(CommonOps_DDRM.invert(inverse)).isTrue();
        return inverse;
    }

    public static double logDeterminant(DMatrixRMaj a) {
        var cholesky = DecompositionFactory_DDRM.chol(true);
        assertThat(cholesky.decompose(a.copy())).isTrue();
        DMatrixRMaj lower = cholesky.getT(null);
        return IntStream.range(0, a.numRows)
                .mapToDouble(i -> 2 * Math.log(lower.get(i, i)))
                .sum();
    }

    /** Returns an orthonormal basis of the vectors that meet the constraints. */
    public static DMatrixRMaj basis(int size, List<SumToZero> constraints) {
        if (constraints.isEmpty()) {
            return CommonOps_DDRM.identity(size);
        }
        DMatrixRMaj rows = new DMatrixRMaj(constraints.size(), size);
        for (int c = 0; c < constraints.size(); c++) {
            for (int i : constraints.get(c).members()) {
                rows.set(c, i, 1);
            }
        }
        return SingularOps_DDRM.nullspaceSVD(rows, size - constraints.size());
    }

    public static DMatrixRMaj restrict(DMatrixRMaj precision, DMatrixRMaj basis) {
        return times(transpose(basis), times(precision, basis));
    }

    public static DMatrixRMaj covariance(DMatrixRMaj precision, List<SumToZero> constraints) {
        DMatrixRMaj basis = basis(precision.numRows, constraints);
        return times(basis, times(inverse(restrict(precision, basis)), transpose(basis)));
    }

    /** Returns the matrix of a linear map. */
    public static DMatrixRMaj ofMap(int inputs, UnaryOperator<double[]> map) {
        return transpose(new DMatrixRMaj(IntStream.range(0, inputs)
                .mapToObj(j -> map.apply(IntStream.range(0, inputs)
                        .mapToDouble(i -> i == j ? 1 : 0)
                        .toArray()))
                .toArray(double[][]::new)));
    }
}
