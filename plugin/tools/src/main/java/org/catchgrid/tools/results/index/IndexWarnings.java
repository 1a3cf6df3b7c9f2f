package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.Percentiles;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;

/** Warns where an index may not mean what it seems to. */
public final class IndexWarnings {
    /** An index is fragile if this share of it comes from a hundredth of the draws, or of the ground. */
    private static final double MOST_FROM_FEW_DRAWS = 0.1;

    private static final double MOST_FROM_LITTLE_GROUND = 0.5;

    private IndexWarnings() {}

    /** Looks at the mean index. */
    public static void warn(Study study, LevelScale scale, Indices.Forecast forecast, Notes notes) {
        double[][] draws = forecast.meanDraws();
        if (scale instanceof LevelScale.Log) {
            warnIfFragile(study, forecast, notes);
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
            notes.warn("No term changes with the time step, so the index is flat whatever the stock did. Add + "
                    + study.records().time() + " to the formula.");
        }
    }

    /** An index that is the work of a few draws or a little ground bears the mark of extrapolation. */
    private static void warnIfFragile(Study study, Indices.Forecast forecast, Notes notes) {
        List<String> times = study.records().times().labels();
        double[] km2 = study.domain().ground().km2();
        Function<IntPredicate, int[]> when =
                test -> IntStream.range(0, times.size()).filter(test).toArray();
        Function<int[], String> names =
                steps -> Names.list(Arrays.stream(steps).mapToObj(times::get).toList());
        UserMessage remedy = UserMessage.of(
                        " The model is probably predicting beyond the depths or places where the catches were."
                                + " Narrow the records' depths with ")
                .key(RecordKeys.WHERE, "'where'")
                .text(", keep to fished cells, or use the median index.");
        double[][] draws = forecast.meanDraws();
        int[] byDraws =
                when.apply(t -> !(topShare(draws[t], Vectors.filled(draws[t].length, 1)) <= MOST_FROM_FEW_DRAWS));
        if (byDraws.length > 0) {
            notes.warn(UserMessage.of("The mean index rests on a few extreme draws in " + names.apply(byDraws) + "."
                            + peak(study, forecast.surfaces().get(byDraws[0])))
                    .plus(remedy));
        }
        int[] byGround = when.apply(t -> topShare(forecast.surfaces().get(t).cpue(), km2) > MOST_FROM_LITTLE_GROUND);
        if (byGround.length > 0) {
            notes.warn(UserMessage.of("Over half of the mean index comes from a hundredth of the ground in "
                            + names.apply(byGround) + "."
                            + peak(study, forecast.surfaces().get(byGround[0])))
                    .plus(remedy));
        }
    }

    /** Says where the prediction is highest. */
    private static String peak(Study study, Surface surface) {
        PredictionGrid ground = study.domain().ground();
        double[] cpue = surface.cpue();
        int point = IntStream.range(0, cpue.length)
                .reduce((a, b) -> cpue[b] > cpue[a] ? b : a)
                .orElseThrow();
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
