package org.catchgrid.engine.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Gamma;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.LognormalDistribution;
import org.catchgrid.engine.family.Nb2Distribution;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.PoissonDistribution;
import org.catchgrid.engine.family.PoissonLinkDelta;
import org.catchgrid.engine.family.StudentT;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.family.ZeroInflated;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResidualsTest {
    private final Workers workers = new Workers(2);

    @AfterEach
    void stop() {
        workers.close();
    }

    record Truth(Family family, double... parameters) {}

    static Stream<Truth> truths() {
        return Stream.of(
                new Truth(new Lognormal(0), 0.5),
                new Truth(new Gamma(), 0.7),
                new Truth(new Bernoulli()),
                new Truth(new Counts(new PoissonDistribution())),
                new Truth(new Counts(new Nb2Distribution()), 0.6),
                new Truth(new Counts(new ZeroInflated(new PoissonDistribution()))),
                new Truth(new Tweedie(), 1.5, 1.4),
                new Truth(new Delta(new Gamma()), 0.6),
                new Truth(new PoissonLinkDelta(new LognormalDistribution()), 0.5));
    }

    private List<Residuals> residuals(Truth truth, Family fitted, int count, int perGroup, int seed) {
        Seed own = new Seed(seed);
        return Residuals.of(
                Simulated.from(truth.family(), truth.parameters(), count, perGroup, own.generator())
                        .fit(fitted, 100, own.child(1), workers),
                own.child(2),
                workers);
    }

    /** Ten responses, each tested twice at 1 in 10,000, raise a false alarm once in 500 seeds. */
    @ParameterizedTest
    @MethodSource("truths")
    void areUniformUnderTheTrueModel(Truth truth) {
        for (Residuals residuals : residuals(truth, truth.family(), 2000, 20, 1)) {
            assertThat(residuals.uniformity().p()).isGreaterThan(1e-4);
            assertThat(residuals.uniformity().outliersP()).isGreaterThan(1e-4);
        }
    }

    /**
     * With an effect for every two records, residuals at the posterior mean are far too small. At one draw they are
     * right, so the p-values of 60 fisheries are themselves uniform. The false-alarm rate is 1 in 1,000.
     */
    @Test
    void stayUniformWhereTheMeanWouldOverfit() {
        Truth truth = new Truth(new Lognormal(0), 0.4);
        List<Residuals> all = IntStream.range(0, 60)
                .mapToObj(seed -> residuals(truth, truth.family(), 300, 2, seed).get(0))
                .toList();

        assertThat(new KolmogorovSmirnovTest()
                        .kolmogorovSmirnovTest(
                                new UniformRealDistribution(),
                                all.stream()
                                        .mapToDouble(own -> own.uniformity().p())
                                        .toArray()))
                .isGreaterThan(1e-3);
        assertThat(all.stream()
                        .mapToDouble(own -> StatUtils.variance(own.pearson()))
                        .average()
                        .orElseThrow())
                .isLessThan(0.7);
    }

    @Test
    void flagAWrongFamily() {
        assertThat(residuals(
                                new Truth(new Counts(new Nb2Distribution()), 0.6),
                                new Counts(new PoissonDistribution()),
                                2000,
                                20,
                                1)
                        .get(0)
                        .uniformity()
                        .p())
                .isLessThan(1e-6);
        assertThat(residuals(new Truth(new Gamma(), 1.2), new Lognormal(0), 2000, 20, 1)
                        .get(0)
                        .uniformity()
                        .p())
                .isLessThan(1e-6);
        assertThat(residuals(new Truth(new StudentT(), 0.3, 3), new Lognormal(0), 2000, 20, 1)
                        .get(0)
                        .uniformity()
                        .outliersP())
                .isLessThan(1e-4);
    }

    @Test
    void theTestIsCommonsMaths() {
        double[] values = Vectors.times(1.1, Normals.draw(500, new Seed(1).generator()));
        Residuals.Uniformity own = new Residuals(Part.MAIN, new int[0], values, values, values, values).uniformity();
        RealDistribution normal = new org.apache.commons.math3.distribution.NormalDistribution();

        assertThat(own.distance())
                .isCloseTo(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(normal, values), within(1e-12));
        assertThat(own.p()).isCloseTo(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(normal, values), within(0.01));
    }
}
