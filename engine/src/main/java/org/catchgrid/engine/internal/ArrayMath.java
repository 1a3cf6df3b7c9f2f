package org.catchgrid.engine.internal;

/**
 * Arithmetic on whole arrays, in loops that the JIT compiler turns into vector instructions. Java 17 does that only for
 * a short body with no branch, no table and no running sum, which reads every array at the same index. Plain arithmetic
 * rounds alike whether it does or not.
 */
public final class ArrayMath {
    /** Arrays of this length have the quickest {@link #dot}, and several of them fit the first-level cache. */
    public static final int BLOCK = 1024;

    private static final int HALF = BLOCK / 2;
    private static final int EIGHTH = BLOCK / 8;

    /** The series of the exponential fails far below this, where the result is under 1e-222 anyway. */
    private static final double LEAST_ARGUMENT = -512;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double LOG_ROOT_TWO = StrictMath.log(2) / 2;

    private ArrayMath() {}

    /**
     * Writes {@code exp(x)} as {@code exp(x / 256)^256}. It has 13 digits from -32 to 32, and 8 from -100 to 100. The
     * two arrays may be the same.
     */
    public static void exp(double[] x, double[] result) {
        reduce(x, result);
        expm1Series(result);
        square(result);
    }

    private static void reduce(double[] x, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.max(x[i], LEAST_ARGUMENT) * (1.0 / 256);
        }
    }

    private static void expm1Series(double[] x) {
        for (int i = 0; i < x.length; i++) {
            double r = x[i];
            double s = r * r;
            double odd = 1 + s * (1.0 / 6 + s * (1.0 / 120 + s * (1.0 / 5040 + s * (1.0 / 362880))));
            double even = 0.5 + s * (1.0 / 24 + s * (1.0 / 720 + s * (1.0 / 40320)));
            x[i] = r * odd + s * even;
        }
    }

    /** Replaces u with {@code (1 + u)^256}. The 1 is left out of the first squares, which keeps u's digits. */
    private static void square(double[] x) {
        for (int i = 0; i < x.length; i++) {
            double u = x[i];
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            u *= 2 + u;
            u += 1;
            u *= u;
            u *= u;
            u *= u;
            x[i] = u * u;
        }
    }

    /** Replaces each x with {@code log p}, where {@code logit p = sign × x}, so that p has 14 digits. */
    public static void logLogistic(double[] x, double sign, double[] scratch) {
        reduceMinusAbs(x, scratch);
        expm1Series(scratch);
        square(scratch);
        toAtanhArgument(scratch);
        atanhSeries(scratch);
        subtractFromNegativePart(x, sign, scratch);
    }

    private static void reduceMinusAbs(double[] x, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.max(-Math.abs(x[i]), LEAST_ARGUMENT) * (1.0 / 256);
        }
    }

    /** {@code log(1 + e) = log √2 + 2 atanh(t)}, where t is within ±0.172 for e from 0 to 1. */
    private static void toAtanhArgument(double[] e) {
        for (int i = 0; i < e.length; i++) {
            e[i] = (e[i] - (ROOT_TWO - 1)) / (e[i] + (ROOT_TWO + 1));
        }
    }

    private static void atanhSeries(double[] x) {
        for (int i = 0; i < x.length; i++) {
            double t = x[i];
            double s = t * t;
            double q = s * s;
            double even = 1 + q * (1.0 / 5 + q * (1.0 / 9 + q * (1.0 / 13 + q * (1.0 / 17))));
            double odd = 1.0 / 3 + q * (1.0 / 7 + q * (1.0 / 11 + q * (1.0 / 15)));
            x[i] = t * (even + s * odd);
        }
    }

    private static void subtractFromNegativePart(double[] x, double sign, double[] atanh) {
        for (int i = 0; i < x.length; i++) {
            // Rounding must not take log(1 + e) below zero, and so p above 1.
            x[i] = 0.5 * (sign * x[i] - Math.abs(x[i])) - Math.abs(LOG_ROOT_TWO + 2 * atanh[i]);
        }
    }

    /** Lowers each value to its limit, if it is above it. */
    public static void cap(double[] values, double[] limits) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.min(values[i], limits[i]);
        }
    }

    /** Writes the square of each value. */
    public static void squares(double[] values, double[] squares) {
        for (int i = 0; i < values.length; i++) {
            squares[i] = values[i] * values[i];
        }
    }

    /** Sets {@code target += scale × source}. */
    public static void add(double[] target, double scale, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += scale * source[i];
        }
    }

    /** Adds {@code Σ weights[first + k] × columns[k]} to a target, for k below a count. */
    public static void addCombination(double[] target, double[][] columns, int count, double[] weights, int first) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(target, columns, k, weights, first + k);
        }
        if (k + 2 <= count) {
            addTwo(target, weights[first + k], columns[k], weights[first + k + 1], columns[k + 1]);
            k += 2;
        }
        if (k < count) {
            add(target, weights[first + k], columns[k]);
        }
    }

    private static void addTwo(double[] target, double wa, double[] a, double wb, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] += wa * a[i] + wb * b[i];
        }
    }

    private static void addFour(double[] target, double[][] columns, int k, double[] weights, int at) {
        double[] a = columns[k];
        double[] b = columns[k + 1];
        double[] c = columns[k + 2];
        double[] d = columns[k + 3];
        double wa = weights[at];
        double wb = weights[at + 1];
        double wc = weights[at + 2];
        double wd = weights[at + 3];
        for (int i = 0; i < target.length; i++) {
            target[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    /** Returns {@code aᵀb} for two arrays of the length {@link #BLOCK}. It overwrites a third. */
    public static double dot(double[] a, double[] b, double[] scratch) {
        // One loop that folded the products in four would be too long to be vectorised reliably.
        foldProducts(a, b, scratch);
        foldInFour(scratch);
        double sum = 0;
        for (int i = 0; i < EIGHTH; i += 4) {
            sum += (scratch[i] + scratch[i + 1]) + (scratch[i + 2] + scratch[i + 3]);
        }
        return sum;
    }

    private static void foldProducts(double[] a, double[] b, double[] sums) {
        for (int i = 0; i < HALF; i++) {
            sums[i] = a[i] * b[i] + a[i + HALF] * b[i + HALF];
        }
    }

    private static void foldInFour(double[] sums) {
        for (int i = 0; i < EIGHTH; i++) {
            sums[i] = (sums[i] + sums[i + EIGHTH]) + (sums[i + 2 * EIGHTH] + sums[i + 3 * EIGHTH]);
        }
    }
}
