package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The catch is the number of successes in a record's trials, such as hooks, each with probability {@code 1 / (1 +
 * exp(-η))}. What is predicted is that probability. Effort is not used, and no catch may exceed its trials.
 */
public record Binomial() implements Family {
    private static final BinomialDistribution BINOMIAL = new BinomialDistribution();

    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN);
    }

    @Override
    public Optional<String> objection(double amount) {
        return CatchValidation.unlessCount(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        double successes = Vectors.sum(catches.amount());
        // The halves keep the logit finite when every trial has the same outcome.
        double logit = Math.log((successes + 0.5) / (Vectors.sum(catches.trials()) - successes + 0.5));
        return List.of(Response.of(BINOMIAL, List.of(new Predictor(Part.MAIN, logit, 1)), catches.amount(), 0)
                .withSize(catches.trials())
                .withPower(catches.weight()));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return new Expectation(0, List.of(Expectation.Term.CHANCE));
    }

    @Override
    public double observed(Catches catches, int record) {
        return catches.amount()[record] / catches.trials()[record];
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return BINOMIAL.simulate(haul.trials(), eta, random);
    }
}
