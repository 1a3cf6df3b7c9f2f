package org.catchgrid.engine.method;

import java.util.Arrays;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Coordinates {@code u} in which θ's lower tails are short. With {@code δ = θ - peak}, {@code u = δ} above the peak and
 * {@code -log(1 - δ)} below it. If two variances can stand in for each other, their posterior on the log scale is
 * L-shaped, with long thin arms. In these coordinates it is a short arc, which a mixture can cover.
 */
record TailTransform(double[] peak) {
    double[] apply(double[] theta) {
        double[] u = Vectors.plus(theta, -1, peak);
        Arrays.setAll(u, k -> u[k] < 0 ? -Math.log1p(-u[k]) : u[k]);
        return u;
    }

    double[] undo(double[] u) {
        double[] theta = new double[u.length];
        Arrays.setAll(theta, k -> peak[k] + (u[k] < 0 ? -Math.expm1(-u[k]) : u[k]));
        return theta;
    }

    /** Returns {@code log det(du/dθ)}, which turns a log density of {@code u} into one of θ. */
    static double logJacobian(double[] u) {
        return Arrays.stream(u).map(each -> Math.min(each, 0)).sum();
    }
}
