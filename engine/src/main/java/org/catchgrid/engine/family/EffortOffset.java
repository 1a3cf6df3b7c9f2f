package org.catchgrid.engine.family;

import java.util.Arrays;
import org.catchgrid.engine.sparse.Vectors;

/** Effort as an offset: {@code log(effort)} added to one predictor. */
final class EffortOffset {
    private EffortOffset() {}

    /** Returns the offsets of a response with {@code predictors} predictors, of which {@code target} takes effort. */
    static double[] offsets(Catches catches, int predictors, int target) {
        double[] offsets = new double[predictors * catches.size()];
        for (int record = 0; record < catches.size(); record++) {
            offsets[predictors * record + target] = Math.log(catches.effort()[record]);
        }
        return offsets;
    }

    /** Returns a copy of one record's predictors with its offset added. */
    static double[] added(double[] eta, int target, double effort) {
        double[] sum = eta.clone();
        sum[target] += Math.log(effort);
        return sum;
    }

    /** Returns {@code log(total catch / total effort)}. If nothing was caught, half a unit stands in. */
    static double logRate(Catches catches) {
        double total = Vectors.sum(catches.amount());
        return catches.size() == 0 ? 0 : Math.log((total > 0 ? total : 0.5) / Vectors.sum(catches.effort()));
    }

    /** Returns the log of the rate of encounters at which a record of mean effort has a catch as often as these do. */
    static double logEncounterRate(Catches catches) {
        // The half keeps the rate finite when all catches, or none, are zero.
        double present = (Arrays.stream(catches.amount()).filter(a -> a > 0).count() + 0.5) / (catches.size() + 1);
        return Math.log(-Math.log1p(-present)
                / Arrays.stream(catches.effort()).average().orElse(1));
    }
}
