package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;

/** Shares stations among strata. */
public final class Allocation {
    private Allocation() {}

    /**
     * Returns the whole numbers within limits that minimise {@code Σ size² / n}, by giving each station in turn to the
     * stratum where it lowers that sum most. The limits come before the total: the counts add up to less than it if
     * {@code most} does, and to more if {@code least} does.
     */
    static int[] of(double[] sizes, int total, int[] least, int[] most) {
        int[] counts = least.clone();
        for (int given = Arrays.stream(least).sum(); given < total; given++) {
            IntStream.range(0, sizes.length)
                    .filter(h -> counts[h] < most[h])
                    .boxed()
                    .max(Comparator.<Integer, Boolean>comparing(h -> counts[h] == 0)
                            .thenComparingDouble(h -> sizes[h] / Math.sqrt(Math.max(1, counts[h] * (counts[h] + 1.0)))))
                    .ifPresent(h -> counts[h]++);
        }
        return counts;
    }

    /** Returns each stratum's open area, in km². */
    public static double[] km2(Rules rules) {
        return rules.quotas().split(rules.open()).stream()
                .mapToDouble(own -> Vectors.sum(Vectors.select(rules.km2(), own)))
                .toArray();
    }

    /**
     * Returns the standard deviation of the CPUE of a station placed at random in each stratum's open ground; 0 if it
     * has none.
     */
    public static double[] sd(Rules rules, Outlook outlook) {
        return rules.quotas().split(rules.open()).stream()
                .mapToDouble(own -> {
                    double[] km2 = Vectors.select(rules.km2(), own);
                    double[] shares = Vectors.times(1 / Vectors.sum(km2), km2);
                    double mean = Vectors.dot(shares, Vectors.select(outlook.cpue(), own));
                    return Math.sqrt(Vectors.dot(
                            shares,
                            Arrays.stream(own)
                                    .mapToDouble(site -> Math.pow(outlook.cpue()[site] - mean, 2)
                                            + Math.pow(outlook.catchSd()[site], 2))
                                    .toArray()));
                })
                .toArray();
    }

    /**
     * Returns Neyman's allocation of the stations that are not fixed, in proportion to area times standard deviation,
     * within the rules' counts.
     *
     * @param count the number of stations, including the fixed ones
     */
    public static int[] neyman(Rules rules, double[] sd, int count) {
        double[] sizes = km2(rules);
        Arrays.setAll(sizes, h -> sizes[h] * sd[h]);
        return of(sizes, count - rules.fixed().length, rules.lacking(), rules.room());
    }
}
