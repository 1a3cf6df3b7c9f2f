package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** CPUE is gamma with mean {@code exp(η)} and coefficient of variation {@code cv / sqrt(weight)}. */
public record Gamma() implements Family {
    private static final Distribution GAMMA = new GammaDistribution();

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
        double[] y = catches.each(catches::cpue);
        double spread =
                Predictor.like(catches.each(record -> Math.log(y[record]))).spread();
        Predictor main =
                new Predictor(Part.MAIN, Math.log(Arrays.stream(y).average().orElse(1)), spread);
        return List.of(
                Response.of(GAMMA, List.of(main), y, catches.logCpuePerCatch()).withSize(catches.weight()));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return Expectation.linear(0);
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return haul.catchAt(GAMMA.given(parameters).simulate(haul.weight(), eta, random));
    }
}
