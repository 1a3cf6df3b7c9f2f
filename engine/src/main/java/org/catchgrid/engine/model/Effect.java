package org.catchgrid.engine.model;

import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Term;

/**
 * A term in a linear predictor.
 *
 * @param design one row for each of the response's records, and one column for each of the term's latent values
 */
public record Effect(Part part, Term term, SparseRows design) {
    public Effect {
        if (design.columns() != term.size()) {
            throw new IllegalArgumentException("The design has " + design.columns() + " columns for " + term.size());
        }
    }
}
