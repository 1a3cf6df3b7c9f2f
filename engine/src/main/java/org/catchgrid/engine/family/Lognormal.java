package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * {@code log(CPUE + added) ~ N(η, sd²)}, so expected CPUE is {@code exp(η + sd²/2) - added}, floored at zero.
 *
 * @param added in CPUE units; zero or more
 */
public record Lognormal(double added) implements Family {
    public Lognormal {
        if (!(added >= 0 && Double.isFinite(added))) {
            throw new IllegalArgumentException("The added constant must be zero or more");
        }
    }

    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN);
    }

    @Override
    public Optional<String> objection(double amount) {
        return amount == 0 && added > 0 ? Optional.empty() : CatchValidation.unlessPositive(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        double[] y = catches.each(record -> Math.log(catches.cpue(record) + added));
        double logJacobian = catches.logCpuePerCatch() - Arrays.stream(y).sum();
        return List.of(Response.of(new NormalDistribution(), List.of(Predictor.like(y)), y, logJacobian)
                .withSize(catches.weight()));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return Expectation.linear(parameters[0] * parameters[0] / standard.weight() / 2);
    }

    @Override
    public LevelScale scale() {
        return new LevelScale.Log(added);
    }

    /** A draw below the added constant is a catch of zero, so draws average a little above the expectation. */
    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return haul.catchAt(scale().cpue(eta[0] + parameters[0] / Math.sqrt(haul.weight()) * Variates.normal(random)));
    }
}
