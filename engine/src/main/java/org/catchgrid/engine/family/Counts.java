package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The catch is a count with mean {@code effort exp(η₀)}, unless it is a structural zero. Expected CPUE is {@code per
 * exp(η₀) (1 - π)}, where {@code logit π = η₁} for a {@link ZeroInflated} distribution and {@code π = 0} for any other.
 *
 * @param distribution a Poisson or negative binomial, zero-inflated or not
 */
public record Counts(Distribution distribution) implements Family {
    @Override
    public List<Part> parts() {
        return inflated() ? List.of(Part.MAIN, Part.ZERO) : List.of(Part.MAIN);
    }

    private boolean inflated() {
        return distribution.predictors() == 2;
    }

    @Override
    public Optional<String> objection(double amount) {
        return CatchValidation.unlessCount(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        Predictor main = new Predictor(Part.MAIN, EffortOffset.logRate(catches), 1);
        List<Predictor> predictors = inflated() ? List.of(main, new Predictor(Part.ZERO, 0, 1)) : List.of(main);
        return List.of(Response.of(distribution, predictors, catches.amount(), 0)
                .withPower(catches.weight())
                .withOffset(EffortOffset.offsets(catches, predictors.size(), 0)));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        Expectation ifPossible = Expectation.linear(Math.log(standard.per()));
        return inflated() ? ifPossible.and(Expectation.Term.COMPLEMENT) : ifPossible;
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return distribution.given(parameters).simulate(1, EffortOffset.added(eta, 0, haul.effort()), random);
    }
}
