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
                            falls[i] += fall(from[i], to[i]);
                        }
                    }
                    return falls;
                })
                .forEach(falls -> Vectors.add(chance, 1, falls));
        Arrays.setAll(chance, i -> chance[i] / fit.draws());
        return chance;
    }

    /** Returns 1 if a CPUE has fallen, 0 if it has risen, and a half if it is the same. */
    public static double fall(double from, double to) {
        return Math.abs(to - from) <= ROUNDING * Math.abs(from) ? 0.5 : to < from ? 1 : 0;
    }
}
