package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Presence or absence, with {@code logit p = η₁}, and for the catches above zero a {@link ZeroTruncated} count whose
 * mean before truncation is {@code effort exp(η₀)}. Every record is one set, and its weight multiplies its log density.
 *
 * <p>The expected catch is not proportional to effort, since any catch is at least 1. So it is worked out for a set of
 * the {@link Standard#effort}, and then divided by that effort.
 *
 * @param count a Poisson or negative binomial
 */
public record Hurdle(Distribution count) implements Family {
    /** Below this log mean the truncated mean has reached its limit, and the mean itself could underflow. */
    private static final double LEAST_LOG_MEAN = -100;

    private Counts positive() {
        return new Counts(new ZeroTruncated(count));
    }

    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN, Part.PRESENCE);
    }

    @Override
    public Optional<String> objection(double amount) {
        return CatchValidation.unlessCount(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        if (Vectors.largest(catches.trials()) > 1) {
            throw new IllegalArgumentException("A hurdle takes single sets, and not pooled records");
        }
        return new Delta(positive()).responses(catches);
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        Density truncated = new ZeroTruncated(count).given(parameters);
        double offset = Math.log(standard.effort());
        return Expectation.curved(
                        Math.log(standard.per()) - offset,
                        eta -> Math.log(truncated.mean(1, new double[] {Math.max(LEAST_LOG_MEAN, eta + offset)})))
                .and(Expectation.Term.CHANCE);
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return new Delta(positive()).simulate(parameters, eta, haul, random);
    }
}
