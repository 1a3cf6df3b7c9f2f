package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A {@link Delta} family of single sets whose two parts are one response, so that they can share hyperparameters. With
 * none shared, its likelihood is that of the two parts fitted apart. The main predictor is the log of the mean of the
 * positive CPUE, for the lognormal too.
 *
 * @param positive a {@link GammaDistribution}, {@link LognormalDistribution} or {@link GeneralisedGammaDistribution}
 */
public record JointDelta(Distribution positive) implements Family {
    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN, Part.PRESENCE);
    }

    @Override
    public Optional<String> objection(double amount) {
        return CatchValidation.ifNegative(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        Response caught = new Delta(new Gamma()).positives(catches);
        List<Predictor> predictors = List.of(caught.predictors().get(0), new Predictor(Part.PRESENCE, 0, 1));
        return List.of(Response.of(
                        new JointDeltaDistribution(positive),
                        predictors,
                        catches.each(catches::cpue),
                        caught.logJacobian())
                .withSize(catches.weight()));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return Expectation.linear(0).and(Expectation.Term.CHANCE);
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return haul.catchAt(
                new JointDeltaDistribution(positive).given(parameters).simulate(haul.weight(), eta, random));
    }
}
