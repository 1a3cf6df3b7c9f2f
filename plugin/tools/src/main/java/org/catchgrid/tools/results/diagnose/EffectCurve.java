package org.catchgrid.tools.results.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Combinations;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.Period;
import org.catchgrid.tools.study.records.Records;

/**
 * How CPUE changes with one covariate at a standard set, against its average along the curve. All parts of the family
 * act together in it.
 *
 * @param at the covariate's levels, or values that the records take across its range
 * @param lines for a number, one for each stretch of time in which the curve has its own shape, and for some values of
 *     any covariate that its smooth varies with; a factor has one, averaged over time
 */
public record EffectCurve(ModelCovariate covariate, Column at, List<EffectCurve.Line> lines) {
    private static final int POINTS = 40;
    private static final double SAME = 1e-9;

    /** A dip of less than this share of the curve's rise, or of CPUE, is not worth a warning. */
    private static final double LEAST_DIP = 0.05;

    /**
     * The curve during some time steps.
     *
     * @param when empty if it is the only line
     * @param values multipliers, or differences for a family with no log scale
     * @param level the records that it stands for, if it is for one level of a factor
     */
    public record Line(String when, List<Summary> values, Optional<BitSet> level) {
        Line(String when, List<Summary> values) {
            this(when, values, Optional.empty());
        }
    }

    /** Returns the curve of each of a model's covariates. */
    static List<EffectCurve> all(CatchModel model, Fit fit, Notes notes, Progress progress) {
        List<EffectCurve> curves = new ArrayList<>();
        for (ModelCovariate covariate : ModelCovariate.of(model)) {
            try {
                curves.add(of(covariate, model, fit, progress));
            } catch (InputException e) {
                // Varied on its own, a column can take another that is made from it where no record has been.
                notes.remark("There is no effect curve for " + covariate.name()
                        + ", since the model cannot predict all along it with the other columns held.");
            }
        }
        return curves;
    }

    private static EffectCurve of(ModelCovariate covariate, CatchModel model, Fit fit, Progress progress) {
        Records records = model.study().records();
        int[] rows = covariate.factor()
                ? Combinations.of(List.of(covariate.values()), records.size()).firstRow()
                : across(covariate.values());
        Table values = records.covariates()
                .withoutColumns()
                .plus(covariate.name(), covariate.values())
                .select(rows);
        List<Line> lines = covariate
                .modifier(model)
                .map(other -> CurveSlice.of(other).stream()
                        .flatMap(slice -> lines(covariate, slice, values, model, fit, progress))
                        .toList())
                .orElseGet(() -> lines(covariate, values, model, fit, progress));
        return new EffectCurve(covariate, values.column(0), lines);
    }

