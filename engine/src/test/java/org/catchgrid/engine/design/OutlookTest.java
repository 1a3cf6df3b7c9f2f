package org.catchgrid.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.Dense;
import org.catchgrid.engine.family.Binomial;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Gamma;
import org.catchgrid.engine.family.GammaDistribution;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.PoissonDistribution;
import org.catchgrid.engine.family.PoissonLinkDelta;
import org.catchgrid.engine.family.StudentT;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.family.ZeroInflated;
import org.catchgrid.engine.family.ZeroInflatedLognormal;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Term;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Variances against dense algebra, and information against closed forms. */
class OutlookTest {
    private static final int[] STATIONS = {24, 7, 7, 18, 3};

    /** The covariance of the cells' predictors, from first principles: a normal model's, by EJML. */
    static DMatrixRMaj dense(Grounds ground, int[] stations, double weight, double catchabilitySd) {
        LatentModel model = ground.fit.models().get(0);
        int n = model.size();
        Term car = model.effects().get(1).term();
        DMatrixRMaj precision = new DMatrixRMaj(n + 1, n + 1);
        precision.set(0, 0, 1.0 / 4);
        precision.set(n, n, 1 / (catchabilitySd * catchabilitySd));
        CommonOps_DDRM.insert(
                Dense.of(
                        car.pattern(),
                        car.precision(new double[] {Grounds.FIELD_SD}).values()),
                precision,
                1,
                1);
        int records = model.design().rows();
        DMatrixRMaj fleet = Dense.of(SparseRows.beside(records, List.of(model.design(), SparseRows.zeros(records, 1))));
        DMatrixRMaj survey = Dense.of(SparseRows.beside(
                stations.length,
                List.of(ground.design().select(stations), SparseRows.indicators(new int[stations.length], 1))));
        double each = 1 / (Grounds.RESIDUAL_SD * Grounds.RESIDUAL_SD);
        CommonOps_DDRM.multAddTransA(each, fleet, fleet, precision);
        CommonOps_DDRM.multAddTransA(each * weight, survey, survey, precision);
        DMatrixRMaj points =
                Dense.of(SparseRows.beside(ground.cells, List.of(ground.design(), SparseRows.zeros(ground.cells, 1))));
        return Dense.times(
                points,
                Dense.times(
                        Dense.covariance(
                                precision, List.of(car.constraints().get(0).shifted(1))),
                        Dense.transpose(points)));
    }

    @ParameterizedTest
    @CsvSource({"1,1e-7", "2.5,0.3"})
    void matchesADenseCalculation(double weight, double catchabilitySd) {
        Grounds ground = new Grounds(new Lognormal(0), 5, 1);
        Outlook outlook = ground.outlook(new Gear(new Haul(1, 1, 1, weight), 0, catchabilitySd));
        DMatrixRMaj before = dense(ground, STATIONS, 0, 1);
        DMatrixRMaj after = dense(ground, STATIONS, weight, Math.max(catchabilitySd, 1e-4));
        double[] area =
                IntStream.range(0, ground.cells).mapToDouble(c -> 1 + c % 3).toArray();
        double[] mean = ground.fit.posteriors().get(0).latent()[0];
        // Each cell's share of the index is that of its lognormal mean, which three nodes give to a thousandth.
        double[] shares = IntStream.range(0, ground.cells)
                .mapToDouble(c -> area[c] * Math.exp(ground.design().dot(c, mean) + before.get(c, c) / 2))
                .toArray();
        shares = Vectors.times(1 / Vectors.sum(shares), shares);
        Criterion index = outlook.indices(List.of(area), ground.all());
        assertThat(index.variance()).isCloseTo(Vectors.dot(shares, Dense.times(before, shares)), withinPercentage(0.1));
        assertThat(index.variance(STATIONS))
                .isCloseTo(Vectors.dot(shares, Dense.times(after, shares)), withinPercentage(0.1));
        double[] diagonal = IntStream.range(0, ground.cells)
                .mapToDouble(c -> after.get(c, c))
                .toArray();
        assertThat(outlook.variances(index, STATIONS)).containsExactly(diagonal, within(1e-6));
        assertThat(outlook.map(area, ground.all()).variance(STATIONS))
                .isCloseTo(Vectors.dot(area, diagonal) / Vectors.sum(area), within(1e-6));
        List<double[]> two = List.of(Vectors.unit(ground.cells, 2), Vectors.unit(ground.cells, 20));
        assertThat(outlook.indices(two, ground.all()).each(STATIONS))
                .containsExactly(new double[] {diagonal[2], diagonal[20]}, within(1e-6));
    }

