package org.catchgrid.engine.check;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.Vectors;

/** The halves of some chains, laid end to end, with the variances within and between them. */
final class SplitChains {
    private final double[] draws;
    private final int length;
    private final int count;
    private final double[] centred;

    /** The mean of the halves' sample variances. */
    private final double within;

    /** The estimate of the posterior variance that counts the spread between the halves too. */
    private final double total;

    private SplitChains(double[] draws, int length) {
        this.draws = draws;
        this.length = length;
        count = draws.length / length;
        centred = new double[draws.length];
        double[] means = new double[count];
        for (int half = 0; half < count; half++) {
            means[half] = StatUtils.mean(draws, half * length, length);
            for (int i = half * length; i < (half + 1) * length; i++) {
                centred[i] = draws[i] - means[half];
            }
        }
        double squares = Vectors.dot(centred, centred);
        within = squares / (draws.length - count);
        total = squares / draws.length + StatUtils.variance(means);
    }

    /** Splits chains of equal length. An odd length loses its middle draw. */
    static SplitChains of(double[][] chains) {
        int length = chains[0].length / 2;
        double[] draws = new double[2 * length * chains.length];
        for (int c = 0; c < chains.length; c++) {
            System.arraycopy(chains[c], 0, draws, 2 * c * length, length);
            System.arraycopy(chains[c], chains[c].length - length, draws, (2 * c + 1) * length, length);
        }
        return new SplitChains(draws, length);
    }

    SplitChains map(DoubleUnaryOperator transform) {
        return new SplitChains(Arrays.stream(draws).map(transform).toArray(), length);
    }

    /** Replaces each draw by Blom's normal score of its rank among all; ties share their mean rank. */
    SplitChains normalScores() {
        // Adding zero turns -0.0 into 0.0, which the ranking would tell apart.
        double[] scores =
                new NaturalRanking().rank(Arrays.stream(draws).map(x -> x + 0.0).toArray());
        Arrays.setAll(scores, i -> Normal.STANDARD.quantile((scores[i] - 0.375) / (scores.length + 0.25)));
        return new SplitChains(scores, length);
    }

    double rhat() {
        return Math.sqrt(total / within);
    }

    /** Returns the number of draws divided by their autocorrelation time, by Geyer's initial monotone sequence. */
    double effectiveSize() {
        if (length < 3 || !(total > 0)) {
            return Double.NaN;
        }
        double even = 1;
        double pair = even + correlation(1);
        double smallest = pair;
        double sum = 0;
        int lag = 0;
        while (pair > 0 && lag + 5 < length) {
            smallest = Math.min(smallest, pair);
            sum += smallest;
            lag += 2;
            even = correlation(lag);
            pair = even + correlation(lag + 1);
        }
        // Ending on an even lag steadies the estimate for antithetic chains. With no pair to go on, halve the draws.
        double time = lag == 0 ? 2 : 2 * sum - 1 + (pair >= 0 ? even : Math.max(even, 0));
        return draws.length / Math.max(time, 1 / Math.log10(draws.length));
    }

    /** Chains that mix need only a few lags, so direct sums are quicker than a Fourier transform. */
    private double correlation(int lag) {
        double sum = 0;
        for (int half = 0; half < count; half++) {
            for (int i = half * length + lag; i < (half + 1) * length; i++) {
                sum += centred[i] * centred[i - lag];
            }
        }
        return 1 - (within - sum / draws.length) / total;
    }
}
