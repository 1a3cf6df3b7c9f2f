package org.catchgrid.engine.stock;

import org.apache.commons.math3.special.Beta;
import org.catchgrid.engine.prior.Normal;

/**
 * Independent priors: {@code h ~ Beta(alpha, beta)}, and a normal for MSY that is cut at zero.
 *
 * @param alpha like {@code beta}, at least 1, so that the density is bounded
 */
public record StockPrior(double alpha, double beta, Normal msy) {
    public StockPrior {
        if (!(alpha >= 1 && beta >= 1 && msy.mean() > 0)) {
            throw new IllegalArgumentException("The shapes must be at least 1, and the mean of MSY above zero");
        }
    }

    public double logDensityOfH(double h) {
        return (alpha - 1) * Math.log(h) + (beta - 1) * Math.log1p(-h) - Beta.logBeta(alpha, beta);
    }
}
