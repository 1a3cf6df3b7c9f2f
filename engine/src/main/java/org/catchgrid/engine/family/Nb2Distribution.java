package org.catchgrid.engine.family;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;

/** A negative binomial with mean {@code μ = exp(η)} and variance {@code μ + μ² sigma2}. The size is not used. */
public record Nb2Distribution() implements Distribution {
    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return List.of(NegativeBinomial.SIGMA2);
    }

    @Override
    public Density given(double[] parameters) {
        return new NegativeBinomial(0, parameters[0]);
    }
}
