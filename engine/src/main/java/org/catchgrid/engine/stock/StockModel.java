package org.catchgrid.engine.stock;

import java.util.OptionalDouble;
import org.catchgrid.engine.prior.Normal;

/**
 * What a Schaefer assessment assumes besides its priors for {@code h} and MSY:
 *
 * <pre>
 * P[t+1] = (P[t] + 2h P[t] (1 - P[t]) - C[t] / K) exp(σ u[t])      Q[t] = q P[t]^c exp(τ e[t])
 * </pre>
 *
 * <p>Here {@code u} and {@code e} are independent standard normals.
 *
 * @param power {@code c}, above zero; below 1 the index is hyperstable. Empty if it is to be estimated
 * @param processSd {@code σ}, zero or more. Empty if it is to be estimated
 */
public record StockModel(OptionalDouble power, OptionalDouble processSd) {
    /** The prior for {@code log c}, if that is estimated. It puts {@code c} between 0.38 and 2.7 with chance 0.95. */
    public static final Normal LOG_POWER = new Normal(0, 0.5);

    /** The mean of the exponential prior for {@code σ}, if that is estimated. It exceeds 0.3 with chance 0.05. */
    public static final double MEAN_PROCESS_SD = 0.1;

    /**
     * The mean of the exponential prior for {@code τ}, where the posterior is sampled. Process error can follow an
     * index exactly, so a prior that is flat in {@code log τ} would leave no proper posterior.
     */
    public static final double MEAN_OBSERVATION_SD = 0.3;

    public StockModel {
        if (!(power.orElse(1) > 0 && processSd.orElse(0) >= 0)) {
            throw new IllegalArgumentException("The power must be above zero, and the process error not below it");
        }
    }

    /** Tells whether the stock may depart from the Schaefer equation. */
    public boolean hasProcessError() {
        return processSd.isEmpty() || processSd.getAsDouble() > 0;
    }

    /** Tells whether there are more unknowns than quadrature can take. */
    public boolean needsSampling() {
        return power.isEmpty() || hasProcessError();
    }
}
