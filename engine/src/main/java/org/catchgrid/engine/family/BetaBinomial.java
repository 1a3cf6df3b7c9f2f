package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** As {@link Binomial}, but the chance varies from record to record: a {@link BetaBinomialDistribution}. */
public record BetaBinomial() implements Family {
    private static final Family BINOMIAL = new Binomial();
    private static final Distribution DISTRIBUTION = new BetaBinomialDistribution();

    @Override
    public List<Part> parts() {
        return BINOMIAL.parts();
    }

    @Override
    public Optional<String> objection(double amount) {
        return BINOMIAL.objection(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        return List.of(BINOMIAL.responses(catches).get(0).withDistribution(DISTRIBUTION));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return BINOMIAL.expectation(parameters, standard);
    }

    @Override
    public double observed(Catches catches, int record) {
        return BINOMIAL.observed(catches, record);
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return DISTRIBUTION.given(parameters).simulate(haul.trials(), eta, random);
    }
}
