package org.catchgrid.engine.term;

import org.catchgrid.engine.sparse.SparseRows;

/**
 * A process at new places as a chain of regressions: {@code u[i] = weights[i] · (known values, u) + sd[i] × e[i]}, with
 * independent standard normal {@code e}. Each depends only on the known values and on earlier {@code u}.
 *
 * @param weights a row for each {@code u}; the columns are the known values, and then the {@code u}
 * @param ofPlace which {@code u} lies at each new place
 */
public record KrigingEquations(SparseRows weights, double[] sd, int[] ofPlace) {
    /** Returns how many values are known. */
    public int known() {
        return weights.columns() - sd.length;
    }
}
