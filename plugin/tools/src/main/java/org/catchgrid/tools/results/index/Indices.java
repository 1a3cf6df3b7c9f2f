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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.GroundPrediction;
import org.catchgrid.engine.predict.GroupTotals;
import org.catchgrid.engine.predict.Percentiles;
import org.catchgrid.engine.predict.PointWeights;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.CatchabilityScenario;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.records.TimeSteps;

/** Works out a fit's abundance indices, streaming its draws through the ground once for each {@link SharedSurface}. */
public record Indices(CatchModel model, Fit fit, IndexPlan plan, Workers workers, Progress progress) {
    /** The name of the main index. */
    public static final String MEAN = "mean";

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

    /** Works on each surface of a scenario, and joins what that gives for each of its time steps. */
    private static <T> List<T> eachSurface(
            List<SharedSurface> all, Workers workers, Progress progress, Function<SharedSurface, List<T>> work) {
        List<String> times = all.get(0).model().study().records().times().labels();
        AtomicInteger done = new AtomicInteger();
        return workers
                .map(all.size(), k -> {
                    progress.report(
                            "Predicting " + times.get(all.get(k).times()[0]),
                            done.getAndIncrement() / (double) all.size());
                    return work.apply(all.get(k));
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private <T> List<T> eachSurface(CatchabilityScenario scenario, Function<SharedSurface, List<T>> work) {
        return eachSurface(SharedSurface.of(model, fit, scenario), workers, progress, work);
    }

    /** Returns the draws of the mean index alone: {@code [time][draw]}. */
    public static double[][] meanDraws(CatchModel model, Fit fit, Workers workers, Progress progress) {
        PointWeights weights = new PointWeights(IndexPlan.weights(model.study()));
        return eachSurface(SharedSurface.of(model, fit, model.designs().main()), workers, progress, shared -> {
                    GroundPrediction ground = shared.prediction();
                    double[] total = ground.sum(weights);
                    ground.run(progress);
                    return shared.steps().stream()
                            .map(step -> Vectors.times(1 / weights.total(), step.scale(total)))
                            .toList();
                })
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
                whereObserved(time -> Vectors.mean(model.designs().atStandardSet(time, scenario).stream()
                        .map(set -> Arrays.stream(set.levelsWithoutFields(fit))
                                .map(fit.family().scale()::cpue)
                                .toArray())
                        .toArray(double[][]::new))));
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
        PointWeights weights = new PointWeights(plan.weights());
        StockRange range = new StockRange(model, plan.weights(), weights);
        List<Whole> all = eachSurface(main, shared -> {
            GroundPrediction ground = shared.prediction();
            List<ScaledStep> steps = shared.steps();
            StockDistribution distribution = new StockDistribution(model.study(), range, ground, steps, plan);
            Supplier<List<Step>> sums = sums(ground, main, steps, weights, distribution.percentiles());
            List<Supplier<Surface>> maps =
                    steps.stream().map(step -> ground.surface(step.factors())).toList();
            ground.run(progress);
            List<Step> found = sums.get();
            List<Whole> own = new ArrayList<>();
            for (int k = 0; k < steps.size(); k++) {
                surfaces.put(steps.get(k).time(), maps.get(k).get());
                own.add(new Whole(found.get(k), distribution.summarise(k, plan.level())));
            }
            return own;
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
        PointWeights weights = new PointWeights(plan.weights());
        return eachSurface(scenario, shared -> {
            GroundPrediction ground = shared.prediction();
            Percentiles median = new Percentiles(fit.draws(), plan.weights(), 0.5);
            ground.read(median::see);
            Supplier<List<Step>> sums = sums(ground, scenario, shared.steps(), weights, median);
            ground.run(progress);
            return sums.get();
        });
    }

    /** Asks a pass for what the indices need, and returns what gives each step's draws after its run. */
    private Supplier<List<Step>> sums(
            GroundPrediction ground,
            CatchabilityScenario scenario,
            List<ScaledStep> steps,
            PointWeights weights,
            Percentiles percentiles) {
        double[] total = ground.sum(weights);
        GroupTotals subareas =
                new GroupTotals(fit, plan.weights(), plan.subareas().points());
        ground.read(subareas::see);
        List<Supplier<Step>> each = new ArrayList<>();
        for (ScaledStep step : steps) {
            List<PointWeights> fished = fished(step.time(), scenario);
            Supplier<double[]> fishedTotal = step.sum(ground, fished);
            each.add(() -> new Step(
                    Vectors.times(1 / weights.total(), step.scale(total)),
                    step.scale(percentiles.at(0.5)),
                    Vectors.times(
                            1 / fished.stream().mapToDouble(PointWeights::total).sum(), fishedTotal.get()),
                    fishedTotal.get(),
                    Arrays.stream(subareas.draws()).map(step::scale).toArray(double[][]::new)));
        }
        return () -> each.stream().map(Supplier::get).toList();
    }

    /** Returns each setting's share of the weights of the cells that were fished under it in a time step. */
    private List<PointWeights> fished(int time, CatchabilityScenario scenario) {
        int[] timeOf = model.study().records().timeOfRecord();
        int[] cellOfRecord = model.study().domain().cellOfRecord();
        int[] cellOfPoint = model.study().domain().ground().cell();
        double share = 1.0 / scenario.settings().size();
        return scenario.settings().stream()
                .map(setting -> {
                    BitSet cells = new BitSet();
                    setting.records().stream()
                            .filter(record -> timeOf[record] == time)
                            .forEach(record -> cells.set(cellOfRecord[record]));
                    return new PointWeights(
                            cellOfPoint.length,
                            point -> cells.get(cellOfPoint[point]) ? share * plan.weights()[point] : 0);
                })
                .toList();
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
        List<Sums> sums = workers.map(model.study().records().times().size(), time -> {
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
        return DeclineMap.of(model, fit, change, workers, progress);
    }
}
