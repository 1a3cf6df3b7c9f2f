package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A zero with probability {@code π = 1 / (1 + exp(-η₁))}, and otherwise {@code log CPUE ~ N(η₀, sd²)}. A lognormal is
 * never zero, so this is the lognormal {@link Delta} with the sign of its second predictor reversed.
 */
public record ZeroInflatedLognormal() implements Family {
    private static final Delta DELTA = new Delta(new Lognormal(0));

    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN, Part.ZERO);
    }

    @Override
    public Optional<String> objection(double amount) {
        return DELTA.objection(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        double[] zeros = Vectors.plus(catches.trials(), -1, catches.successes());
        return List.of(DELTA.positives(catches), Delta.sets(catches, Part.ZERO, zeros));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return DELTA.positive().expectation(parameters, standard).and(Expectation.Term.COMPLEMENT);
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        return DELTA.simulate(parameters, new double[] {eta[0], -eta[1]}, haul, random);
    }
}
