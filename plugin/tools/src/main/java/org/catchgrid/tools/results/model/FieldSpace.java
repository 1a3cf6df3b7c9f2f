package org.catchgrid.tools.results.model;

import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Term;

/** Where a field lives: how its value at a place follows from one sheet of latent values, and their prior. */
interface FieldSpace {
    /** Returns the design of one sheet. */
    SparseRows basis(DesignRows rows);

    /** Returns the prior of one sheet, whose own hyperparameters are reported under a name. */
    Term term(String name, double spread);
}
