package org.catchgrid.engine.prior;

/**
 * The open interval in which a hyperparameter lies, and the map onto it from the unbounded coordinate θ in which the
 * methods work. The map is the identity if there is no limit, {@code lower + exp(θ)} if there is only a lower one, and
 * logistic otherwise.
 */
public record Range(double lower, double upper) {
    /** The range of a standard deviation. */
    public static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY);

    /** The range of a loading, which may have either sign. */
    public static final Range REAL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private boolean free() {
        return lower == Double.NEGATIVE_INFINITY;
    }

    private boolean open() {
        return upper == Double.POSITIVE_INFINITY;
    }

    /** Tells whether a value lies strictly within the range. */
    public boolean holds(double value) {
        return value > lower && value < upper;
    }

    /** Returns the value at an unbounded coordinate θ. */
    public double value(double theta) {
        return free() ? theta : lower + (open() ? Math.exp(theta) : (upper - lower) / (1 + Math.exp(-theta)));
    }

    /** Returns the unbounded coordinate of a value. */
    public double theta(double value) {
        return free() ? value : Math.log(open() ? value - lower : (value - lower) / (upper - value));
    }

    /** Returns {@code d value / dθ} at a value. */
    public double jacobian(double value) {
        if (free()) {
            return 1;
        }
        return open() ? value - lower : (value - lower) * (upper - value) / (upper - lower);
    }

    /** Returns {@code d log(jacobian) / dθ} at a value. */
    public double logJacobianSlope(double value) {
        if (free()) {
            return 0;
        }
        return open() ? 1 : (upper + lower - 2 * value) / (upper - lower);
    }
}
