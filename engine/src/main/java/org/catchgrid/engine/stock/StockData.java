package org.catchgrid.engine.stock;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Catches and an index, {@code Q[t] = q P[t] exp(ε)} with independent normal errors of one variance.
 *
 * @param catches for consecutive years; none below zero, and not all zero
 * @param index for the same years; above zero, or NaN where there is none
 */
public record StockData(double[] catches, double[] index) {
    /** With fewer, the two parameters and {@code q} can fit exactly or nearly so, and the variance is not known. */
    public static final int FEWEST_VALUES = 5;

    /** A sum of squares below this is rounding error. */
    private static final double EXACT = 1e-24;

    public StockData {
        if (catches.length != index.length
                || !Arrays.stream(catches).allMatch(value -> value >= 0)
                || Arrays.stream(catches).sum() == 0
                || Arrays.stream(index).anyMatch(value -> value <= 0)
                || Arrays.stream(index).filter(Double::isFinite).count() < FEWEST_VALUES) {
            throw new IllegalArgumentException("Each year needs a catch, and enough of them a positive index");
        }
    }

    public double meanCatch() {
        return Arrays.stream(catches).average().orElseThrow();
    }

    /**
     * Returns the {@code q} that fits a series of depletions best: {@code exp(mean z)}, with {@code z = log(Q / P)}.
     */
    public double catchability(double[] depletion) {
        return Math.exp(IntStream.range(0, index.length)
                .filter(t -> !Double.isNaN(index[t]))
                .mapToDouble(t -> Math.log(index[t] / depletion[t]))
                .average()
                .orElseThrow());
    }

    /** Returns {@code -(T / 2) log Σ (z - mean z)²}, which has {@code q} and the variance profiled out. */
    double logLikelihood(Schaefer stock) {
        Optional<double[]> depletion = stock.depletion(catches);
        if (depletion.isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        int count = 0;
        double mean = 0;
        double squares = 0;
        for (int t = 0; t < index.length; t++) {
            if (!Double.isNaN(index[t])) {
                double step = Math.log(index[t] / depletion.get()[t]) - mean;
                count++;
                mean += step / count;
                squares += step * step * (count - 1) / count;
            }
        }
        return -0.5 * count * Math.log(Math.max(EXACT, squares));
    }
}
