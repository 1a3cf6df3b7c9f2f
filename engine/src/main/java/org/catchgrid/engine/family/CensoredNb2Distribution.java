package org.catchgrid.engine.family;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;

/** As {@link CensoredPoissonDistribution}, for the negative binomial of variance {@code μ + μ² sigma2}. */
public record CensoredNb2Distribution() implements Distribution {
    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return List.of(NegativeBinomial.SIGMA2);
    }

    @Override
    public Density given(double[] parameters) {
        return new CountInterval(new NegativeBinomial(0, parameters[0]));
    }
}
