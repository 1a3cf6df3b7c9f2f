package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** {@code CPUE ~ N(η, sd²)}: for a response that is not skewed, such as mean length. */
public record Gaussian() implements Family {
    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN);
    }

    @Override
    public Optional<String> objection(double amount) {
        return Optional.empty();
    }

    @Override
    public List<Response> responses(Catches catches) {
        double[] y = catches.each(catches::cpue);
        return List.of(Response.of(new NormalDistribution(), List.of(Predictor.like(y)), y, catches.logCpuePerCatch())
                .withSize(catches.weight()));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return Expectation.linear(0);
    }

    @Override
    public LevelScale scale() {
        return new LevelScale.Identity();
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return haul.catchAt(new NormalDistribution().given(parameters).simulate(haul.weight(), eta, random));
    }
}
