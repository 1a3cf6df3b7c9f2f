package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The Poisson of {@link Counts}, for gear that fills up (Watson and others, 2023). What a record would have caught with
 * room to spare lies between its catch and its {@link Catches#upper} bound, and the CPUE of that is what is predicted.
 */
public record CensoredPoisson() implements Family {
    private static final Family COUNTS = new Counts(new CensoredPoissonDistribution());

    @Override
    public List<Part> parts() {
        return COUNTS.parts();
    }

    @Override
    public Optional<String> objection(double amount) {
        return COUNTS.objection(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        double[] possible = catches.each(record -> Math.floor(catches.upper()[record]) - catches.amount()[record] + 1);
        return List.of(COUNTS.responses(catches).get(0).withSize(possible));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return COUNTS.expectation(parameters, standard);
    }

    /** Draws the catch that would be recorded, which is no more than the haul has room for. */
    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return Math.min(haul.room(), COUNTS.simulate(parameters, eta, haul, random));
    }
}
