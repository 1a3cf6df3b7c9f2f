package org.catchgrid.engine.predict;

import java.util.Arrays;

/**
 * Weighted medians of many sets of values that share their weights, by selection in linear time. One thread owns it.
 */
final class WeightedMedian {
    private final double[] weights;
    private final double half;
    private final double[] values;
    private final double[] shuffled;

    WeightedMedian(double[] weights) {
        this.weights = weights;
        half = Arrays.stream(weights).sum() / 2;
        values = new double[weights.length];
        shuffled = new double[weights.length];
    }

    /** Returns the least value at or below which half of the weight lies. */
    double of(double[] given) {
        System.arraycopy(given, 0, values, 0, values.length);
        System.arraycopy(weights, 0, shuffled, 0, values.length);
        int from = 0;
        int to = values.length;
        double wanted = half;
        while (true) {
            double pivot = values[(from + to) >>> 1];
            int less = gather(from, to, pivot);
            double below = weight(from, less);
            if (below >= wanted && less > from) {
                to = less;
                continue;
            }
            int equal = gather(less, to, Math.nextUp(pivot));
            wanted -= below + weight(less, equal);
            if (wanted <= 0 || equal == to || equal == less) {
                return pivot;
            }
            from = equal;
        }
    }

    /** Moves the values below a limit to the front of a stretch, and returns where the others begin. */
    private int gather(int from, int to, double limit) {
        int end = from;
        for (int i = from; i < to; i++) {
            // Swapping every time leaves no branch for the processor to guess.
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
