package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/** The chance that CPUE has fallen at each point. */
public final class Decline {
    /** Two CPUEs that differ by less than this share differ only by rounding, and count as half a fall. */
    private static final double ROUNDING = 1e-12;

    private Decline() {}

    /**
     * Returns the share of the draws in which a point's mean CPUE over some later times is below that over earlier
     * ones.
     *
     * @param before the points at each of the earlier times, under each setting
     */
    public static double[] chance(
            Fit fit, List<Places> before, List<Places> after, Workers workers, Progress progress) {
        int pieces = 4;
        double[] chance = new double[before.get(0).size()];
        workers.map(pieces, piece -> {
                    DrawEvaluator early = new DrawEvaluator(fit, before);
                    DrawEvaluator late = new DrawEvaluator(fit, after);
                    double[] falls = new double[chance.length];
                    for (int draw = piece; draw < fit.draws(); draw += pieces) {
                        progress.check();
                        double[] from = early.evaluate(draw);
                        double[] to = late.evaluate(draw);
                        for (int i = 0; i < falls.length; i++) {
                            falls[i] += Math.abs(to[i] - from[i]) <= ROUNDING * Math.abs(from[i])
                                    ? 0.5
                                    : to[i] < from[i] ? 1 : 0;
                        }
                    }
                    return falls;
                })
                .forEach(falls -> Vectors.add(chance, 1, falls));
        Arrays.setAll(chance, i -> chance[i] / fit.draws());
        return chance;
    }
}
