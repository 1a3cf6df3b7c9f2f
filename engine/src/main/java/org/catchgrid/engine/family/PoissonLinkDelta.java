package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The Poisson-link delta model of Thorson (2018). Groups of fish have density {@code n = exp(η₁)} per unit of effort
 * and mean weight {@code w = exp(η₀)}. A catch is above zero with probability {@code p = 1 - exp(-effort n)}, and then
 * has mean {@code effort n w / p}. Expected CPUE is {@code per n w}.
 *
 * <p>Both predictors enter the positive catches, so there is one response. A record's weight multiplies its whole log
 * density, since presence has no dispersion to divide. A pooled record counts as one set of its total effort.
 *
 * @param positive a {@link GammaDistribution}, {@link LognormalDistribution} or {@link GeneralisedGammaDistribution}
 */
public record PoissonLinkDelta(Distribution positive) implements Family {
    public PoissonLinkDelta {
        if (!(positive instanceof GammaDistribution
                || positive instanceof LognormalDistribution
                || positive instanceof GeneralisedGammaDistribution)) {
            throw new IllegalArgumentException("The positive catches must be gamma, lognormal or generalised gamma");
        }
    }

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
        double logDensity = EffortOffset.logEncounterRate(catches);
        List<Predictor> predictors = List.of(
                new Predictor(Part.MAIN, EffortOffset.logRate(catches) - logDensity, 1),
                new Predictor(Part.PRESENCE, logDensity, 1));
        return List.of(Response.of(new PoissonLinkDistribution(positive), predictors, catches.amount(), 0)
                .withPower(catches.weight())
                .withOffset(EffortOffset.offsets(catches, 2, 1)));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return Expectation.linear(Math.log(standard.per())).and(Expectation.Term.LINEAR);
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return simulate(parameters, eta, haul.effort(), 1, random);
    }

    /** Draws a catch, with the dispersion of those above zero divided by {@code size}. */
    double simulate(double[] parameters, double[] eta, double effort, double size, UniformRandomProvider random) {
        return new PoissonLinkDistribution(positive)
                .given(parameters)
                .simulate(size, EffortOffset.added(eta, 1, effort), random);
    }
}
