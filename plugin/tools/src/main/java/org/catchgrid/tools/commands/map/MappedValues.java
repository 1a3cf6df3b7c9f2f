package org.catchgrid.tools.commands.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.present.report.MapKind;
import org.catchgrid.tools.results.index.DeclineMap;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.model.FieldPeriods;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.TimeSteps;

/** The values to map, at the prediction points, with one scale for them all. */
record MappedValues(MappedValues.Words words, MappedValues.Span span, Scale scale, List<MappedValues.Values> maps) {
    /** The title, the caption and the legend's heading for a quantity. */
    record Words(String title, String caption, String heading) {}

    /**
     * The time of all the maps together.
     *
     * @param asked the time steps that were asked for, which name a single map's files
     * @param shown for the title: longer, if the maps are of a field that lasts beyond those steps
     */
    record Span(String asked, String shown) {}

    /**
     * One map's values.
     *
     * @param masked with {@link Scale#MASKED} on confidential ground
     * @param cv the standard deviation of the draws of CPUE divided by their mean
     */
    record Values(String time, double[] masked, double[] cv) {}

    private record Predicted(Surface surface, double[] cv) {}

    /**
     * Predicts what the settings ask for.
     *
     * @throws InputException if the fit has no such map
     */
    static MappedValues of(PublishableFit fit, Workers workers, Progress progress) {
        return switch (fit.arguments().get(MapKeys.QUANTITY)) {
            case CPUE -> of(fit, MapKind.CPUE, workers, progress);
            case EFFECT -> of(fit, MapKind.EFFECT, workers, progress);
            case VARIANCE -> of(fit, MapKind.VARIANCE, workers, progress);
            case DECLINE -> decline(fit, workers, progress);
        };
    }

    private static MappedValues of(PublishableFit fit, MapKind kind, Workers workers, Progress progress) {
        Arguments arguments = fit.arguments();
        if (kind == MapKind.EFFECT && fit.saved().model().fields().isEmpty()) {
            throw arguments.fault(
                    MapKeys.QUANTITY, "The model has no spatial field, so it has no spatial effect. Map CPUE instead.");
        }
        TimeSteps times = fit.times();
        boolean sheet = arguments.get(MapKeys.LAYOUT) == MapKeys.Layout.SHEET;
        int[] steps = arguments
                .find(MapKeys.TIME)
                .map(period -> arguments.using(MapKeys.TIME, () -> period.steps(times.labels())))
                .orElse(
                        sheet
                                ? IntStream.range(0, times.size()).toArray()
                                : new int[] {fit.study().records().lastWholeStep()});
        // A field that lasts, or changes only between blocks of years, has one map for each of its periods.
        FieldPeriods fields = new FieldPeriods(fit.saved().model());
        int[] distinct = fields.oneOfEach(steps, fit.study().records().wholeSteps());
        boolean byField = kind == MapKind.EFFECT && (sheet || distinct.length == 1);
        List<int[]> periods = sheet || byField
                ? Arrays.stream(byField ? distinct : steps)
                        .mapToObj(step -> new int[] {step})
                        .toList()
                : List.of(steps);
        String asked = (steps.length > 1 && !sheet ? "mean of " : "") + IndexPlan.name(steps, times);
        IntFunction<String> name = step -> byField ? fields.name(step) : sheet ? times.marked(step) : asked;
        List<Progress> shares = progress.split(periods.size());
        List<Predicted> all = workers.map(periods.size(), i -> predict(fit, periods.get(i), shares.get(i)));
        LevelScale levels = fit.saved().fit().family().scale();
        Words words = words(kind, new AxisLabels(fit.study()), levels instanceof LevelScale.Log);
        return new MappedValues(
                new Words(
                        words.title(),
                        words.caption() + (byField ? fields.caveat(distinct) : caveat(steps, times)),
                        words.heading()),
                new Span(asked, byField ? fields.name(steps[0], steps[steps.length - 1]) : asked),
                kind.scale(all.stream().map(Predicted::surface).toList(), levels),
                IntStream.range(0, all.size())
                        .mapToObj(i -> new Values(
                                name.apply(periods.get(i)[0]),
                                fit.privacy().maskPrediction(kind.of(all.get(i).surface()), periods.get(i)),
                                all.get(i).cv()))
                        .toList());
    }

