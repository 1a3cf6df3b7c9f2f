package org.catchgrid.engine.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Log densities and CDFs against R, and limits against closed forms. */
class ReferenceValuesTest {
    private static void check(Density density, double y, double eta, double logDensity, double cdf) {
        assertThat(density.logDensity(y, 1, new double[] {eta})).isCloseTo(logDensity, within(1e-10));
        assertThat(density.cdf(y, 1, new double[] {eta})).isCloseTo(cdf, within(1e-9));
    }

    /** {@code dnbinom} and {@code pnbinom}, with {@code size = mu / (sigma1 + sigma2 * mu)}. */
    @ParameterizedTest
    @CsvSource({
        "0, 2, 0.5, 0.3, -1.34897699041705, 0.259505601616856",
        "7, 2, 0.5, 0.3, -4.11739591252231, 0.978312955431425",
        "16, 30, 4, 0, -3.81381140210336, 0.120361114856142",
        "17, 30, 4, 0, -3.71316787632367, 0.144761219053132",
        "900, 700, 20, 0.01, -6.97350362686398, 0.916276825928005",
        "40, 0.01, 3, 2, -20.8308404999626, 0.999999997521334",
        "250, 100, 0, 0.4, -7.45209473335964, 0.970682469014649",
        "3, 5, 1e-06, 1e-06, -1.96344513193249, 0.265026757538378"
    })
    void negativeBinomial(double y, double mean, double sigma1, double sigma2, double logDensity, double cdf) {
        check(new NbDistribution().given(new double[] {sigma1, sigma2}), y, Math.log(mean), logDensity, cdf);
    }

    /** {@code dgamma} and {@code pgamma}, with {@code shape = 1 / cv^2}. */
    @ParameterizedTest
    @CsvSource({
        "2, 3, 0.5, -1.22825630440776, 0.278573055822517",
        "0.001, 3, 2.5, 3.57367110844372, 0.222805356450138",
        "3.01, 3, 0.01, 2.52885083410266, 0.631676203896672"
    })
    void gamma(double y, double mean, double cv, double logDensity, double cdf) {
        check(new GammaDistribution().given(new double[] {cv}), y, Math.log(mean), logDensity, cdf);
    }

