package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.engine.internal.ArrayMath;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/** The chance that CPUE has fallen at each point. */
public final class Decline {
    /** Two CPUEs that differ by less than this share differ only by rounding, and count as half a fall. */
    private static final double ROUNDING = 1e-12;

    /** A block's design is used for this many draws in a row, while it is in the cache. */
    private static final int DRAWS_AT_ONCE = 8;
    /** Points that cannot be split into blocks have their draws split into this many lots. */
    private static final int LOTS = 4;

    /** The points at some time, and for each draw the weight of their CPUE in the earlier and in the later mean. */
    public record Contribution(Places places, double[] before, double[] after) {}

    private Decline() {}

    /**
     * Returns the share of the draws in which a point's mean CPUE over some later times is below that over earlier
     * ones.
     *
     * @param before the points at each of the earlier times, under each setting
     */
    public static double[] chance(
            Fit fit, List<Places> before, List<Places> after, Workers workers, Progress progress) {
        double[] none = new double[fit.draws()];
        double[] early = Vectors.filled(fit.draws(), 1.0 / before.size());
        double[] late = Vectors.filled(fit.draws(), 1.0 / after.size());
        return chance(
                fit,
                Stream.concat(
                                before.stream().map(places -> new Contribution(places, early, none)),
                                after.stream().map(places -> new Contribution(places, none, late)))
                        .toList(),
                workers,
                progress);
    }

    /** Returns the same where the two means are weighted sums. */
    public static double[] chance(Fit fit, List<Contribution> all, Workers workers, Progress progress) {
        double[] chance = new double[all.get(0).places.size()];
        boolean whole = all.stream().anyMatch(one -> one.places.simulates());
        int size = whole ? chance.length : ArrayMath.BLOCK;
        int lots = whole ? LOTS : 1;
        List<double[]> falls = workers.map(lots * ((chance.length + size - 1) / size), task -> {
            int from = task / lots * size;
            Block block = new Block(fit, all, from, Math.min(chance.length, from + size));
            for (int first = task % lots * DRAWS_AT_ONCE; first < fit.draws(); first += lots * DRAWS_AT_ONCE) {
                progress.check();
                block.add(first, Math.min(DRAWS_AT_ONCE, fit.draws() - first));
            }
            return block.falls;
        });
        for (int task = 0; task < falls.size(); task++) {
            for (int i = 0; i < falls.get(task).length; i++) {
                chance[task / lots * size + i] += falls.get(task)[i];
            }
        }
        Arrays.setAll(chance, i -> chance[i] / fit.draws());
        return chance;
    }

    /** Counts the falls at a range of the points. */
    private static final class Block {
        private final List<Contribution> all;
        private final List<Setting> settings;
        private final double[][] before;
        private final double[][] after;
        private final double[] falls;

        Block(Fit fit, List<Contribution> all, int from, int to) {
            this.all = all;
            Expectations expectations = new Expectations(fit);
            settings = all.stream()
                    .map(one -> new Setting(expectations, one.places, from, to))
                    .toList();
            before = new double[DRAWS_AT_ONCE][to - from];
            after = new double[DRAWS_AT_ONCE][to - from];
            falls = new double[to - from];
        }

        void add(int first, int count) {
            for (int k = 0; k < settings.size(); k++) {
                for (int d = 0; d < count; d++) {
                    double[] cpue = settings.get(k).evaluate(first + d);
                    addUnlessZero(before[d], all.get(k).before[first + d], cpue);
                    addUnlessZero(after[d], all.get(k).after[first + d], cpue);
                }
            }
            for (int d = 0; d < count; d++) {
                count(before[d], after[d]);
                Arrays.fill(before[d], 0);
                Arrays.fill(after[d], 0);
            }
        }

        private static void addUnlessZero(double[] mean, double weight, double[] cpue) {
            if (weight != 0) {
                ArrayMath.add(mean, weight, cpue);
            }
        }

        private void count(double[] from, double[] to) {
            for (int i = 0; i < falls.length; i++) {
                falls[i] += fall(from[i], to[i]);
            }
        }
    }

    /** Returns 1 if a CPUE has fallen, 0 if it has risen, and a half if it is the same. */
    public static double fall(double from, double to) {
        return Math.abs(to - from) <= ROUNDING * Math.abs(from) ? 0.5 : to < from ? 1 : 0;
    }
}
