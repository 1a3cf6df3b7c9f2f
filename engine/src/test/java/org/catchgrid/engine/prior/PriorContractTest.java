package org.catchgrid.engine.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every prior must do. */
class PriorContractTest {
    static Stream<Prior> priors() {
        return Stream.of(
                new PenalisedComplexity(2, 0.05),
                new InverseGammaVariance(3, 0.5),
                new Normal(1, 2),
                new PenalisedRange(2, 0.05),
                new Uniform(new Range(-1, 1)),
                new NormalLog(new Normal(0.5, 1)),
                new PenalisedVariance(new PenalisedComplexity(2, 0.05)),
                new PenalisedTails(10),
                new Truncated(new Normal(0.5, 1), Range.POSITIVE),
                new Truncated(new Normal(0.5, 1), new Range(-1, 1)));
    }

    @ParameterizedTest
    @MethodSource("priors")
    void densityIntegratesToItsQuantiles(Prior prior) {
        // One percentile at a time, since equal panels cannot follow a density with a pole at zero.
        double mass = 0;
        for (int percent = 1; percent < 90; percent++) {
            mass += new IterativeLegendreGaussIntegrator(8, 1e-10, 1e-12)
                    .integrate(
                            100_000,
                            v -> Math.exp(prior.logDensity(v)),
                            prior.quantile(percent / 100.0),
                            prior.quantile((percent + 1) / 100.0));
        }
        assertThat(mass).isCloseTo(0.89, within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("priors")
    void slopeMatchesFiniteDifferences(Prior prior) {
        double value = prior.quantile(0.6);
        assertThat(prior.slope(value))
                .isCloseTo((prior.logDensity(value + 1e-6) - prior.logDensity(value - 1e-6)) / 2e-6, within(1e-7));
    }

    @Test
    void penalisedComplexityPutsItsProbabilityAboveItsLimit() {
        assertThat(new PenalisedComplexity(2, 0.05).quantile(0.95)).isCloseTo(2, within(1e-12));
    }
}
