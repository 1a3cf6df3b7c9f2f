package org.catchgrid.tools.commands.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.present.report.IndexCorrelations;
import org.catchgrid.tools.results.index.AnnualIndex;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.OutsideIndices;
import org.catchgrid.tools.results.index.SplitYear;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.StepStatus;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * Every index of a comparison at the same time steps, each scaled to a mean of 1 over the steps in which all of them
 * have records. If they share none, each is scaled over its own.
 *
 * @param indices the models', then the first model's nominal index, then those from outside
 */
record ScaledIndices(List<String> times, List<ScaledIndices.Trend> indices, IntervalLevel level) {
    private static final Index.Value GAP = Index.Value.exact(Double.NaN);

    /**
     * One index, with an entry for each time.
     *
     * @param statuses empty off its own time axis, and for an index from outside
     */
    record Trend(String name, List<Index.Value> values, List<Optional<StepStatus>> statuses) {}

    /** The indices from outside, at the time steps of all the models. */
    record Outside(List<String> times, List<String> names, List<double[]> values) {
        static Outside read(Arguments arguments, List<CandidateModel> candidates, Notes notes) {
            Records first = candidates.get(0).study().records();
            List<String> times = Levels.of(first.covariates().column(first.time()))
                    .plus(candidates.stream()
                            .flatMap(candidate -> candidate.study().records().times().labels().stream()))
                    .labels();
            return arguments.using(CompareTool.OUTSIDE, () -> {
                SplitYear split = arguments.get(SplitYear.PARAMETER);
                List<AnnualIndex> indices = arguments.find(CompareTool.OUTSIDE).orElse(List.of()).stream()
                        .flatMap(file -> OutsideIndices.read(file, split, notes).stream())
                        .toList();
                return new Outside(
                        times,
                        indices.stream().map(AnnualIndex::name).toList(),
                        indices.stream()
                                .map(index -> at(times, index, split, notes))
                                .toList());
            });
        }

        private static double[] at(List<String> times, AnnualIndex index, SplitYear split, Notes notes) {
            double[] values = Vectors.filled(times.size(), Double.NaN);
            Table steps = Table.ofFeatures("the time steps", times.size())
                    .plus("time", TextColumn.of(times.size(), times::get));
            split.rows(steps, "time", notes)
                    .forEach((year, step) ->
                            values[step] = Optional.ofNullable(index.values().get(year))
                                    .map(AnnualIndex.Entry::estimate)
                                    .orElse(Double.NaN));
            if (Arrays.stream(values).allMatch(Double::isNaN)) {
                throw new InputException("The index '" + index.name() + "' has no year in common with the models."
                        + " Check its year column.");
            }
            return values;
        }
    }

    static ScaledIndices of(List<ModelScores> scores, Outside outside, IntervalLevel level) {
        List<String> times = outside.times();
        List<String> shared = IntStream.range(0, times.size())
                .filter(t -> outside.values().stream().allMatch(values -> Double.isFinite(values[t])))
                .mapToObj(times::get)
                .filter(time -> scores.stream()
                        .allMatch(model -> steps(model).observedOnly().labels().contains(time)))
                .toList();
        Function<List<String>, int[]> base = own -> IntStream.range(0, own.size())
                .filter(t -> shared.isEmpty() || shared.contains(own.get(t)))
                .toArray();
        List<Trend> all = new ArrayList<>();
        scores.forEach(model -> all.add(
                trend(model.candidate().name(), model.index().over(base.apply(labels(model))), steps(model), times)));
        CatchModel first = scores.get(0).candidate().model();
        all.add(trend(
                "nominal",
                Index.nominal(
                        first.study().records(),
                        first.designs().main().records(),
                        first.family(),
                        base.apply(labels(scores.get(0))),
                        level),
                steps(scores.get(0)),
                times));
        for (int k = 0; k < outside.names().size(); k++) {
            all.add(new Trend(
                    outside.names().get(k),
                    Index.ofEstimates(
                                    "",
                                    Arrays.stream(outside.values().get(k))
                                            .mapToObj(Index.Value::exact)
                                            .toList(),
                                    base.apply(times))
                            .relative(),
                    Collections.nCopies(times.size(), Optional.empty())));
        }
        return new ScaledIndices(times, all, level);
    }

    /** Lays an index, which is on its own time steps, along all of them. */
    private static Trend trend(String name, Index index, TimeSteps own, List<String> times) {
        List<Optional<Integer>> steps = times.stream()
                .map(time -> Optional.of(own.labels().indexOf(time)).filter(step -> step >= 0))
                .toList();
        return new Trend(
                name,
                steps.stream()
                        .map(step -> step.map(index.relative()::get).orElse(GAP))
                        .toList(),
                steps.stream().map(step -> step.map(own::status)).toList());
    }

    private static TimeSteps steps(ModelScores model) {
        return model.candidate().study().records().times();
    }

    private static List<String> labels(ModelScores model) {
        return steps(model).labels();
    }

    /** Returns the status of each time among the models together. It is observed if any of them has records then. */
    List<StepStatus> statuses() {
        return IntStream.range(0, times.size())
                .mapToObj(t -> indices.stream()
                        .flatMap(trend -> trend.statuses().get(t).stream())
                        .min(Comparator.naturalOrder())
                        .orElseThrow())
                .toList();
    }

    IndexCorrelations correlations() {
        return IndexCorrelations.of(
                indices.stream().map(Trend::name).toList(),
                indices.stream()
                        .map(trend -> IntStream.range(0, times.size())
                                .mapToDouble(
                                        t -> trend.statuses().get(t).orElse(StepStatus.OBSERVED) == StepStatus.OBSERVED
                                                ? trend.values().get(t).estimate()
                                                : Double.NaN)
                                .toArray())
                        .toList());
    }
}
