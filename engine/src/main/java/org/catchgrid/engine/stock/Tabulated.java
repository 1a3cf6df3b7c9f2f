package org.catchgrid.engine.stock;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A density of one variable, interpolated linearly between nodes that are placed most closely where the mass is. It
 * need not be normalised, and may drop abruptly to zero, at a <em>cliff</em>. A peak far narrower than the first
 * spacing is found if the log density rises to it.
 */
final class Tabulated {
    private static final int FIRST_INTERVALS = 96;

    /**
     * No interval holds more than one part in this many of the integral of the density's root, which favours the tails.
     */
    private static final int PARTS = 160;

    /** A peak is resolved when its neighbours' log densities are within this of its own. */
    private static final double PEAK_DROP = 0.05;

    /** An interval that holds a cliff is given no mass, so it is made this many times narrower than others. */
    private static final double CLIFF = 1000;

    private static final double NARROWEST = 1e-12;

    private final DoubleUnaryOperator logDensity;
    private double[] nodes;
    private double[] logs;
    private final double top;
    private final double[] cumulative;

    Tabulated(DoubleUnaryOperator logDensity, double from, double to) {
        this.logDensity = logDensity;
        nodes = IntStream.rangeClosed(0, FIRST_INTERVALS)
                .mapToDouble(i -> from + (to - from) * i / FIRST_INTERVALS)
                .toArray();
        logs = Arrays.stream(nodes).map(logDensity).toArray();
        for (BitSet coarse = coarse(); !coarse.isEmpty(); coarse = coarse()) {
            halve(coarse);
        }
        top = highest();
        cumulative = new double[nodes.length];
        for (int i = 1; i < nodes.length; i++) {
            double mass = cliff(i - 1) ? 0 : (density(i - 1) + density(i)) / 2 * (nodes[i] - nodes[i - 1]);
            cumulative[i] = cumulative[i - 1] + mass;
        }
    }

    private double highest() {
        return Arrays.stream(logs).max().orElseThrow();
    }

    private double density(int node) {
        return Math.exp(logs[node] - top);
    }

    private boolean cliff(int interval) {
        return Math.min(logs[interval], logs[interval + 1]) == Double.NEGATIVE_INFINITY;
    }

    private boolean peak(int node) {
        return node > 0
                && node + 1 < logs.length
                && logs[node] > logs[node - 1]
                && logs[node] >= logs[node + 1]
                && logs[node] - Math.min(logs[node - 1], logs[node + 1]) > PEAK_DROP;
    }

    /** Finds the intervals that are too wide. */
    private BitSet coarse() {
        double highest = highest();
        double[] weights = new double[nodes.length - 1];
        Arrays.setAll(
                weights, i -> Math.exp((Math.max(logs[i], logs[i + 1]) - highest) / 2) * (nodes[i + 1] - nodes[i]));
        double limit = Arrays.stream(weights).sum() / PARTS;
        BitSet coarse = new BitSet();
        for (int i = 0; i < weights.length; i++) {
            coarse.set(
                    i,
                    nodes[i + 1] - nodes[i] > NARROWEST
                            && (weights[i] * (cliff(i) ? CLIFF : 1) > limit || peak(i) || peak(i + 1)));
        }
        return coarse;
    }

    private void halve(BitSet intervals) {
        double[] finer = new double[nodes.length + intervals.cardinality()];
        double[] values = new double[finer.length];
        int next = 0;
        for (int i = 0; i < nodes.length; i++) {
            finer[next] = nodes[i];
            values[next++] = logs[i];
            if (intervals.get(i)) {
                finer[next] = (nodes[i] + nodes[i + 1]) / 2;
                values[next] = logDensity.applyAsDouble(finer[next]);
                next++;
            }
        }
        nodes = finer;
        logs = values;
    }

    /** Returns the log of the integral; minus infinity if the density is zero throughout. */
    double logIntegral() {
        return top + Math.log(cumulative[cumulative.length - 1]);
    }

    /** Returns the value below which lies a share of the integral, strictly between 0 and 1. */
    double quantile(double share) {
        double wanted = share * cumulative[cumulative.length - 1];
        int found = Arrays.binarySearch(cumulative, wanted);
        if (found >= 0) {
            return nodes[found];
        }
        int i = -found - 2;
        double width = nodes[i + 1] - nodes[i];
        double mass = (wanted - cumulative[i]) / width;
        double left = density(i);
        // Solves mass = left u + (right - left) u² / 2 for u, in the form that stays accurate when right is close to
        // left.
        return nodes[i]
                + width * 2 * mass / (left + Math.sqrt(Math.max(0, left * left + 2 * (density(i + 1) - left) * mass)));
    }
}
