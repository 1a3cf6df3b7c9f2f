package org.catchgrid.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A quick slice of the calibration: 2 fisheries of each pairing by each method. The ranks of one quantity are
 * independent across fisheries, so those of all pairings are pooled. With six tests at 0.001, a correct method fails
 * under 1 seed in 150.
 */
class CalibrationSliceTest {
    private static final int FISHERIES = 2;

    /** Their chains take several seconds a fishery, so only the full calibration runs those. */
    private static final Set<Pairing> SLOW_CHAINS = EnumSet.of(Pairing.SHARED_FACTORS, Pairing.PREFERENTIAL);

    private static List<Ranks> ranks(Method method, Set<Pairing> without) {
        try (Workers workers = new Workers(2)) {
            return Arrays.stream(Pairing.values())
                    .filter(pairing -> !without.contains(pairing))
                    .map(pairing -> Ranks.of(pairing, method, FISHERIES, new Seed(1), workers))
                    .toList();
        }
    }

    private static double uniformity(List<Ranks> all, String quantity) {
        return Ranks.uniformity(all.stream()
                .flatMapToDouble(ranks -> Arrays.stream(ranks.shares().get(quantity)))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ranksAreUniform(boolean exact) {
        List<Ranks> all = exact ? ranks(Main.MCMC, SLOW_CHAINS) : ranks(Main.LAPLACE, Set.of());
        for (String quantity : List.of("index[4]", "main depth", "log_likelihood")) {
            assertThat(uniformity(all, quantity)).as(quantity).isGreaterThan(0.001);
        }
    }

    @Test
    void aMethodThatIsTooSureIsCaught() {
        Method narrow = job -> new Laplace(200)
                .fit(job).stream().map(CalibrationSliceTest::shrunk).toList();
        assertThat(uniformity(ranks(narrow, SLOW_CHAINS), "index[4]")).isLessThan(0.001);
    }

    /** Moves every draw three quarters of the way to the mean. */
    private static Posterior shrunk(Posterior posterior) {
        double[] mean = new double[posterior.latent()[0].length];
        Arrays.stream(posterior.latent()).forEach(draw -> Vectors.add(mean, 1.0 / posterior.draws(), draw));
        double[][] latent = Arrays.stream(posterior.latent())
                .map(draw -> Vectors.plus(Vectors.times(0.75, mean), 0.25, draw))
                .toArray(double[][]::new);
        return new Posterior(
                latent,
                posterior.hyperparameters(),
                posterior.logLikelihoods(),
                1,
                posterior.estimates(),
                posterior.diagnostics());
    }

    @Test
    void pairingsAreChosenByName() {
        List<Pairing> all = List.of(Pairing.values());
        assertThat(Main.chosen("all", all)).isEqualTo(all);
        assertThat(Main.chosen("nb2_matern, POISSON_BYM2", all))
                .containsExactly(Pairing.NB2_MATERN, Pairing.POISSON_BYM2);
        assertThatThrownBy(() -> Main.chosen("matern", all)).hasMessageContaining("NB2_MATERN");
    }
}
