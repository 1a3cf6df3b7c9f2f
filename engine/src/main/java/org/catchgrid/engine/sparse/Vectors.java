package org.catchgrid.engine.sparse;

import java.util.Arrays;

/** Operations on dense vectors of equal length. */
public final class Vectors {
    private Vectors() {}

    /** Returns {@code aᵀb}. */
    public static double dot(double[] a, double[] b) {
        return DenseKernels.dot(a, b, a.length);
    }

    /** Returns the sum of the entries. */
    public static double sum(double[] a) {
        double sum = 0;
        for (double value : a) {
            sum += value;
        }
        return sum;
    }

    /** Sets {@code target += scale × source}. */
    public static void add(double[] target, double scale, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += scale * source[i];
        }
    }

    /** Returns {@code a + scale × b} as a new vector. */
    public static double[] plus(double[] a, double scale, double[] b) {
        double[] sum = a.clone();
        add(sum, scale, b);
        return sum;
    }

    /** Returns {@code scale × a} as a new vector. */
    public static double[] times(double scale, double[] a) {
        double[] product = new double[a.length];
        add(product, scale, a);
        return product;
    }

    /** Returns the largest absolute entry: 0 for an empty vector, NaN if any entry is. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** Returns a vector that repeats one value. */
    public static double[] filled(int size, double value) {
        double[] vector = new double[size];
        Arrays.fill(vector, value);
        return vector;
    }

    /** Returns the vector with a 1 at one position. */
    public static double[] unit(int size, int position) {
        double[] vector = new double[size];
        vector[position] = 1;
        return vector;
    }

    /** Returns one vector followed by another. */
    public static double[] join(double[] a, double[] b) {
        double[] joined = Arrays.copyOf(a, a.length + b.length);
        System.arraycopy(b, 0, joined, a.length, b.length);
        return joined;
    }

    /** Returns the entries at the given positions. */
    public static double[] select(double[] a, int[] positions) {
        double[] selected = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            selected[i] = a[positions[i]];
        }
        return selected;
    }

    /** Returns the mean of one or more vectors. */
    public static double[] mean(double[][] vectors) {
        double[] mean = new double[vectors[0].length];
        for (double[] vector : vectors) {
            add(mean, 1.0 / vectors.length, vector);
        }
        return mean;
    }

    /** Returns the entries at some positions. */
    public static int[] select(int[] a, int[] positions) {
        int[] selected = new int[positions.length];
        for (int i = 0; i < positions.length; i++) {
            selected[i] = a[positions[i]];
        }
        return selected;
    }

    /** Tells whether the positions are exactly 0 to {@code size - 1}, in order. */
    public static boolean areAll(int[] positions, int size) {
        int count = 0;
        while (count < positions.length && positions[count] == count) {
            count++;
        }
        return count == size && positions.length == size;
    }

    /** Picks at most {@code most} evenly spaced positions in {@code [0, count)}. */
    public static int[] evenly(int count, int most) {
        int[] picked = new int[Math.min(count, most)];
        Arrays.setAll(picked, i -> (int) ((long) i * count / picked.length));
        return picked;
    }
}
