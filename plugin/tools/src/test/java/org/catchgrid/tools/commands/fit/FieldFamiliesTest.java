package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.MethodName;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code matern()} and {@code gp()} under each kind of family and each method, on a patchy fishery. */
class FieldFamiliesTest {
    private static final int STATIONS = 60;
    private static final int SETS = 240;
    private static final int TRIALS = 6;

    /** Returns the mean CPUE, before any added zeros. It is twice as high in the second year. */
    private static double density(double x, double y, int step) {
        return 4 * (1 + step) * Math.exp(0.8 * Math.sin(x / 5) * Math.sin(y / 5));
    }

    private static double chance(double density) {
        return density / (density + 6);
    }

    private static boolean counts(FamilyName name) {
        return name.create(0).objection(0.5).isPresent();
    }

    /** Returns the chance that a set escapes the added zeros. For weights it is that of the Poisson link. */
    private static double presence(FamilyName name, double density) {
        if (name.create(0).parts().size() == 1 && name != FamilyName.TWEEDIE) {
            return 1;
        }
        return counts(name) ? 0.7 : -Math.expm1(-density / 5);
    }

    private static double expected(FamilyName name, double density) {
        return name.predictsChance() ? chance(density) : presence(name, density) * density;
    }

    private static double caught(FamilyName name, double density, UniformRandomProvider random) {
        if (name.predictsChance()) {
            return (double) random.doubles(name == FamilyName.BINOMIAL ? TRIALS : 1)
                    .filter(u -> u < chance(density))
                    .count();
        }
        double amount = density * Math.exp(0.4 * Normals.draw(1, random)[0] - 0.08);
        if (random.nextDouble() > presence(name, density)) {
            return 0;
        }
        return counts(name) ? PoissonSampler.of(random, amount).sample() : amount;
    }

    private static String sets(FamilyName name) {
        UniformRandomProvider random = new Seed(1).generator();
        double[] x = random.doubles(STATIONS, 0, 40).toArray();
        double[] y = random.doubles(STATIONS, 0, 40).toArray();
        StringBuilder text = new StringBuilder("x,y,year,hooks,kg\n");
        for (int set = 0; set < SETS; set++) {
            int at = set % STATIONS;
            int step = 2 * set / SETS;
            text.append(String.format(
                    Locale.ROOT,
                    "%.3f,%.3f,%d,%d,%.3f%n",
                    500 + x[at],
                    5000 + y[at],
                    2001 + step,
                    TRIALS,
                    caught(name, density(x[at], y[at], step), random)));
        }
        return text.toString();
    }

    /** Each index is allowed four of its own standard errors, so a correct fit fails under once in a thousand. */
    @ParameterizedTest
    @CsvSource({
        "gp, POISSON, MCMC",
        "gp, DELTA_GAMMA, LAPLACE",
        "gp, POISSON_LINK_LOGNORMAL, LAPLACE",
        "gp, ZERO_INFLATED_NB2, ML",
        "gp, TWEEDIE, REML",
        "gp, BINOMIAL, ML",
        "gp, STUDENT_T, LAPLACE",
        "matern, BERNOULLI, MCMC",
        "matern, ZERO_INFLATED_POISSON, LAPLACE",
        "matern, NB1, REML",
        "matern, GAMMA, ML",
        "matern, GAUSSIAN, REML"
    })
    void theIndexIsFound(String field, FamilyName family, MethodName method, @TempDir Path folder) {
        Bench bench = new Bench(folder);
        bench.write("sets.csv", sets(family));

        Outcome outcome = bench.run(
                new FitTool(),
                Bench.RECORDS + (family == FamilyName.BINOMIAL ? "trials = 'hooks'\n" : "")
                        + "[domain]\ncrs = 'EPSG:32609'\ncell_km = 5\nfished_only = false\n"
                        + (field.equals("matern") ? "knots = 30\n" : "")
                        + "[model]\ndraws = 400\nformula = 'year + %s()'\nfamily = '%s'\nmethod = '%s'"
                                .formatted(field, Kind.word(family), Kind.word(method)));

        double[] index = Bench.index(outcome.folder(), "mean", "estimate");
        double[] error = Bench.index(outcome.folder(), "mean", "se_log");
        for (int step = 0; step < 2; step++) {
            double truth = 0;
            for (int km = 0; km < 1600; km++) {
                truth += expected(family, density(km % 40 + 0.5, Math.floorDiv(km, 40) + 0.5, step)) / 1600;
            }
            assertThat(error[step]).isLessThan(0.25);
            assertThat(Math.log(index[step] / truth)).isCloseTo(0, within(4 * error[step]));
        }
        assertThat(outcome.converged()).as("%s", outcome.notes().warnings()).isTrue();
    }
}
