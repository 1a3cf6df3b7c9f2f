package org.catchgrid.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.design.Criterion;
import org.catchgrid.engine.design.Outlook;
import org.catchgrid.engine.design.Rules;
import org.catchgrid.engine.design.Sampler;
import org.catchgrid.engine.design.Search;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * For many simulated stocks, plans a survey, simulates it and other designs, refits, and prints the error of each
 * index.
 */
public final class SurveyTrial {
    private static final int STATIONS = 30;
    private static final int[] RANDOM_COUNTS = {STATIONS, 45, 60, 90};

    /** How far the error of the planned design may lie from what was promised. */
    private static final double TOLERANCE = 0.15;

    private static final int[] EVERY_CELL =
            IntStream.range(0, SurveyedStock.CELLS).toArray();
    private static final Rules RULES = new Rules(
            Arrays.stream(EVERY_CELL)
                    .mapToObj(c -> new double[] {c % SurveyedStock.SIDE, Math.floorDiv(c, SurveyedStock.SIDE), 0})
                    .toList(),
            Vectors.filled(EVERY_CELL.length, 1),
            EVERY_CELL,
            new int[0],
            0,
            Rules.Quotas.none(EVERY_CELL.length));

    private SurveyTrial() {}

    private record Setting(String name, Family family, double... parameters) {}

    /**
     * Three variances on the log scale: a refit's squared error, the one that the planner predicted, and the refit's
     * own.
     */
    private record Result(String design, double error, double promised, double refitted) {}

    /** Takes the number of rounds, and optionally the families to try. */
    public static void main(String[] words) {
        int rounds = Integer.parseInt(words[0]);
        List<String> wanted = List.of(words).subList(1, words.length);
        boolean sound = true;
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            for (Setting setting : List.of(
                    new Setting("lognormal", new Lognormal(0), 0.7),
                    new Setting("delta-lognormal", new Delta(new Lognormal(0)), 0.7))) {
                if (wanted.isEmpty() || wanted.contains(setting.name())) {
                    sound &= print(
                            setting, workers.map(rounds, round -> round(setting, new Seed(1).child(round), workers)));
                }
            }
        }
        if (!sound) {
            throw new IllegalStateException(
                    "The planned stations did not beat their rivals, or did not keep their promise");
        }
    }

    private static List<Result> round(Setting setting, Seed seed, Workers workers) {
        SurveyedStock stock = new SurveyedStock(setting.family(), setting.parameters(), seed.child(0));
        Outlook outlook = SurveyedStock.outlook(stock.fit(new int[0], seed.child(1), workers));
        Criterion criterion = outlook.indices(List.of(RULES.km2()), EVERY_CELL);
        double[] variances = outlook.variances(criterion, new int[0]);
        Map<String, int[]> designs = new LinkedHashMap<>();
        designs.put(
                "30 planned",
                new Search(criterion, RULES, Progress.NONE)
                        .choose(STATIONS, seed.child(2))
                        .stations());
        designs.put("30 stratified random", Sampler.compact(RULES, STATIONS / 3).draw(STATIONS, seed.child(3)));
        designs.put(
                "30 of highest variance",
                Arrays.stream(EVERY_CELL)
                        .boxed()
                        .sorted(Comparator.comparingDouble(c -> -variances[c]))
                        .limit(STATIONS)
                        .mapToInt(Integer::intValue)
                        .toArray());
        Arrays.stream(RANDOM_COUNTS)
                .forEach(count ->
                        designs.put(count + " random", Sampler.simple(RULES).draw(count, seed.child(4))));
        return designs.entrySet().stream()
                .map(design -> {
                    double[] draws = SurveyedStock.index(stock.fit(design.getValue(), seed.child(5), workers));
                    return new Result(
                            design.getKey(),
                            Math.pow(Math.log(StatUtils.mean(draws)) - stock.logIndex(), 2),
                            criterion.variance(design.getValue()),
                            StatUtils.variance(
                                    Arrays.stream(draws).map(Math::log).toArray()));
                })
                .toList();
    }

    /** Prints a table, and tells whether the planned design passed. Differences are paired by stock. */
    private static boolean print(Setting setting, List<List<Result>> rounds) {
        System.out.printf(
                Locale.ROOT,
                "%n%s, %d rounds%n| Stations | RMSE | Above planned ± SE | Promised CV | Refit's CV"
                        + " |%n|---|---|---|---|---|%n",
                setting.name(),
                rounds.size());
        double planned = root(rounds, 0, Result::error);
        boolean sound = Math.abs(planned / root(rounds, 0, Result::promised) - 1) <= TOLERANCE;
        for (int d = 0; d < rounds.get(0).size(); d++) {
            int design = d;
            String name = rounds.get(0).get(d).design();
            double rmse = root(rounds, d, Result::error);
            double[] excess = rounds.stream()
                    .mapToDouble(
                            round -> round.get(design).error() - round.get(0).error())
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.3f | %.3f ± %.3f | %.3f | %.3f |%n",
                    name,
                    rmse,
                    rmse - planned,
                    Math.sqrt(StatUtils.variance(excess) / excess.length) / (rmse + planned),
                    root(rounds, d, Result::promised),
                    root(rounds, d, Result::refitted));
            sound &= d == 0 || !name.startsWith(STATIONS + " ") || rmse > planned;
        }
        return sound;
    }

    private static double root(List<List<Result>> rounds, int design, ToDoubleFunction<Result> square) {
        return Math.sqrt(rounds.stream()
                .map(round -> round.get(design))
                .mapToDouble(square)
                .average()
                .orElseThrow());
    }
}
