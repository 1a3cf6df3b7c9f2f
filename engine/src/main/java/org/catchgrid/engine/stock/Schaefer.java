package org.catchgrid.engine.stock;

import java.util.Optional;

/**
 * A stock under the Schaefer model, unfished at the start of its first year: {@code P[t+1] = P[t] + 2h P[t] (1 - P[t])
 * - C[t] / K}, where {@code P[t]} is the biomass at the start of year {@code t} as a share of {@code K}.
 *
 * @param h the yearly harvest rate that gives the greatest sustainable yield; half the intrinsic rate of growth
 * @param msy that yield, in the units of the catches
 */
public record Schaefer(double h, double msy) {
    /** Returns the unfished biomass, in the units of the catches. */
    public double k() {
        return 2 * msy / h;
    }

    /** Returns {@code P} for each year of some catches; empty if the stock could not have yielded all of them. */
    public Optional<double[]> depletion(double[] catches) {
        double[] shares = new double[catches.length];
        double share = 1;
        for (int t = 0; t < catches.length; t++) {
            shares[t] = share;
            share = next(share, catches[t]);
            if (!(share > 0)) {
                return Optional.empty();
            }
        }
        return Optional.of(shares);
    }

    /** Returns the next year's {@code P}, which is not above zero if the stock cannot yield the catch. */
    double next(double share, double taken) {
        return share + (2 * h * share * (1 - share) - taken / k());
    }
}