    /** {@code dt} and {@code pt}. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.5, 2.1, -1.993984217869, 0.911300392417078",
        "-30, 2, 5, -13.147690959082, 1.19221936605978e-05",
        "0.3, 1, 200, -0.965403355423153, 0.617755634905336",
        "2, 1, 10000000000, -2.91893853302967, 0.977249868038323"
    })
    void student(double y, double scale, double df, double logDensity, double cdf) {
        check(new StudentDistribution().given(new double[] {scale, df}), y, 0, logDensity, cdf);
    }

    /** {@code mgcv::ldTweedie}. */
    @ParameterizedTest
    @CsvSource({
        "0, 2, 1.5, 1.5, -1.88561808316413",
        "3, 2, 1.5, 1.5, -2.13336990483919",
        "0.001, 2, 4, 1.8, 2.55826647978735",
        "500, 450, 0.05, 1.2, -18.8351515586",
        "7, 5, 1, 1.02, -2.18420682687218",
        "7, 5, 0.3, 1.98, -2.48685278286592",
        "2000, 10, 30, 1.6, -34.07837551768"
    })
    void tweedie(double y, double mean, double dispersion, double power, double logDensity) {
        Density density = new TweedieDistribution(1).given(new double[] {dispersion, power});
        assertThat(density.logDensity(y, 1, new double[] {Math.log(mean)})).isCloseTo(logDensity, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1e-10", "1e-14"})
    void tweedieTendsToTheGamma(double gap) {
        double[] eta = {1};
        Density tweedie = new TweedieDistribution(1).given(new double[] {0.25, 2 - gap});
        Density gamma = new GammaDistribution().given(new double[] {0.5});
        assertThat(tweedie.logDensity(4, 1, eta)).isCloseTo(gamma.logDensity(4, 1, eta), within(1e-9));
        assertThat(tweedie.cdf(4, 1, eta)).isCloseTo(gamma.cdf(4, 1, eta), within(1e-9));
    }

    /** To first order the log probability gains {@code d ((y - μ)² - y) / (2 μ)}, where the variance is μ (1 + d). */
    @ParameterizedTest
    @CsvSource({"0, 1e-10, 0", "9, 1e-10, 0", "40, 1e-10, 0", "9, 0, 1e-10", "40, 0, 1e-10", "40, 1e-10, 1e-10"})
    void negativeBinomialLeavesThePoissonAtTheRightRate(double y, double sigma1, double sigma2) {
        double[] eta = {Math.log(20)};
        double gain = new NbDistribution().given(new double[] {sigma1, sigma2}).logDensity(y, 1, eta)
                - new PoissonDistribution().logDensity(y, 1, eta);
        assertThat(gain).isCloseTo((sigma1 + 20 * sigma2) * ((y - 20) * (y - 20) - y) / 40, within(1e-13));
    }

    @Test
    void poissonLinkIsPresenceTimesAPositiveCatchOfTheCoupledMean() {
        double groups = 0.8;
        double p = 1 - Math.exp(-groups);
        double[] cv = {0.6};
        double[] eta = {Math.log(5), Math.log(groups)};
        Density density = new PoissonLinkDistribution(new GammaDistribution()).given(cv);
        double positive = new GammaDistribution().given(cv).logDensity(3, 1, new double[] {Math.log(groups * 5 / p)});
        assertThat(density.logDensity(0, 1, eta)).isCloseTo(Math.log(1 - p), within(1e-14));
        assertThat(density.logDensity(3, 1, eta)).isCloseTo(Math.log(p) + positive, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"0.4", "1.7"})
    void generalisedGammaHoldsTheGammaAndTheLognormal(double sd) {
        double[] eta = {1};
        Distribution general = new GeneralisedGammaDistribution();
        Density gamma = new GammaDistribution().given(new double[] {sd});
        Density lognormal = new LognormalDistribution().given(new double[] {sd});
        check(general.given(new double[] {sd, sd}), 4, 1, gamma.logDensity(4, 1, eta), gamma.cdf(4, 1, eta));
        for (double shape : new double[] {-1e-12, 0, 1e-12}) {
            check(
                    general.given(new double[] {sd, shape}),
                    4,
                    1,
                    lognormal.logDensity(4, 1, eta),
                    lognormal.cdf(4, 1, eta));
        }
    }

    @ParameterizedTest
    @CsvSource({"-0.24, true, true", "-0.26, true, false", "-0.51, false, false"})
    void generalisedGammaSaysWhichMomentsItHas(double shape, boolean mean, boolean variance) {
        double[] eta = {1};
        Density density = new GeneralisedGammaDistribution().given(new double[] {2, shape});
        assertThat(Double.isFinite(density.mean(1, eta))).isEqualTo(mean);
        assertThat(Double.isFinite(density.variance(1, eta))).isEqualTo(variance);
        assertThat(density.logDensity(3, 1, eta)).isFinite();
    }

    /** With a mean of 0.002 before truncation, one count in a thousand is above 1. */
    @Test
    void aTruncatedCountThatIsRarelyAboveZeroKeepsItsTail() {
        double[] eta = {Math.log(0.002)};
        Density density = new ZeroTruncated(new PoissonDistribution()).given(new double[0]);
        double one = 0.002 / Math.expm1(0.002);
        check(density, 1, eta[0], Math.log(one), one);
        UniformRandomProvider random = new Seed(1).generator();
        // Five standard errors either way.
        assertThat(DoubleStream.generate(() -> density.simulate(1, eta, random))
                        .limit(100_000)
                        .filter(y -> y > 1)
                        .count())
                .isBetween(50L, 150L);
    }
}
