package org.catchgrid.engine.sparse;

import java.util.Arrays;

/** Orders and ranks numbers without boxing them. A value that is not a number is left out. */
public final class ValueOrder {
    private ValueOrder() {}

    /** Returns the positions of the values in ascending order. Equal values keep their order. */
    public static int[] ascending(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        Arrays.sort(sorted);
        // Equal values are all found at one place in the sorted copy, so counting by place sorts the positions.
        int[] places = new int[values.length];
        int[] starts = new int[sorted.length + 1];
        for (int i = 0; i < values.length; i++) {
            places[i] = Arrays.binarySearch(sorted, values[i]);
            if (places[i] >= 0) {
                starts[places[i] + 1]++;
            }
        }
        for (int place = 0; place < sorted.length; place++) {
            starts[place + 1] += starts[place];
        }
        int[] order = new int[sorted.length];
        for (int i = 0; i < values.length; i++) {
            if (places[i] >= 0) {
                order[starts[places[i]]++] = i;
            }
        }
        return order;
    }

    /** Ranks from 1. Equal values share their mean rank, and one that is not a number has that for its rank. */
    public static double[] ranks(double[] values) {
        int[] order = ascending(values);
        double[] ranks = Vectors.filled(values.length, Double.NaN);
        int from = 0;
        while (from < order.length) {
            int to = from + 1;
            while (to < order.length && values[order[to]] == values[order[from]]) {
                to++;
            }
            for (int k = from; k < to; k++) {
                ranks[order[k]] = (from + to + 1) / 2.0;
            }
            from = to;
        }
        return ranks;
    }
}
