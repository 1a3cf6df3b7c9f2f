package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * CPUE follows a {@link GeneralisedGammaDistribution} with mean {@code exp(η)}. A weight divides its log's variance.
 */
public record GeneralisedGamma() implements Family {
    private static final Distribution DISTRIBUTION = new GeneralisedGammaDistribution();

    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN);
    }

    @Override
    public Optional<String> objection(double amount) {
        return CatchValidation.unlessPositive(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        return List.of(new Gamma().responses(catches).get(0).withDistribution(DISTRIBUTION));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return Expectation.linear(0);
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return haul.catchAt(DISTRIBUTION.given(parameters).simulate(haul.weight(), eta, random));
    }
}
