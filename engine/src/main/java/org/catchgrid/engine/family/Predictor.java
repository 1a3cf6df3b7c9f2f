package org.catchgrid.engine.family;

import java.util.Arrays;

/**
 * One linear predictor of a response, with a rough idea of its values that default priors are scaled to.
 *
 * @param centre a typical value
 * @param spread how far values lie from it, in the predictor's units; above zero
 */
public record Predictor(Part part, double centre, double spread) {
    /** Returns the predictor of a response that is on the predictor's own scale. */
    static Predictor like(double[] y) {
        double mean = Arrays.stream(y).average().orElse(0);
        double sd = Math.sqrt(
                Arrays.stream(y).map(v -> (v - mean) * (v - mean)).average().orElse(0));
        return new Predictor(Part.MAIN, mean, sd > 0 ? sd : 1);
    }
}
