package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A density on the line that follows the posterior along one axis through a peak: log-linear between measured knots,
 * with exponential tails. A standard deviation that may be zero has a long tail on the log scale, which no Gaussian
 * covers.
 */
final class AxisProfile {
    /** The measured log density is multiplied by this, so that the proposal is a little wider than the posterior. */
    private static final double TEMPERING = 0.8;

    private static final double[] DISTANCES = {1, 2, 3, 4.5, 7, 11, 17, 26};

    /** Measuring stops once the log density has fallen this far. */
    private static final double ENOUGH_FALL = 5;

    private static final double PROBE = 2;

    /** A side whose fall differs from a standard Gaussian's by more than this factor is not taken for a parabola. */
    private static final double IRREGULAR = 1.5;

    private static final double GREATEST_FALL = 30;
    private static final double LEAST_TAIL_SLOPE = 0.2;

    private final double[] knots;
    private final double[] heights;

    /** The slope and the mass of each piece: the left tail, the stretches between knots, the right tail. */
    private final double[] slopes;

    private final double[] masses;
    private final double total;

    /** Measures a log density that is 0 at 0, and has about unit curvature there. */
    AxisProfile(DoubleUnaryOperator logDensity) {
        NavigableMap<Double, Double> measured = new TreeMap<>(Map.of(0.0, 0.0));
        for (int side = -1; side <= 1; side += 2) {
            for (double distance : DISTANCES) {
                double height =
                        Math.max(-GREATEST_FALL, Math.min(GREATEST_FALL, logDensity.applyAsDouble(side * distance)));
                measured.put(side * distance, TEMPERING * height);
                if (height < -ENOUGH_FALL) {
                    break;
                }
            }
        }
        knots = measured.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        heights = measured.values().stream().mapToDouble(Double::doubleValue).toArray();
        int n = knots.length;
        slopes = new double[n + 1];
        masses = new double[n + 1];
        for (int piece = 1; piece < n; piece++) {
            double width = knots[piece] - knots[piece - 1];
            double rise = heights[piece] - heights[piece - 1];
            slopes[piece] = rise / width;
            masses[piece] = Math.exp(heights[piece - 1]) * width * (rise == 0 ? 1 : Math.expm1(rise) / rise);
        }
        slopes[0] = Math.max(slopes[1], LEAST_TAIL_SLOPE);
        slopes[n] = Math.min(slopes[n - 1], -LEAST_TAIL_SLOPE);
        masses[0] = Math.exp(heights[0]) / slopes[0];
        masses[n] = Math.exp(heights[n - 1]) / -slopes[n];
        total = Arrays.stream(masses).sum();
    }

    /**
     * Measures a costly log density at one point on each side. Where that is about as low as a Gaussian's would be, a
     * parabola through it stands for that side. Only a side with a long tail or a cliff is measured at every knot.
     */
    static AxisProfile sparingly(DoubleUnaryOperator logDensity) {
        double left = logDensity.applyAsDouble(-PROBE);
        double right = logDensity.applyAsDouble(PROBE);
        return new AxisProfile(z -> {
            double probed = z < 0 ? left : right;
            double scale = -probed / (PROBE * PROBE / 2);
            boolean regular = scale > 1 / IRREGULAR && scale < IRREGULAR;
            return regular || Math.abs(z) == PROBE ? -scale * z * z / 2 : logDensity.applyAsDouble(z);
        });
    }

    /** Returns about the log of the integral of the density that was measured, which is narrower than this one. */
    double logMass() {
        return Math.log(total * Math.sqrt(TEMPERING));
    }

    /** Returns a profile that is close to the standard normal, for an axis that is too dear to measure. */
    static AxisProfile normal() {
        return new AxisProfile(z -> -z * z / (2 * TEMPERING));
    }

    double logDensity(double z) {
        int piece = 0;
        while (piece < knots.length && z > knots[piece]) {
            piece++;
        }
        int knot = Math.max(piece - 1, 0);
        return heights[knot] + slopes[piece] * (z - knots[knot]) - Math.log(total);
    }

    /** Returns the quantile for a probability strictly between 0 and 1. */
    double quantile(double share) {
        double mass = share * total;
        if (mass < masses[0]) {
            return knots[0] + Math.log(mass / masses[0]) / slopes[0];
        }
        for (int piece = 1; piece < knots.length; piece++) {
            mass -= masses[piece - 1];
            if (mass < masses[piece]) {
                double run = mass / Math.exp(heights[piece - 1]);
                return knots[piece - 1] + (slopes[piece] == 0 ? run : Math.log1p(slopes[piece] * run) / slopes[piece]);
            }
        }
        int tail = knots.length;
        return knots[tail - 1] + Math.log((1 - share) * total / masses[tail]) / slopes[tail];
    }
}
