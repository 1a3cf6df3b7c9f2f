package org.catchgrid.engine.method;

/**
 * Equally weighted joint draws of a model's unknowns. The arrays are not changed.
 *
 * @param latent {@code [draw][position in x]}
 * @param hyperparameters {@code [draw][parameter]}, on the scale on which they are reported
 */
public record Posterior(double[][] latent, double[][] hyperparameters, Diagnostics diagnostics) {
    public int draws() {
        return latent.length;
    }
}