    static Stream<Family> families() {
        return Stream.of(new Lognormal(0), new Delta(new Lognormal(0)), new PoissonLinkDelta(new GammaDistribution()));
    }

    @ParameterizedTest
    @MethodSource("families")
    void runningGainsMatchFreshFactorisations(Family family) {
        Grounds ground = new Grounds(family, 5, 2);
        for (Criterion criterion : List.of(ground.index(), ground.map())) {
            VarianceReductions reductions = new VarianceReductions(criterion, new int[0], Progress.NONE);
            // Enough changes that it factorises afresh on the way.
            IntStream.range(0, 60).forEach(i -> reductions.add(i * 7 % 25));
            IntStream.range(5, 60).forEach(i -> reductions.remove(i * 7 % 25));
            int[] held = reductions.stations();
            double left = criterion.variance(held);
            assertThat(reductions.variance()).isCloseTo(left, within(1e-10));
            assertThat(reductions.loss(held[0]))
                    .isCloseTo(criterion.variance(Arrays.copyOfRange(held, 1, 5)) - left, within(1e-10));
            for (int site : ground.all()) {
                assertThat(reductions.gain(site))
                        .isCloseTo(
                                left
                                        - criterion.variance(IntStream.concat(Arrays.stream(held), IntStream.of(site))
                                                .toArray()),
                                within(1e-10));
            }
        }
    }

    private static void informs(Family family, double[] parameters, Haul haul, double[] eta, double... expected) {
        double[] found = new StationInformation(family, parameters, haul, Vectors.filled(eta.length, 1)).at(eta);
        // 4,000 catches give a standard error of under 2% of the largest entry, and the lattice adds up to 1.4%.
        assertThat(found).as("%s", family).containsExactly(expected, within(0.06 * Vectors.largest(expected)));
    }

    @Test
    void aStationsInformationIsFishers() {
        Haul twice = Haul.single(2, 1);
        double mu = 2 * Math.exp(0.5);
        double p = 1 / (1 + Math.exp(-0.4));
        double[] one = {0.5};
        double[] two = {0.5, 0.4};
        informs(new Counts(new PoissonDistribution()), new double[0], twice, one, mu, 0, 0);
        informs(new Gamma(), new double[] {0.5}, new Haul(2, 1, 1, 3), one, 3 / 0.25, 0, 0);
        informs(new Tweedie(), new double[] {2, 1.4}, twice, one, Math.pow(mu, 0.6) / 2, 0, 0);
        informs(new StudentT(), new double[] {0.5, 4}, twice, one, 5.0 / 7 / 0.25, 0, 0);
        informs(new Binomial(), new double[0], new Haul(1, 1, 50, 1), new double[] {0.4}, 50 * p * (1 - p), 0, 0);
        informs(new Delta(new Lognormal(0)), new double[] {1}, twice, two, p, 0, p * (1 - p));
        informs(
                new Delta(new Lognormal(0)),
                new double[] {1},
                new Haul(2, 1, 3, 1),
                two,
                1 - Math.pow(1 - p, 3),
                0,
                3 * p * (1 - p));
        informs(new ZeroInflatedLognormal(), new double[] {1}, twice, two, 1 - p, 0, p * (1 - p));
        // A zero-inflated Poisson: what a zero tells, and then a truncated Poisson, which is an exponential family.
        double none = Math.exp(-mu);
        double zero = p + (1 - p) * none;
        double first = -(1 - p) * mu * none;
        double second = p * (1 - p) * (1 - none);
        double mean = mu / (1 - none);
        double binary = zero * (1 - zero);
        informs(
                new Counts(new ZeroInflated(new PoissonDistribution())),
                new double[0],
                twice,
                two,
                first * first / binary + (1 - zero) * mean * (1 + mu - mean),
                first * second / binary,
                second * second / binary);
    }
}
