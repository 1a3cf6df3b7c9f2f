package org.catchgrid.tools.results.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.predict.Decline;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.GroupTotals;
import org.catchgrid.engine.predict.Percentiles;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.CatchabilityScenario;
import org.catchgrid.tools.results.model.PredictionDesigns;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.records.TimeSteps;

/** Works out a fit's abundance indices, streaming its draws through the ground once for each time step. */
public record Indices(CatchModel model, Fit fit, IndexPlan plan, Workers workers, Progress progress) {
    /** The name of the main index. */
    public static final String MEAN = "mean";

    /** A comparison of periods holds the designs of many time steps, so it takes a large ground in pieces. */
    private static final int POINTS_AT_ONCE = 1 << 14;

    /**
     * Everything that is predicted for the main scenario.
     *
     * @param meanDraws of the mean index: {@code [time][draw]}
     */
    public record Forecast(
            List<Index> indices,
            double[][] meanDraws,
            List<Surface> surfaces,
            List<StockDistribution.Quantity> distribution,
            List<IndexLevel> subareas) {
        /** Returns it with one more index, after the others. */
        public Forecast plus(Index other) {
            return new Forecast(
                    Stream.concat(indices.stream(), Stream.of(other)).toList(),
                    meanDraws,
                    surfaces,
                    distribution,
                    subareas);
        }

        /** Returns the index of a name. */
        public Index index(String name) {
            return indices.stream()
                    .filter(index -> index.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** One time step's draws. */
    private record Step(double[] mean, double[] median, double[] fished, double[] fishedTotal, double[][] subareas) {}

    private static double[] mean(Fit fit, List<Places> places, double[] weights, Progress progress) {
        Statistic mean = Statistic.mean(fit, weights);
        new DrawEvaluator(fit, places).stream(progress, mean);
        return mean.draws();
    }

    private <T> List<T> eachTime(IntFunction<T> work) {
        return eachTime(model, workers, progress, work);
    }

    private static <T> List<T> eachTime(CatchModel model, Workers workers, Progress progress, IntFunction<T> work) {
        List<String> times = model.study().records().times().labels();
        AtomicInteger done = new AtomicInteger();
        return workers.map(times.size(), time -> {
            progress.report("Predicting " + times.get(time), done.getAndIncrement() / (double) times.size());
            return work.apply(time);
        });
    }

    /** Returns the draws of the mean index alone: {@code [time][draw]}. */
    public static double[][] meanDraws(CatchModel model, Fit fit, Workers workers, Progress progress) {
        double[] weights = IndexPlan.weights(model.study());
        return eachTime(
                        model,
                        workers,
                        progress,
                        time -> mean(fit, model.designs().overGround(time), weights, progress))
                .toArray(double[][]::new);
    }

    /** Works out draws at each time step that has records. They are NaN at the others. */
    private double[][] whereObserved(IntFunction<double[]> draws) {
        TimeSteps times = model.study().records().times();
        return IntStream.range(0, times.size())
                .mapToObj(time -> times.isObserved(time) ? draws.apply(time) : Vectors.filled(fit.draws(), Double.NaN))
                .toArray(double[][]::new);
    }

    /** Returns the index of one standard set, with any field at zero, in the time steps that have records. */
    public Index standardSet(String name, CatchabilityScenario scenario) {
        return plan.index(
                name,
                whereObserved(
                        time -> mean(fit, model.designs().atStandardSet(time, scenario), new double[] {1}, progress)));
    }

    /**
     * Predicts the main scenario, with its maps and distribution.
     *
     * @param glm goes after the nominal index
     * @param surfaces takes the maps
     */
    public Forecast forecast(Index glm, PredictedSurfaces surfaces) {
        record Whole(Step step, Map<String, Index.Value> distribution) {}
        CatchabilityScenario main = model.designs().main();
        StockRange range = new StockRange(model, plan.weights());
        List<Whole> all = eachTime(time -> {
            Surface.Builder surface = new Surface.Builder(fit, plan.weights().length);
            StockDistribution distribution = new StockDistribution(model.study(), range.at(time, fit), fit, plan);
            Step step = step(time, main, distribution.percentiles(), surface, distribution);
            surfaces.put(time, surface.build());
            return new Whole(step, distribution.summarise(plan.level()));
        });
        List<Step> steps = all.stream().map(Whole::step).toList();
        return new Forecast(
                gather(main, glm, steps),
                pick(steps, Step::mean),
                surfaces,
                StockDistribution.overTime(all.stream().map(Whole::distribution).toList()),
                subareas(steps));
    }

    /** Returns every index of one scenario. */
    public List<Index> of(CatchabilityScenario scenario, Index glm) {
        return gather(scenario, glm, steps(scenario));
    }

    /** Returns the indices of each level of {@code by}: of catchability, of the ground, or of each pair of the two. */
    public List<IndexLevel> byLevel(Forecast forecast, Function<CatchabilityScenario, Index> glm) {
        if (model.designs().parts().isEmpty()) {
            return forecast.subareas();
        }
        return model.designs().parts().stream()
                .flatMap(part -> plan.subareas().labels().isEmpty()
                        ? Stream.of(new IndexLevel(part.label(), of(part, glm.apply(part))))
                        : subareas(steps(part)).stream()
                                .map(area -> new IndexLevel(part.label() + ":" + area.label(), area.indices())))
                .toList();
    }

    private List<IndexLevel> subareas(List<Step> steps) {
        return plan.subareas().levels(steps.stream().map(Step::subareas).toList(), plan);
    }

    private List<Step> steps(CatchabilityScenario scenario) {
        return eachTime(time -> step(time, scenario, new Percentiles(fit.draws(), plan.weights(), 0.5)));
    }

    private Step step(int time, CatchabilityScenario scenario, Percentiles percentiles, DrawEvaluator.Tally... others) {
        int[] timeOf = model.study().records().timeOfRecord();
        Domain domain = model.study().domain();
        List<double[]> fished = scenario.settings().stream()
                .map(setting -> {
                    BitSet cells = new BitSet();
                    setting.records().stream()
                            .filter(record -> timeOf[record] == time)
                            .forEach(record -> cells.set(domain.cellOfRecord()[record]));
                    return IntStream.range(0, plan.weights().length)
                            .mapToDouble(point -> cells.get(domain.ground().cell()[point])
                                    ? plan.weights()[point]
                                            / scenario.settings().size()
                                    : 0)
                            .toArray();
                })
                .toList();
        Statistic mean = Statistic.mean(fit, plan.weights());
        Statistic total = new Statistic(
                fit,
                at -> IntStream.range(0, fished.size())
                        .mapToDouble(s -> Vectors.dot(fished.get(s), at.cpue(s)))
                        .sum());
        GroupTotals subareas =
                new GroupTotals(fit, plan.weights(), plan.subareas().points());
        new DrawEvaluator(fit, model.designs().overGround(time, scenario))
                .stream(
                        progress,
                        Stream.concat(Stream.of(mean, total, subareas, percentiles), Stream.of(others))
                                .toArray(DrawEvaluator.Tally[]::new));
        return new Step(
                mean.draws(),
                percentiles.at(0.5),
                Vectors.times(1 / fished.stream().mapToDouble(Vectors::sum).sum(), total.draws()),
                total.draws(),
                subareas.draws());
    }

    private static <T> double[][] pick(List<T> steps, Function<T, double[]> draws) {
        return steps.stream().map(draws).toArray(double[][]::new);
    }

    private List<Index> gather(CatchabilityScenario scenario, Index glm, List<Step> steps) {

        double km2 = model.study().domain().ground().totalKm2();
        Index total = plan.index("total", pick(steps, step -> Vectors.times(km2, step.mean())));
        List<Index> indices = new ArrayList<>(List.of(
                Index.nominal(
                        model.study().records(),
                        model.study().ofOneKind(scenario.records()),
                        fit.family(),
                        plan.base(),
                        plan.level()),
                glm,
                plan.index(MEAN, pick(steps, Step::mean)),
                plan.index("median", pick(steps, Step::median)),
                plan.index("fished", pick(steps, Step::fished)),
                total,
                plan.index("fished_total", whereObserved(time -> steps.get(time).fishedTotal()))));
        model.designs()
                .strata(scenario)
                .ifPresent(strata -> indices.addAll(squares(scenario, SquareWeights.of(model.study(), strata, plan))));
        indices.addAll(plan.inTonnes(total));
        // The tows of one level of catchability are not what the survey was designed as.
        plan.design().filter(design -> scenario.equals(model.designs().main())).ifPresent(design -> {
            Index mean = Index.ofEstimates(DesignIndex.NAME, design.values(), plan.base());
            Index raised = mean.times(DesignIndex.TOTAL, design.km2());
            indices.addAll(List.of(mean, raised));
            indices.addAll(plan.inTonnes(raised));
        });
        return indices;
    }

    /** The two series are each scaled within a draw, and then blended. */
    private List<Index> squares(CatchabilityScenario scenario, SquareWeights weights) {
        record Sums(Statistic constant, Statistic variable) {}
        List<Sums> sums = eachTime(time -> {
            Sums own = new Sums(
                    Statistic.sum(fit, weights.constant()),
                    Statistic.sum(fit, weights.variable().apply(time)));
            new DrawEvaluator(fit, model.designs().overStrata(time, scenario))
                    .stream(progress, own.constant(), own.variable());
            return own;
        });
        double[][] constant = pick(sums, own -> own.constant().draws());
        double[][] variable = whereObserved(time -> sums.get(time).variable().draws());
        List<Index> indices = new ArrayList<>(
                List.of(plan.index("constant_squares", constant), plan.index("variable_squares", variable)));
        double[][] first = Index.scaled(constant, plan.base());
        double[][] second = Index.scaled(variable, plan.base());
        for (double share : new LinkedHashSet<>(model.study().analysis().get(IndexKeys.BLENDS))) {
            double[][] blend = new double[first.length][];
            Arrays.setAll(blend, time -> Vectors.plus(Vectors.times(share, first[time]), 1 - share, second[time]));
            indices.add(plan.index("w" + Numbers.format(share), blend));
        }
        return indices;
    }

    /** Returns the chance that CPUE at each point has fallen between two periods. */
    public double[] chanceOfDecline(IndexPlan.Change change) {
        PredictionDesigns designs = model.designs();
        double[] chance = new double[plan.weights().length];
        for (int from = 0; from < chance.length; from += POINTS_AT_ONCE) {
            int[] points = IntStream.range(from, Math.min(chance.length, from + POINTS_AT_ONCE))
                    .toArray();
            double[] own = Decline.chance(
                    fit,
                    designs.overPoints(change.before(), points),
                    designs.overPoints(change.after(), points),
                    workers,
                    progress);
            System.arraycopy(own, 0, chance, from, own.length);
        }
        return chance;
    }
}
