package org.catchgrid.engine.method;

import org.catchgrid.engine.sparse.Vectors;

/** A smooth function to maximise, each evaluation of which finds a latent mode. Safe for several threads. */
interface Objective {
    /**
     * An evaluation.
     *
     * @param value negative infinity where the function is not defined
     * @param latent the latent mode, from which evaluations nearby can start
     */
    record Point(double[] theta, double value, double[] gradient, double[] latent) {
        boolean defined() {
            return Double.isFinite(value) && Double.isFinite(Vectors.largest(gradient));
        }
    }

    /** Tells whether evaluations are expensive enough that a few digits may be given up to make fewer of them. */
    default boolean costly() {
        return false;
    }

    /** Returns the same function, made ready for many evaluations close to a point. */
    default Objective near(Point point) {
        return this;
    }

    /** Evaluates the function and its gradient, starting the latent search from {@code latent}. */
    Point at(double[] theta, double[] latent);
}
