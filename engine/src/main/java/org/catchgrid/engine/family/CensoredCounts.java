package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * {@link Counts} for gear that fills up (Watson and others, 2023). What a record would have caught with room to spare
 * lies between its catch and its {@link Catches#upper} bound, and the CPUE of that is what is predicted.
 *
 * @param distribution a {@link CensoredPoissonDistribution} or a {@link CensoredNb2Distribution}
 * @param fullest the most that any haul can be recorded as catching; only simulation uses it
 */
public record CensoredCounts(Distribution distribution, double fullest) implements Family {
    /** Makes the family whose simulated catches are limited only by each haul's own room. */
    public CensoredCounts(Distribution distribution) {
        this(distribution, Double.POSITIVE_INFINITY);
    }

    public CensoredCounts {
        if (!(distribution instanceof CensoredPoissonDistribution || distribution instanceof CensoredNb2Distribution)) {
            throw new IllegalArgumentException("The distribution must be a censored one");
        }
    }

    private Family counts() {
        return new Counts(distribution);
    }

    @Override
    public List<Part> parts() {
        return counts().parts();
    }

    @Override
    public Optional<String> objection(double amount) {
        return counts().objection(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        double[] possible = catches.each(record -> Math.floor(catches.upper()[record]) - catches.amount()[record] + 1);
        return List.of(counts().responses(catches).get(0).withSize(possible));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return counts().expectation(parameters, standard);
    }

    /** Draws the catch that would be recorded, which is no more than the haul has room for. */
    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return Math.min(Math.min(fullest, haul.room()), counts().simulate(parameters, eta, haul, random));
    }
}