    private static String caveat(int[] steps, TimeSteps times) {
        List<String> unobserved = times.labels(
                Arrays.stream(steps).filter(step -> !times.isObserved(step)).toArray());
        return unobserved.isEmpty()
                ? ""
                : " There are no records from " + Names.list(unobserved)
                        + ", so the prediction for then is the model's alone.";
    }

    private static Words words(MapKind kind, AxisLabels labels, boolean log) {
        String name = labels.quantity().equals("CPUE") ? "CPUE" : "chance";
        return switch (kind) {
            case CPUE ->
                new Words(
                        "Predicted " + name, "What a standard set is expected to catch at each place.", labels.cpue());
            case EFFECT ->
                new Words(
                        "Spatial effect on " + name,
                        "How each place differs from what its habitat would suggest."
                                + " The middle colour is average ground,"
                                + " or ground of which nothing is known.",
                        log ? "Multiplier of " + name : "Difference (" + labels.unit() + ")");
            case VARIANCE ->
                new Words(
                        "Uncertainty of predicted " + name,
                        "The variance of the prediction. Dark ground is least known.",
                        log ? "Variance of log " + name : "Variance (" + labels.unit() + ")²");
        };
    }

    private static Predicted predict(PublishableFit publishable, int[] period, Progress progress) {
        Fit fit = publishable.saved().fit();
        int points = publishable.study().domain().ground().size();
        Surface.Builder builder = new Surface.Builder(fit, points);
        double[] squares = new double[points];
        new DrawEvaluator(fit, publishable.saved().model().designs().overGround(period))
                .stream(progress, builder, (draw, at) -> {
                    double[] cpue = at.cpue();
                    Arrays.setAll(squares, i -> squares[i] + cpue[i] * cpue[i]);
                });
        Surface surface = builder.build();
        double n = fit.draws();
        progress.report("Predicting", 1);
        // CV² = (Σ x² / mean² − n) / (n − 1). The digits that this loses matter only for a CV far too small to hatch.
        return new Predicted(
                surface,
                IntStream.range(0, points)
                        .mapToDouble(i -> squares[i] == 0
                                ? 0
                                : Math.sqrt(Math.max(0, squares[i] / Math.pow(surface.cpue()[i], 2) - n) / (n - 1)))
                        .toArray());
    }

    /** Maps the chance of a decline. A probability already expresses uncertainty, so this map is never hatched. */
    private static MappedValues decline(PublishableFit fit, Workers workers, Progress progress) {
        Arguments arguments = fit.arguments();
        if (arguments.get(MapKeys.LAYOUT) == MapKeys.Layout.SHEET
                || arguments.find(MapKeys.TIME).isPresent()) {
            throw arguments.fault(
                    MapKeys.QUANTITY,
                    "The chance of a decline is one map, of two periods. Give those, and no year or sheet.");
        }
        IndexPlan.Change change = fit.change()
                .orElseThrow(() -> arguments.fault(
                        MapKeys.QUANTITY,
                        fit.times().size() == 1
                                ? "The fit has only one time step, so nothing can decline. Map CPUE instead."
                                : "Only one time step has all its months. Give the two periods to compare."));

        double[] chance = DeclineMap.of(fit.saved().model(), fit.saved().fit(), change, workers, progress);
        return new MappedValues(
                new Words(
                        "Chance of a decline",
                        "The probability that the mean prediction is lower in the later period."
                                + " Near 0.5 the records cannot tell."
                                + " It says nothing of the size of the change.",
                        "Chance (0 to 1)"),
                new Span(change.describe(fit.times()), change.describe(fit.times())),
                Scale.ofChance(),
                List.of(new Values(
                        change.describe(fit.times()),
                        fit.privacy()
                                .maskPrediction(fit.privacy().maskPrediction(chance, change.before()), change.after()),
                        new double[chance.length])));
    }
}
