package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.IndexKeys;

/** The prediction above which ground counts as occupied. A prediction is never zero, so there must be such a limit. */
public final class OccupiedThreshold {
    private OccupiedThreshold() {}

    /** Returns the analysis's threshold, or else the default, in the units of the prediction. */
    public static double of(CatchModel model) {
        return model.study().analysis().find(IndexKeys.OCCUPIED_ABOVE).orElseGet(() -> Numbers.round(low(model), 12));
    }

    /**
     * A prediction is a mean over sets, empty ones included, so for a rare species it is far below even a small catch.
     * The small catch is therefore multiplied by the share of records that have one.
     */
    private static double low(CatchModel model) {
        Catches catches = model.study().indexCatches();
        if (Families.name(model.study()).predictsChance()) {
            return Math.min(
                    0.5,
                    IntStream.range(0, catches.size())
                            .mapToDouble(record -> model.family().observed(catches, record))
                            .average()
                            .orElseThrow());
        }
        double[] cpue =
                IntStream.range(0, catches.size()).mapToDouble(catches::cpue).toArray();
        Percentile tenth = new Percentile(10).withEstimationType(Percentile.EstimationType.R_7);
        double ofAll = tenth.evaluate(cpue);
        double[] caught = Arrays.stream(cpue).filter(value -> value != 0).toArray();
        return ofAll != 0 || caught.length == 0 ? ofAll : tenth.evaluate(caught) * caught.length / cpue.length;
    }
}
