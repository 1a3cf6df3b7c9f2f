package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * {@code log CPUE = η + t sd / sqrt(weight)}, where {@code t} is Student's with {@code df > 2}: the lognormal, made
 * robust to outliers. {@code sd(residual)} is the scale, which is less than the standard deviation.
 *
 * <p>The mean of {@code exp(t)} is infinite, so what is predicted is the <em>median</em> CPUE, {@code exp(η)}.
 */
public record StudentT() implements Family {
    private static final Distribution STUDENT = new StudentDistribution();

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
        Response logs = new Lognormal(0).responses(catches).get(0);
        return List.of(Response.of(STUDENT, logs.predictors(), logs.y(), logs.logJacobian())
                .withSize(logs.size()));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return Expectation.linear(0);
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return haul.catchAt(Math.exp(STUDENT.given(parameters).simulate(haul.weight(), eta, random)));
    }
}
