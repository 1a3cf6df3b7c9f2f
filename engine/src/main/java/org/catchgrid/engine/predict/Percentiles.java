package org.catchgrid.engine.predict;

import java.util.Arrays;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The inverse of each draw's spatial cumulative distribution: for some shares, the least CPUE at or below which that
 * share of the ground lies. It selects in linear time, and does not sort.
 */
public final class Percentiles implements DrawEvaluator.Tally {
    /** Sums of weights that should equal a share, but for rounding, are within this fraction of the total weight. */
    private static final double ROUNDING = 1e-12;

    private final Bins bins;
    private final double[] shares;
    private final double[] cumulative;

    /** The cumulative weights that are wanted, counted over the values in the marked bins. */
    private final double[] wanted;

    private double[] values = {};
    private double[] shuffled = {};
    private final double[] found;
    private final double[][] draws;

    /** Takes the points' weights, and shares between 0 and 1 in any order. */
    public Percentiles(int drawCount, double[] weights, double... shares) {
        bins = new Bins(weights);
        this.shares = Arrays.stream(shares).distinct().sorted().toArray();
        double total = Vectors.sum(weights);
        wanted = new double[this.shares.length];
        cumulative = Arrays.stream(this.shares)
                .map(share -> (share - ROUNDING) * total)
                .toArray();

        found = new double[wanted.length];
        draws = new double[wanted.length][drawCount];
    }

    /** Returns each draw's percentile, for one of the shares that were asked for. */
    public double[] at(double share) {
        return draws[Arrays.binarySearch(shares, share)];
    }

    @Override
    public void see(int draw, DrawEvaluator at) {
        see(draw, at.cpue());
    }

    /** Takes a draw's value at each point. */
    public void see(int draw, double[] cpue) {
        weightsAbove(draw, cpue);
    }

    /** Takes a draw's value at each point, and returns the weight of the points above each of some limits. */
    public double[] weightsAbove(int draw, double[] cpue, double... limits) {
        // The last draw's percentiles say where to expect this draw's.
        double low = found[0];
        double high = found[found.length - 1];
        for (double limit : limits) {
            low = limit > 0 ? Math.min(low, limit) : low;
            high = Math.max(high, limit);
        }
        bins.fill(cpue, low, high);
        for (double limit : limits) {
            bins.mark(limit);
        }
        bins.mark(cumulative, wanted);
        int count = bins.collect(cpue);
        values = bins.keptValues();
        shuffled = bins.keptWeights();
        select(0, count, 0, 0, wanted.length);
        for (int k = 0; k < found.length; k++) {
            draws[k][draw] = found[k];
        }
        double[] above = new double[limits.length];
        Arrays.setAll(above, k -> bins.weightAbove(limits[k]));
        return above;
    }

    /**
     * Finds the percentiles from {@code first} up to {@code end} in a range of the values, given the total weight
     * before that range.
     */
    private void select(int start, int stop, double weightBefore, int firstWanted, int endWanted) {
        int from = start;
        int to = stop;
        double before = weightBefore;
        int first = firstWanted;
        int end = endWanted;
        while (first < end) {
            double pivot = values[(from + to) >>> 1];
            int less = gather(from, to, pivot);
            double below = before + weight(from, less);
            int low = less > from ? reached(first, end, below) : first;
            if (low == end) {
                to = less;
                continue;
            }
            select(from, less, before, first, low);
            int equal = gather(less, to, Math.nextUp(pivot));
            before = below + weight(less, equal);
            // A pivot that is not a number moves nothing.
            first = equal == to || equal == less ? end : reached(low, end, before);
            Arrays.fill(found, low, first, pivot);
            from = equal;
        }
    }

    /** Returns the first of some percentiles that needs more than a weight. */
    private int reached(int first, int end, double weight) {
        int k = first;
        while (k < end && wanted[k] <= weight) {
            k++;
        }
        return k;
    }

    /** Moves the values below a limit to the front of a range, and returns where the others begin. */
    private int gather(int from, int to, double limit) {
        int end = from;
        for (int i = from; i < to; i++) {
            // Swapping every time avoids a branch that the processor could mispredict.
            double value = values[i];
            double weight = shuffled[i];
            values[i] = values[end];
            shuffled[i] = shuffled[end];
            values[end] = value;
            shuffled[end] = weight;
            end += value < limit ? 1 : 0;
        }
        return end;
    }

    private double weight(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += shuffled[i];
        }
        return sum;
    }
}
