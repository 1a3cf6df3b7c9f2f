package org.catchgrid.engine.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.Dense;
import org.catchgrid.engine.Graphs;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.IntrinsicCar;
import org.catchgrid.engine.term.Term;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstrainedGaussianTest {
    /** The precision is singular on every piece, and only some cells have data. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 1e6})
    void matchesTheDenseGaussianOnTheConstrainedSpace(double dataPrecision) {
        Term field = new IntrinsicCar(new CarStructure(Graphs.inPieces()), Hyperparameter.sd("car", 1));
        SymmetricPattern pattern = field.pattern();
        double[] values = field.precision(new double[] {0.7}).values();
        values[pattern.start(2)] += dataPrecision;
        values[pattern.start(1)] += dataPrecision;
        ConstrainedGaussian gaussian =
                new ConstrainedGaussian(pattern, new CholeskyPlan(pattern).newFactor(), field.constraints());
        DMatrixRMaj dense = Dense.of(pattern, values);
        DMatrixRMaj covariance = Dense.covariance(dense, field.constraints());

        assertThat(gaussian.setPrecision(values)).isTrue();
        assertThat(gaussian.logDeterminant())
                .isCloseTo(
                        Dense.logDeterminant(Dense.restrict(dense, Dense.basis(9, field.constraints()))), within(1e-9));
        assertThat(Dense.ofMap(9, gaussian::solve).getData()).containsExactly(covariance.getData(), within(1e-9));
        assertThat(gaussian.covariance()).containsExactly(Dense.onPattern(pattern, covariance), within(1e-9));
        DMatrixRMaj root = Dense.ofMap(gaussian.noiseSize(), gaussian::colour);
        assertThat(Dense.ofMap(9, gaussian::colourTransposed).getData())
                .containsExactly(Dense.transpose(root).getData(), within(1e-9));
        assertThat(Dense.times(root, Dense.transpose(root)).getData())
                .containsExactly(covariance.getData(), within(1e-9));

        double[][] noise = {Vectors.unit(gaussian.noiseSize(), 9), Vectors.filled(gaussian.noiseSize(), 1)};
        double[][] right = {Vectors.unit(9, 0), Vectors.filled(9, 1)};
        for (int v = 0; v < 2; v++) {
            assertThat(gaussian.colour(noise)[v]).containsExactly(Dense.times(root, noise[v]), within(1e-9));
            assertThat(gaussian.solve(right)[v]).containsExactly(Dense.times(covariance, right[v]), within(1e-9));
        }
    }

    /**
     * So many are corrected for in one batch. With a precision of 2 I, each pair has the variance ½ of (1, -1) / √2.
     */
    @Test
    void manyConstraintsMatchTheirClosedForm() {
        int pairs = 15;
        SymmetricPattern pattern = SymmetricPattern.diagonal(2 * pairs);
        List<SumToZero> constraints = IntStream.range(0, pairs)
                .mapToObj(pair -> new SumToZero(new int[] {2 * pair, 2 * pair + 1}))
                .toList();
        ConstrainedGaussian gaussian =
                new ConstrainedGaussian(pattern, new CholeskyPlan(pattern).newFactor(), constraints);

        assertThat(gaussian.setPrecision(Vectors.filled(2 * pairs, 2))).isTrue();
        assertThat(gaussian.logDeterminant()).isCloseTo(pairs * Math.log(2), within(1e-9));
        assertThat(gaussian.covariance()).containsExactly(Vectors.filled(2 * pairs, 0.25), within(1e-12));
    }
}
