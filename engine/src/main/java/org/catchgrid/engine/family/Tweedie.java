package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The catch is Tweedie with mean {@code μ = effort exp(η)} and variance {@code dispersion μ^power / weight}, for
 * {@code 1 < power < 2}. Expected CPUE is {@code per exp(η)}.
 */
public record Tweedie() implements Family {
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
        double mean = Arrays.stream(catches.amount()).average().orElse(0);
        Predictor main = new Predictor(Part.MAIN, EffortOffset.logRate(catches), 1);
        return List.of(Response.of(new TweedieDistribution(mean > 0 ? mean : 1), List.of(main), catches.amount(), 0)
                .withSize(catches.weight())
                .withOffset(EffortOffset.offsets(catches, 1, 0)));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return Expectation.linear(Math.log(standard.per()));
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return new TweedieDistribution(1)
                .given(parameters)
                .simulate(haul.weight(), EffortOffset.added(eta, 0, haul.effort()), random);
    }
}
