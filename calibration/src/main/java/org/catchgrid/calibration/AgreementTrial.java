package org.catchgrid.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.diagnose.Departures;
import org.catchgrid.engine.diagnose.RecordScores;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;

/**
 * Measures how often the tests of agreement between layers fail, when the layers agree and when one of them is biased.
 */
public final class AgreementTrial {
    private static final int DRAWS = 200;

    /** The p-value below which a test fails in a fit of three layers. */
    private static final double SURE = 0.01 / 6;

    private AgreementTrial() {}

    /** How the catchability of the counts departs from what the model supposes. */
    private enum History {
        AGREEING(MixedFishery.Bias.NONE),
        DOUBLING((year, cell) -> Math.log(2) * year / (Fishery.YEARS - 1)),
        QUADRUPLING((year, cell) -> Math.log(4) * year / (Fishery.YEARS - 1)),
        FOURFOLD_ACROSS((year, cell) -> Math.log(4) * (cell % Fishery.SIDE) / (Fishery.SIDE - 1));

        @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
        private final MixedFishery.Bias bias;

        History(MixedFishery.Bias bias) {
            this.bias = bias;
        }
    }

    /** The p-values of each layer's tests. */
    private record Tests(double[] inTime, double[] inSpace) {}

    /**
     * Prints a Markdown table.
     *
     * @param arguments the number of fisheries for each history
     */
    public static void main(String[] arguments) {
        int fisheries = Integer.parseInt(arguments[0]);
        System.out.println("| History | Trend, p < 0.05 | Map, p < 0.05 | Warned of the trend | Warned of the map |\n"
                + "|---".repeat(5) + "|");
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            for (History history : History.values()) {
                List<Tests> all = workers.map(fisheries, i -> tests(history, new Seed(1).child(i), workers));
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.1f | %.1f | %.1f | %.1f |%n",
                        history.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        percent(all, own -> own.inTime()[MixedFishery.COUNTS] < 0.05),
                        percent(all, own -> own.inSpace()[MixedFishery.COUNTS] < 0.05),
                        percent(all, own -> Arrays.stream(own.inTime()).anyMatch(p -> p < SURE)),
                        percent(all, own -> Arrays.stream(own.inSpace()).anyMatch(p -> p < SURE)));
            }
        }
    }

    private static double percent(List<Tests> all, Predicate<Tests> fails) {
        return 100.0 * all.stream().filter(fails).count() / all.size();
    }

    /** The regions are the columns of cells. */
    private static Tests tests(History history, Seed seed, Workers workers) {
        MixedFishery fishery = new MixedFishery(seed.child(0), history.bias);
        List<LatentModel> models = fishery.models();
        List<Posterior> posteriors =
                fishery.method(new Laplace(DRAWS)).fit(new Job(models, seed.child(1), workers, Progress.NONE));
        List<RecordScores> scores = IntStream.range(0, models.size())
                .mapToObj(m -> RecordScores.of(
                        models.get(m),
                        posteriors.get(m),
                        Part.MAIN,
                        seed.child(2).child(m),
                        workers))
                .toList();
        MixedFishery.Sets sets = fishery.sets();
        int[] column =
                Arrays.stream(sets.cell()).map(cell -> cell % Fishery.SIDE).toArray();
        Tests tests = new Tests(new double[models.size()], new double[models.size()]);
        IntStream.range(0, models.size()).forEach(kind -> {
            IntPredicate own = set -> sets.kind()[set] == kind;
            tests.inTime()[kind] = Departures.of(scores, own, sets.year(), Fishery.YEARS)
                    .trend()
                    .p();
            tests.inSpace()[kind] = Departures.of(scores, own, column, Fishery.SIDE)
                    .heterogeneity()
                    .p();
        });
        return tests;
    }
}
