package org.catchgrid.engine.design;

import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.KrigingEquations;

/**
 * A kriged process among a survey's unknowns.
 *
 * @param knownFrom where the values that it is kriged from start among the unknowns
 * @param from where its own start, which is after those
 */
record KrigedUnknowns(KrigingEquations equations, int knownFrom, int from) {
    private int unknown(int column) {
        return column < equations.known() ? knownFrom + column : from + column - equations.known();
    }

    /**
     * Adds each equation's residual over its standard deviation, as a row. The precision gains their outer products.
     */
    void addResiduals(SparseRows.Builder rows) {
        SparseRows weights = equations.weights();
        for (int i = 0; i < weights.rows(); i++) {
            for (int entry = weights.start(i); entry < weights.start(i + 1); entry++) {
                rows.add(
                        unknown(weights.column(entry)),
                        -weights.value(entry) / equations.sd()[i]);
            }
            rows.add(from + i, 1 / equations.sd()[i]);
            rows.endRow();
        }
    }

    /** Replaces its part of some unknowns, which holds standard normal noise or zeros, by the process or its mean. */
    void krige(double[] unknowns) {
        SparseRows weights = equations.weights();
        for (int i = 0; i < weights.rows(); i++) {
            unknowns[from + i] *= equations.sd()[i];
            for (int entry = weights.start(i); entry < weights.start(i + 1); entry++) {
                unknowns[from + i] += weights.value(entry) * unknowns[unknown(weights.column(entry))];
            }
        }
    }
}
