package org.catchgrid.engine.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.Dense;
import org.catchgrid.engine.Graphs;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** The fields' covariances, against their definitions. */
class FieldsTest {
    private static DMatrixRMaj covariance(Term term, double... values) {
        return Dense.covariance(Dense.of(term.pattern(), term.precision(values).values()), term.constraints());
    }

    @Test
    void timesThatAreMissingCountAsSteps() {
        Term cell = new Exchangeable(1, Hyperparameter.sd("cell", 1));
        int[] gaps = {1, 3};

        assertThat(covariance(new InTime(cell, new Dynamics.Autoregression(new Range(-1, 1)), gaps), 2, -0.5)
                        .getData())
                .containsExactly(new double[] {4, -2, 0.25, -2, 4, -0.5, 0.25, -0.5, 4}, within(1e-12));
        assertThat(covariance(new InTime(cell, new Dynamics.RandomWalk(), gaps), 2)
                        .getData())
                .containsExactly(new double[] {4, 4, 4, 4, 8, 8, 4, 8, 20}, within(1e-12));
        assertThat(covariance(new InTime(cell, new Dynamics.Independent(), gaps), 2)
                        .getData())
                .containsExactly(new double[] {4, 0, 0, 0, 4, 0, 0, 0, 4}, within(1e-12));
    }

    @Test
    void aFieldThatStartsLaterPassesBackAsItDoesForward() {
        Term cell = new Exchangeable(1, Hyperparameter.sd("cell", 1));
        int[] gaps = {1, 3};

        assertThat(covariance(new InTime(cell, new Dynamics.RandomWalk(), gaps, 1), 2)
                        .getData())
                .containsExactly(new double[] {8, 4, 4, 4, 4, 4, 4, 4, 16}, within(1e-12));
        assertThat(covariance(new InTime(cell, new Dynamics.Autoregression(new Range(-1, 1)), gaps, 2), 2, -0.5)
                        .getData())
                .containsExactly(new double[] {4, -2, 0.25, -2, 4, -0.5, 0.25, -0.5, 4}, within(1e-12));
    }

    @Test
    void bym2SplitsItsVarianceAsPhiSaysInEveryPiece() {
        DMatrixRMaj covariance = covariance(new Bym2(new CarStructure(Graphs.inPieces()), "bym2", 1), 2, 0.25);
        for (int[] piece : Graphs.inPieces().pieces()) {
            assertThat(Math.exp(Arrays.stream(piece)
                            .mapToDouble(c -> Math.log(covariance.get(c, c)))
                            .average()
                            .orElseThrow()))
                    .isCloseTo(1, within(1e-10));
            assertThat(covariance.get(9 + piece[0], 9 + piece[0])).isCloseTo(3, within(1e-10));
        }
    }

    @Test
    void aSplineIsOrthogonalToItsLineAndCanFollowACurve() {
        double[] x =
                IntStream.range(0, 200).mapToDouble(i -> 100 + i * i / 50.0).toArray();
        double[] curve = Arrays.stream(x).map(value -> Math.sin(value / 150)).toArray();
        Spline spline = Spline.over(x, 12);
        DMatrixRMaj wiggle = Dense.of(spline.design(x));
        DMatrixRMaj all = Dense.of(SparseRows.beside(
                200, List.of(SparseRows.ofColumns(Vectors.filled(200, 1), x), spline.design(x))));
        DMatrixRMaj coefficients = new DMatrixRMaj(12, 1);
        CommonOps_DDRM.solve(all, new DMatrixRMaj(curve), coefficients);

        assertThat(Dense.times(Dense.transpose(wiggle), x)).containsExactly(new double[10], within(1e-7));
        assertThat(Vectors.dot(wiggle.getData(), wiggle.getData()) / 200).isCloseTo(1, within(1e-10));
        assertThat(Dense.times(all, coefficients.getData())).containsExactly(curve, within(1e-3));
        assertThat(Dense.of(spline.design(new double[] {5000})).getData())
                .containsExactly(Dense.of(spline.design(new double[] {x[199]})).getData());
    }

    @Test
    void aCyclicSplineJoinsSmoothly() {
        Spline spline =
                Spline.cyclic(IntStream.rangeClosed(1, 12).asDoubleStream().toArray(), 8, 12);
        DoubleFunction<double[]> at =
                x -> Dense.of(spline.design(new double[] {x})).getData();

        assertThat(at.apply(13)).containsExactly(at.apply(1), within(1e-12));
        assertThat(Vectors.plus(at.apply(12.001), 1, at.apply(11.999)))
                .containsExactly(Vectors.times(2, at.apply(12)), within(1e-5));
    }
}
