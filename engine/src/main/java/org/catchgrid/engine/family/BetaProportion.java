package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The catch is a proportion, above 0 and below 1, with a {@link BetaDistribution}. What is predicted is its mean.
 * Effort is not used, and a weight multiplies the precision.
 */
public record BetaProportion() implements Family {
    private static final Distribution BETA = new BetaDistribution();

    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN);
    }

    @Override
    public Optional<String> objection(double amount) {
        return amount >= 1 ? Optional.of("is not below 1") : CatchValidation.unlessPositive(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        double mean = Arrays.stream(catches.amount()).average().orElse(0.5);
        Predictor main = new Predictor(Part.MAIN, Math.log(mean / (1 - mean)), 1);
        return List.of(Response.of(BETA, List.of(main), catches.amount(), 0).withSize(catches.weight()));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return new Expectation(0, List.of(Expectation.Term.CHANCE));
    }

    @Override
    public double observed(Catches catches, int record) {
        return catches.amount()[record];
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return BETA.given(parameters).simulate(haul.weight(), eta, random);
    }
}
