package org.catchgrid.engine.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.Dense;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class NeighbourProcessTest {
    private static final double SD = 1.5;
    private static final double RANGE = 40;

    private static List<double[]> scatter(int count, Random random) {
        return Stream.generate(() -> new double[] {100 * random.nextDouble(), 100 * random.nextDouble(), 0})
                .limit(count)
                .toList();
    }

    private static DMatrixRMaj dense(List<double[]> rows, List<double[]> columns) {
        return new DMatrixRMaj(rows.stream()
                .map(a -> columns.stream()
                        .mapToDouble(b -> SD * SD * Math.exp(-2 * Math.hypot(a[0] - b[0], a[1] - b[1]) / RANGE))
                        .toArray())
                .toArray(double[][]::new));
    }

    private static DMatrixRMaj precision(List<double[]> places, int neighbours) {
        Term process =
                new NeighbourProcess(places, neighbours, Hyperparameter.sd("gp", 1), Hyperparameter.range("range", 1));
        return Dense.of(
                process.pattern(), process.precision(new double[] {SD, RANGE}).values());
    }

    @Test
    void equalsTheDenseProcessOnThreeHundredSetsAndIsCloseWithFifteenNeighbours() {
        List<double[]> places = scatter(300, new Random(1));
        DMatrixRMaj covariance = dense(places, places);

        assertThat(Dense.inverse(precision(places, 299)).getData()).containsExactly(covariance.getData(), within(1e-9));
        DMatrixRMaj near = precision(places, 15);
        double divergence = (CommonOps_DDRM.trace(Dense.times(near, covariance))
                        - 300
                        - Dense.logDeterminant(near)
                        - Dense.logDeterminant(covariance))
                / 2;
        assertThat(divergence).isBetween(0.0, 1.0);
    }

    /** The last new place is one of the known ones. Tolerances are over four standard errors of 40,000 draws. */
    @Test
    void krigingHasTheDenseConditionalMeanAndCovariance() {
        Random random = new Random(2);
        List<double[]> known = scatter(20, random);
        List<double[]> wanted =
                List.of(new double[] {50, 50, 0}, new double[] {130, 20, 0}, new double[] {133, 24, 0}, known.get(3));
        double[] values = random.doubles(20, -2, 2).toArray();
        DMatrixRMaj weights = Dense.times(dense(wanted, known), Dense.inverse(dense(known, known)));
        double[] mean = Dense.times(weights, values);
        DMatrixRMaj covariance =
                CommonOps_DDRM.subtract(dense(wanted, wanted), Dense.times(weights, dense(known, wanted)), null);

        Kriging kriging = new Kriging(known, wanted, 30);
        UniformRandomProvider generator = new Seed(1).generator();
        DMatrixRMaj errors = new DMatrixRMaj(
                Stream.generate(() -> Vectors.plus(kriging.draw(values, SD, RANGE, generator), -1, mean))
                        .limit(40_000)
                        .toArray(double[][]::new));

        assertThat(Dense.times(Dense.transpose(errors), Vectors.filled(40_000, 1.0 / 40_000)))
                .containsExactly(new double[4], within(0.035));
        assertThat(Vectors.times(
                        1.0 / 40_000,
                        Dense.times(Dense.transpose(errors), errors).getData()))
                .containsExactly(covariance.getData(), within(0.07));
    }
}
