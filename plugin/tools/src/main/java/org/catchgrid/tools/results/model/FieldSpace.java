package org.catchgrid.tools.results.model;

import java.util.Collections;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Bym2;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.IntrinsicCar;
import org.catchgrid.engine.term.Term;

/** Where a field lives: how its value at a place follows from one sheet of latent values, and their prior. */
interface FieldSpace {
    /** Returns the design of one sheet. */
    SparseRows basis(DesignRows rows);

    /** Returns the prior of one sheet, whose own hyperparameters are reported under a name. */
    Term term(String name, double spread);

    /** {@code car()}. */
    record Car(CarStructure structure, int cells) implements FieldSpace {
        @Override
        public SparseRows basis(DesignRows rows) {
            return SparseRows.indicators(rows.cell(), cells);
        }

        @Override
        public Term term(String name, double spread) {
            return new IntrinsicCar(structure, Hyperparameter.sd(name, spread / structure.typicalSd()));
        }
    }

    /** {@code bym2()}. */
    record Mixed(CarStructure structure, int cells) implements FieldSpace {
        @Override
        public SparseRows basis(DesignRows rows) {
            return SparseRows.beside(rows.size(), Collections.nCopies(2, SparseRows.indicators(rows.cell(), cells)));
        }

        @Override
        public Term term(String name, double spread) {
            return new Bym2(structure, name, spread);
        }
    }
}
