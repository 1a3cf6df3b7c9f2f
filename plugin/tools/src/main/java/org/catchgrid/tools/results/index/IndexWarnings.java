package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.Percentiles;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.results.model.AlikeSteps;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Extrapolation;
import org.catchgrid.tools.results.model.FormulaFields;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;
import org.catchgrid.tools.study.records.TimeSteps;

/** Warns where an index may not mean what it seems to. */
public final class IndexWarnings {
    /**
     * If a hundredth of the draws make up this share of an index, it is very uncertain: for a lognormal, the sd of its
     * log is over 1. At the second share, that sd is over 1.6, and the mean cannot be estimated from the draws.
     */
    private static final double SKEWED = 0.1;

    private static final double RESTS_ON_FEW_DRAWS = 0.25;

    /** The shares of an index from unsupported ground at which it needs care, and at which it is mostly a guess. */
    private static final double MUCH_EXTRAPOLATED = 0.2;

    private static final double MOSTLY_EXTRAPOLATED = 2.0 / 3;

    /** An index is fragile if this share of it comes from a hundredth of the ground. */
    private static final double MOST_FROM_LITTLE_GROUND = 0.5;

    private IndexWarnings() {}

    /** Looks at the mean index, and returns false if it cannot be estimated from the draws. */
    public static boolean warn(CatchModel model, IndexPlan plan, Indices.Forecast forecast, Notes notes) {
        Study study = model.study();
        double[][] draws = forecast.meanDraws();
        boolean estimable = true;
        if (model.family().scale() instanceof LevelScale.Log) {
            estimable = warnIfFragile(study, model.designs().extrapolation(), forecast, notes);
            warnIfExtrapolated(study, extrapolatedShares(model, plan, forecast), notes);
        }
        if (Arrays.stream(forecast.index(Indices.MEAN).trend()).allMatch(Double::isNaN)) {
            notes.warn(UserMessage.of(
                            "The index can be zero or less in its base period, so the relative index is left blank."
                                    + " Use the estimates as they are, or give another ")
                    .key(IndexKeys.RELATIVE_TO)
                    .text("."));
        }
        // A flat index would pass for a steady stock.
        if (draws.length > 1 && Arrays.stream(draws).allMatch(atTime -> Arrays.equals(atTime, draws[0]))) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    "No term changes with the time step, so the index is flat whatever the stock did. Add + "
                            + study.records().time() + " to the formula.");
        } else if (draws.length > 1 && onlyPatternChanges(model)) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    "Only the spatial field changes with the time step, and it averages zero in each, so the index is"
                            + " flat, or nearly so, whatever the stock did. Add + "
                            + study.records().time() + " to the formula.");
        }
        return estimable;
    }

    /** A field on the cells sums to zero in each time step, so it can move the stock about but not change its level. */
    private static boolean onlyPatternChanges(CatchModel model) {
        List<Expression.Call> changing =
                model.fields().stream().filter(FormulaFields::changesInTime).toList();
        return !changing.isEmpty()
                && changing.stream().allMatch(FormulaFields::sumsToZero)
                && !model.designs()
                        .changesApartFromFields(
                                AlikeSteps.separable(model, model.designs().main()));
    }

    /** Returns the share of the mean index at each time that comes from ground which the records do not support. */
    public static double[] extrapolatedShares(CatchModel model, IndexPlan plan, Indices.Forecast forecast) {
        Extrapolation beyond = model.designs().extrapolation();
        return forecast.surfaces().stream()
                .mapToDouble(surface -> beyond.shareOf(plan.weights(), surface.cpue()))
                .toArray();
    }

    private static void warnIfExtrapolated(Study study, double[] shares, Notes notes) {
        TimeSteps times = study.records().times();
        double[] observed = Vectors.select(shares, times.observed());
        double most = StatUtils.max(observed);
        if (most > MUCH_EXTRAPOLATED) {
            String when = times.marked(Arrays.stream(times.observed())
                    .filter(t -> shares[t] == most)
                    .findFirst()
                    .orElseThrow());
            notes.warn(
                    StatUtils.mean(observed) > MOSTLY_EXTRAPOLATED ? Notes.Grade.SEVERE : Notes.Grade.CAUTION,
                    UserMessage.of("Up to " + Math.round(100 * most) + "% of the index (in " + when
                                    + ") comes from ground that is far from every record, or at"
                                    + " depths not fished nearby. The raster of extrapolation"
                                    + " shows where. To leave that ground out, give a smaller ")
                            .key(DomainKeys.AREA)
                            .text("."));
        }
    }

    /** An index that is the work of a few draws or a little ground bears the mark of extrapolation. */
    private static boolean warnIfFragile(Study study, Extrapolation beyond, Indices.Forecast forecast, Notes notes) {
        TimeSteps times = study.records().times();
        double[] km2 = study.domain().ground().km2();
        Function<IntPredicate, int[]> when =
                test -> Arrays.stream(times.observed()).filter(test).toArray();
        UserMessage remedy = UserMessage.of(
                        " The model is probably predicting beyond the depths or places where the catches were."
                                + " Narrow the records' depths with ")
                .key(RecordKeys.WHERE, "'where'")
                .text(", keep to fished cells, or use the median index.");
        double[][] draws = forecast.meanDraws();
        double[] fromFew = Arrays.stream(draws)
                .mapToDouble(atTime -> topShare(atTime, Vectors.filled(atTime.length, 1)))
                .toArray();
        warnIfVague(times, fromFew, notes);
        // Where nothing was caught the index is only an upper limit, which has its own warning.
        double[] caught =
                study.records().sumByTime(record -> study.records().catches().amount()[record]);

        int[] byDraws =
                when.apply(t -> caught[t] > 0 && !(fromFew[t] <= RESTS_ON_FEW_DRAWS && holdsItsEstimate(draws[t])));
        int[] skewed = when.apply(t -> caught[t] > 0 && fromFew[t] > SKEWED);
        if (byDraws.length > 0) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    UserMessage.of("The mean index rests on a few extreme draws in " + times.marked(byDraws)
                                    + ", so it has not converged."
                                    + peak(study, forecast.surfaces().get(byDraws[0])))
                            .plus(remedy));
        } else if (skewed.length > 0) {
            notes.warn(UserMessage.of(
                            "The mean index is very uncertain in " + times.marked(skewed) + ", with a long upper tail."
                                    + peak(study, forecast.surfaces().get(skewed[0])))
                    .plus(remedy));
        }
        int[] byGround = when.apply(t -> topShare(forecast.surfaces().get(t).cpue(), km2) > MOST_FROM_LITTLE_GROUND);
        if (byGround.length > 0) {
            Surface first = forecast.surfaces().get(byGround[0]);
            int top = highest(first.cpue());
            boolean borneOut = first.cpue()[top] <= beyond.bestNearby()[top];
            notes.warn(UserMessage.of("Over half of the mean index comes from a hundredth of the ground in "
                            + times.marked(byGround) + "." + peak(study, first))
                    .plus(
                            borneOut
                                    ? UserMessage.of(" Catches there bear that out, so the index rests on a few"
                                            + " large catches. Check that they are right, and compare the"
                                            + " median index.")
                                    : remedy));
        }
        return byDraws.length == 0;
    }

    /** A vague forecast says nothing against the fit. */
    private static void warnIfVague(TimeSteps times, double[] fromFew, Notes notes) {
        int[] vague = Arrays.stream(times.unobserved())
                .filter(t -> fromFew[t] > SKEWED)
                .toArray();
        if (vague.length > 0) {
            notes.warn(UserMessage.of("The model can say little of " + times.marked(vague)
                            + ", and a long upper tail lifts the estimate there."
                            + " Quote the interval, or keep nearer to the records in ")
                    .key(IndexKeys.TIMES)
                    .text("."));
        }
    }

    /** The margin is for rounding, where every draw is the same. */
    private static boolean holdsItsEstimate(double[] draws) {
        Index.Value value = Index.Value.of(draws, IntervalLevel.USUAL);
        return value.estimate() >= value.lower() * (1 - 1e-9) && value.estimate() <= value.upper() * (1 + 1e-9);
    }

    private static int highest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }

    /** Says where the prediction is highest. */
    private static String peak(Study study, Surface surface) {
        PredictionGrid ground = study.domain().ground();
        int point = highest(surface.cpue());
        int cell = ground.cell()[point];
        Sites place = ground.sites().select(new int[] {point}).in(Crs.wgs84());
        long records = Arrays.stream(study.domain().cellOfRecord())
                .filter(own -> own == cell)
                .count();
        return " It is highest in cell " + (cell + 1) + " (longitude " + Numbers.format(place.x()[0], 5) + ", latitude "
                + Numbers.format(place.y()[0], 4)
                + (ground.habitat().has(HabitatSource.DEPTH)
                        ? ", depth " + Numbers.format(ground.habitat().numbers(HabitatSource.DEPTH)[point], 3)
                        : "")
                + "), whose records number " + records + ".";
    }

    /** Returns the share of a weighted total that comes from the hundredth of the weight with the largest values. */
    private static double topShare(double[] values, double[] weights) {
        double room = Arrays.stream(weights).sum() / 100;
        double top = 0;
        // Sorting a million boxed points is slow, and only those above this limit can count.
        Percentiles limit = new Percentiles(1, weights, 0.98);
        limit.see(0, values);
        double least = limit.at(0.98)[0];
        for (int i : IntStream.range(0, values.length)
                .filter(i -> !(values[i] < least))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .toList()) {
            double taken = Math.min(room, weights[i]);
            top += taken * values[i];
            room -= taken;
        }
        return top == 0 ? 0 : top / Vectors.dot(values, weights);
    }
}
