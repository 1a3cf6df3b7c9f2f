package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** Presence or absence: {@code logit P(catch > 0) = η}. What is predicted is that probability. */
public record Bernoulli() implements Family {
    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN);
    }

    @Override
    public Optional<String> objection(double amount) {
        return CatchValidation.ifNegative(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        double[] y = catches.each(record -> observed(catches, record));
        return List.of(Response.of(new BinomialDistribution(), List.of(new Predictor(Part.MAIN, 0, 1)), y, 0)
                .withPower(catches.weight()));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return new Expectation(0, List.of(Expectation.Term.CHANCE));
    }

    @Override
    public double observed(Catches catches, int record) {
        return catches.amount()[record] > 0 ? 1 : 0;
    }

    /** Returns 1 for any catch and 0 for none. */
    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return new BinomialDistribution().simulate(1, eta, random);
    }
}
