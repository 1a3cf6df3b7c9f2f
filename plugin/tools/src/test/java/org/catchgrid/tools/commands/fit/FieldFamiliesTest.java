package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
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

/**
 * {@code matern()} and {@code gp()} under each kind of family and each method, on a patchy fishery. The fleet crowds
 * onto the poor patches in the first year and the rich ones in the second, so only a field can find the index.
 */
class FieldFamiliesTest {
    private static final int SIDE = 7;
    private static final int STATIONS = SIDE * SIDE;
    private static final int SETS_A_YEAR = 6 * STATIONS;
    private static final int TRIALS = 6;

    /** The most that the log of a year's index may err. */
    private static final double GREATEST_ERROR = 0.25;

    /** Returns 1 in the middle of the two rich patches, and -1 in that of the two poor ones. */
    private static double richness(double x, double y) {
        return Math.sin(Math.PI * x / 20) * Math.sin(Math.PI * y / 20);
    }

    /** Returns the mean CPUE, before a count's added zeros. It is higher in the second year. */
    private static double density(FamilyName name, double x, double y, int step) {
        double patch = Math.exp(1.5 * richness(x, y));
        return name == FamilyName.GAUSSIAN ? 4 * (patch + step) : 4 * patch * (1 + step);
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

    /** Returns what the family predicts, which for Student's t is the median. */
    private static double expected(FamilyName name, double density) {
        if (name == FamilyName.STUDENT_T) {
            return density * Math.exp(-0.08);
        }
        return name.predictsChance() ? chance(density) : (counts(name) ? presence(name, density) : 1) * density;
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
        return counts(name) ? PoissonSampler.of(random, amount).sample() : amount / presence(name, density);
    }

    /** One set in six is at each station in turn. The others go where the fleet crowds. */
    private static String sets(FamilyName name) {
        UniformRandomProvider random = new Seed(1).generator();
        double[] x = new double[STATIONS];
        double[] y = new double[STATIONS];
        Arrays.setAll(x, at -> (at % SIDE + random.nextDouble(0.2, 0.8)) * 40 / SIDE);
        Arrays.setAll(y, at -> (Math.floorDiv(at, SIDE) + random.nextDouble(0.2, 0.8)) * 40 / SIDE);
        // A yes or a no says less than a catch does, so it takes more sets to be as sure.
        int rounds = name == FamilyName.BERNOULLI ? 3 : 1;
        StringBuilder text = new StringBuilder("x,y,year,hooks,kg\n");
        for (int step = 0; step < 2; step++) {
            for (int set = 0; set < rounds * SETS_A_YEAR; set++) {
                int at = set % SETS_A_YEAR;
                while (at >= STATIONS) {
                    int tried = random.nextInt(STATIONS);
                    double appeal = (2 * step - 1) * richness(x[tried], y[tried]);
                    at = random.nextDouble() < Math.exp(2 * (appeal - 1)) ? tried : at;
                }
                text.append(String.format(
                        Locale.ROOT,
                        "%.3f,%.3f,%d,%d,%.3f%n",
                        500 + x[at],
                        5000 + y[at],
                        2001 + step,
                        TRIALS,
                        caught(name, density(name, x[at], y[at], step), random)));
            }
        }
        return text.toString();
    }

    private static double trueIndex(FamilyName name, int step) {
        return IntStream.range(0, 1600)
                .mapToDouble(km -> expected(name, density(name, km % 40 + 0.5, Math.floorDiv(km, 40) + 0.5, step)))
                .average()
                .orElseThrow();
    }

    /**
     * Each index is allowed a fixed error, and at most four of its own standard errors. The {@code glm} index is the
     * same model without the field, and must miss the fixed limit.
     */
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
        double[] withoutField = Bench.index(outcome.folder(), "glm", "estimate");
        double worstWithoutField = 0;
        for (int step = 0; step < 2; step++) {
            double truth = trueIndex(family, step);
            assertThat(error[step]).isLessThan(GREATEST_ERROR / 2);
            assertThat(Math.log(index[step] / truth)).isCloseTo(0, within(Math.min(GREATEST_ERROR, 4 * error[step])));
            worstWithoutField = Math.max(worstWithoutField, Math.abs(Math.log(withoutField[step] / truth)));
        }
        assertThat(worstWithoutField).isGreaterThan(GREATEST_ERROR);
        assertThat(outcome.converged()).as("%s", outcome.notes().warnings()).isTrue();
    }
}
