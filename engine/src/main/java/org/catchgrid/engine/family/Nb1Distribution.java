package org.catchgrid.engine.family;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;

/** A negative binomial with mean {@code μ = exp(η)} and variance {@code μ (1 + sigma1)}. The size is not used. */
public record Nb1Distribution() implements Distribution {
    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return List.of(NegativeBinomial.SIGMA1);
    }

    @Override
    public Density given(double[] parameters) {
        return new NegativeBinomial(parameters[0], 0);
    }
}
