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
                new Truncated(new Normal(0.5, 1), Range.POSITIVE),
                new Truncated(new Normal(0.5, 1), new Range(-1, 1)));
    }

    @ParameterizedTest
    @MethodSource("priors")
    void densityIntegratesToItsQuantiles(Prior prior) {
        double mass = new IterativeLegendreGaussIntegrator(8, 1e-10, 1e-12)
                .integrate(100_000, v -> Math.exp(prior.logDensity(v)), prior.quantile(0.01), prior.quantile(0.9));
        assertThat(mass).isCloseTo(0.89, within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("priors")
    void slopeMatchesFiniteDifferences(Prior prior) {
        assertThat(prior.slope(0.6))
                .isCloseTo((prior.logDensity(0.600001) - prior.logDensity(0.599999)) / 2e-6, within(1e-7));
    }

    @Test
    void penalisedComplexityPutsItsProbabilityAboveItsLimit() {
        assertThat(new PenalisedComplexity(2, 0.05).quantile(0.95)).isCloseTo(2, within(1e-12));
    }
}