    /** A level's lines are blank beyond the range of its own records. */
    private static Stream<Line> lines(
            ModelCovariate covariate, CurveSlice slice, Table values, CatchModel model, Fit fit, Progress progress) {
        int[] within = slice.covered(covariate, values.column(0));
        Summary blank = new Summary(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        List<Line> lines = within.length == 0
                ? List.of()
                : lines(covariate, slice.addTo(values.select(within)), model, fit, progress);
        return lines.stream()
                .map(line -> new Line(
                        slice.label() + (line.when().isEmpty() ? "" : " (" + line.when() + ")"),
                        IntStream.range(0, values.size())
                                .map(row -> Arrays.binarySearch(within, row))
                                .mapToObj(own -> own < 0 ? blank : line.values().get(own))
                                .toList(),
                        slice.level()));
    }

    private static List<Line> lines(
            ModelCovariate covariate, Table values, CatchModel model, Fit fit, Progress progress) {
        // A prediction has one dispersion, so where records have several, the points go one at a time.
        List<Table> pieces = model.study().analysis().find(ModelKeys.DISPERSION).isEmpty()
                ? List.of(values)
                : IntStream.range(0, values.size())
                        .mapToObj(row -> values.select(new int[] {row}))
                        .toList();
        IntFunction<List<Places>> places = time -> pieces.stream()
                .map(piece -> model.designs().atStandardSets(time, piece))
                .toList();
        List<String> times = model.study().records().times().labels();
        IntervalLevel interval = IntervalLevel.of(model.study().analysis());
        int[] starts = changes(places, fit, times.size());
        if (covariate.factor()) {
            int[] steps = starts.length == 1
                    ? new int[] {times.size() / 2}
                    : IntStream.range(0, times.size()).toArray();
            return List.of(
                    new Line("", summarise(Arrays.stream(steps).mapToObj(places).toList(), fit, interval, progress)));
        }
        return IntStream.range(0, starts.length)
                .mapToObj(k -> {
                    int last = (k + 1 < starts.length ? starts[k + 1] : times.size()) - 1;
                    return new Line(
                            starts.length == 1
                                    ? ""
                                    : Period.of(times, starts[k], last).text(),
                            summarise(List.of(places.apply((starts[k] + last) / 2)), fit, interval, progress));
                })
                .toList();
    }

    /**
     * Picks records whose values are spread evenly over the range. Values in between might make levels that none has.
     */
    private static int[] across(Column column) {
        double[] values =
                IntStream.range(0, column.size()).mapToDouble(column::number).toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double step = (range.getMax() - range.getMin()) / (POINTS - 1);
        // The least value in each step of the range, and the greatest value by itself.
        int[] least = new int[POINTS];
        Arrays.fill(least, -1);
        for (int row = 0; row < values.length; row++) {
            if (Double.isFinite(values[row])) {
                int k = values[row] == range.getMax()
                        ? POINTS - 1
                        : Math.min(POINTS - 2, (int) ((values[row] - range.getMin()) / step));
                least[k] = least[k] < 0 || values[row] < values[least[k]] ? row : least[k];
            }
        }
        return Arrays.stream(least).filter(row -> row >= 0).toArray();
    }

    /** Returns the time steps at which the shape of any predictor along the curve changes, and the first. */
    private static int[] changes(IntFunction<List<Places>> places, Fit fit, int times) {
        List<Part> parts = fit.family().parts();
        List<double[]> shapes = IntStream.range(0, times)
                .mapToObj(places)
                .map(pieces -> IntStream.range(0, parts.size())
                        .mapToObj(part -> {
                            double[] latent = fit.posteriors()
                                    .get(fit.modelOf(parts.get(part)))
                                    .latent()[0];
                            return centred(pieces.stream()
                                    .flatMapToDouble(piece -> IntStream.range(0, piece.size())
                                            .mapToDouble(row -> piece.designs()
                                                    .get(part)
                                                    .rest()
                                                    .dot(row, latent)))
                                    .toArray());
                        })
                        .reduce(Vectors::join)
                        .orElseThrow())
                .toList();
        return IntStream.range(0, times)
                .filter(t -> t == 0 || Vectors.largest(Vectors.plus(shapes.get(t), -1, shapes.get(t - 1))) > SAME)
                .toArray();
    }

    private static double[] centred(double[] values) {
        double mean = StatUtils.mean(values);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    /** Summarises the curve, with CPUE averaged over some times. Each has the same pieces. */
    private static List<Summary> summarise(
            List<List<Places>> times, Fit fit, IntervalLevel interval, Progress progress) {
        List<DrawEvaluator> evaluators = IntStream.range(0, times.get(0).size())
                .mapToObj(piece -> new DrawEvaluator(
                        fit, times.stream().map(pieces -> pieces.get(piece)).toList()))
                .toList();
        double[][] draws = IntStream.range(0, fit.draws())
                .mapToObj(draw -> {
                    progress.check();
                    evaluators.forEach(evaluator -> evaluator.evaluate(draw));
                    return centred(evaluators.stream()
                            .map(DrawEvaluator::level)
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
                })
                .toArray(double[][]::new);
        LevelScale scale = fit.family().scale();
        return IntStream.range(0, draws[0].length)
                .mapToObj(point -> interval.summarise(
                        Arrays.stream(draws).mapToDouble(draw -> draw[point]).toArray()))
                .map(level -> new Summary(
                        scale.effect(level.mean()),
                        level.sd(),
                        scale.effect(level.lower()),
                        scale.effect(level.upper())))
                .toList();
    }

    /**
     * Fish have a best depth, so a curve that is lowest in the middle usually means that too few depths were fished.
     */
    void warnIfOpensUpward(Notes.Grade grade, Notes notes) {
        if (covariate.factor() || !Names.fold(covariate.name()).equals(HabitatSource.DEPTH)) {
            return;
        }
        List<String> when = lines.stream()
                .filter(line -> {
                    double[] means = line.values().stream()
                            .mapToDouble(Summary::mean)
                            .filter(mean -> !Double.isNaN(mean))
                            .toArray();
                    double least = StatUtils.min(means);
                    return means.length > 0
                            && Math.min(means[0], means[means.length - 1]) - least > LEAST_DIP * Math.abs(least);
                })
                .map(Line::when)
                .toList();
        if (!when.isEmpty()) {
            notes.warn(
                    grade,
                    "The depth curve opens upward" + (lines.size() == 1 ? "" : " in " + Names.list(when))
                            + ", so it predicts the most fish at the shallowest and deepest ground."
                            + " The records may hold too little contrast in depth."
                            + " Use one curve for more years, or a straight line.");
        }
    }
}
