package org.catchgrid.engine.family;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;

/**
 * A Poisson count of mean {@code exp(η)}, known only to be one of the {@code size} whole numbers from {@code y} up. A
 * size of 1 is an exact count, and an infinite size has no upper bound. The mean, variance, CDF and draws are those of
 * the count before it is censored.
 */
public record CensoredPoissonDistribution() implements Distribution {
    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return List.of();
    }

    @Override
    public Density given(double[] parameters) {
        return new CountInterval(new NegativeBinomial(0, 0));
    }
}
