package org.catchgrid.engine.method;

import java.util.Arrays;
import org.catchgrid.engine.sparse.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Maximisation by BFGS with a backtracking line search. Commons Math has no quasi-Newton method, and each evaluation
 * here must hand its latent mode on to the next.
 */
final class QuasiNewton {
    /** The search stops when the next step is predicted to gain less than this in log density. */
    private static final double LEAST_GAIN = 1e-8;

    /** Coordinates are logs and logits, so no step changes a parameter by more than a factor of e. */
    private static final double LONGEST_STEP = 1;

    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 20;

    private QuasiNewton() {}

    /** Climbs from a defined point, and returns the highest one reached. */
    static Objective.Point climb(Objective objective, Objective.Point start) {
        return climb(objective, start, firstInverse(start));
    }

    /** Returns a guess at the inverse of the negative Hessian under which no coordinate's first step is over 1. */
    static double[][] firstInverse(Objective.Point start) {
        int n = start.theta().length;
        double[][] inverse = new double[n][n];
        for (int i = 0; i < n; i++) {
            inverse[i][i] = 1 / Math.max(1, Math.abs(start.gradient()[i]));
        }
        return inverse;
    }

    /** Climbs with a first guess at the inverse of the negative Hessian, which is changed. */
    static Objective.Point climb(Objective objective, Objective.Point start, double[][] inverse) {
        return climb(objective, start, inverse, LEAST_GAIN);
    }

    /** Climbs until the step still to go promises less than a given gain. */
    static Objective.Point climb(Objective objective, Objective.Point start, double[][] inverse, double leastGain) {
        return climb(objective, start, inverse, leastGain, MOST_STEPS);
    }

    /** Climbs likewise, for no more than some steps. */
    static Objective.Point climb(
            Objective objective, Objective.Point start, double[][] inverse, double leastGain, int steps) {
        Objective.Point point = start;
        for (int iteration = 0; iteration < steps; iteration++) {
            double[] direction = multiply(inverse, point.gradient());
            if (Vectors.dot(direction, point.gradient()) / 2 < leastGain) {
                break;
            }
            Objective.Point next = search(objective, point, direction);
            if (next == null) {
                break;
            }
            update(
                    inverse,
                    Vectors.plus(next.theta(), -1, point.theta()),
                    Vectors.plus(point.gradient(), -1, next.gradient()));
            point = next;
        }
        return point;
    }

    /** Returns a higher point along an uphill direction, or null if rounding hides any gain. */
    private static Objective.@Nullable Point search(Objective objective, Objective.Point from, double[] direction) {
        double slope = Vectors.dot(direction, from.gradient());
        double length = Math.min(1, LONGEST_STEP / Vectors.largest(direction));
        for (int halving = 0; halving < MOST_HALVINGS && length * slope > LEAST_GAIN / 10; halving++) {
            Objective.Point trial = objective.at(Vectors.plus(from.theta(), length, direction), from.latent());
            if (trial.defined() && trial.value() >= from.value() + 1e-4 * length * slope) {
                return trial;
            }
            length /= 3;
        }
        return null;
    }

    /** Makes the inverse Hessian map the fall in gradient {@code y} to the step {@code s}. */
    static void update(double[][] inverse, double[] s, double[] y) {
        double sy = Vectors.dot(s, y);
        if (!(sy > 0)) {
            // The function curves upward here, so longer steps are needed.
            Arrays.setAll(inverse, i -> Vectors.times(2, inverse[i]));
            return;
        }
        double[] hy = multiply(inverse, y);
        double scale = (1 + Vectors.dot(y, hy) / sy) / sy;
        for (int i = 0; i < s.length; i++) {
            for (int j = 0; j < s.length; j++) {
                inverse[i][j] += scale * s[i] * s[j] - (hy[i] * s[j] + s[i] * hy[j]) / sy;
            }
        }
    }

    static double[] multiply(double[][] matrix, double[] x) {
        return Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, x)).toArray();
    }
}
