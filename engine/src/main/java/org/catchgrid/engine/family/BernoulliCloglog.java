package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Presence or absence as the trace of a rate of encounters: {@code P(catch > 0) = 1 - exp(-effort exp(η))}. What is
 * predicted is that rate, {@code per exp(η)}, so the predictor means what it does for a count.
 */
public record BernoulliCloglog() implements Family {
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
        double[] y = catches.each(record -> Math.signum(catches.amount()[record]));
        Predictor main = new Predictor(Part.MAIN, EffortOffset.logEncounterRate(catches), 1);
        return List.of(Response.of(new CloglogDistribution(), List.of(main), y, 0)
                .withPower(catches.weight())
                .withOffset(EffortOffset.offsets(catches, 1, 0)));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return Expectation.linear(Math.log(standard.per()));
    }

    /** Counts any catch as one encounter, so its mean is below the rate where encounters are common. */
    @Override
    public double observed(Catches catches, int record) {
        return catches.per() * Math.signum(catches.amount()[record]) / catches.effort()[record];
    }

    /** Returns 1 for any catch and 0 for none. */
    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return new CloglogDistribution().simulate(1, EffortOffset.added(eta, 0, haul.effort()), random);
    }
}
