package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.design.Forward;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;

/**
 * A term of a formula. Its levels and basis are fixed when it is made, so it means the same at records and at points.
 */
interface ModelTerm {
    /** Returns its columns of the design at some rows. */
    SparseRows design(DesignRows rows);

    /** Returns its prior in one predictor, given its design at the records which that predictor is fitted to. */
    Term prior(Predictor predictor, SparseRows fitted);

    /** Lists the columns that it adds to the fixed terms. */
    default List<FixedVariable.Made> fixedPart() {
        return List.of();
    }

    /**
     * Returns what it adds at the prediction points beyond its design, if it has no latent values there.
     *
     * @param offset where it starts in its model's latent vector
     * @param parameters where its hyperparameters are among its model's
     * @param seed its own among all the terms of all the parts
     */
    default Optional<PointDesign.Simulated> overGround(int time, int offset, int[] parameters, Seed seed) {
        return Optional.empty();
    }

    /** Says how a field passes from the last time step to the next, given its hyperparameters; empty if it lasts. */
    default Optional<Renewal> renewal(double[] values) {
        return Optional.empty();
    }

    /** The next effect is {@code carry × the last + sqrt(variance) × a new one}, whose prior is that of a term. */
    record Renewal(double carry, double variance, Term fresh) {}

    /** Lists the factors whose levels each have independent effects of their own, so that a new level has new ones. */
    default List<Expression> grouping() {
        return List.of();
    }

    /**
     * Returns it at the prediction points as unknowns for a survey to inform, if it has no latent values there.
     *
     * @param next true for the step after {@code time}
     * @param offset where it starts in its model's latent vector
     * @param values of its hyperparameters
     */
    default Optional<Forward.Kriged> atSurvey(int time, boolean next, int offset, double[] values) {
        return Optional.empty();
    }

    /** Tells whether it belongs to the mapped spatial effect. */
    default boolean spatial() {
        return false;
    }

    /** Lists the terms of the formula that its columns stand for. A spatial term need list none. */
    default List<Piece> pieces() {
        return List.of();
    }

    /** The columns, from one up to another, of one term of the formula. Pieces of one label are one term. */
    record Piece(String label, TermEffect.Role role, List<Expression> variables, int from, int to) {}

    /** Lists the coefficients that it lets vary. */
    default List<Coefficient> coefficients() {
        return List.of();
    }

    /**
     * A covariate's coefficient, and the term's columns that hold it: one for each time step, or for each group.
     *
     * @param across names the time step or the grouping
     */
    record Coefficient(String across, String covariate, boolean inTime, int[] columns) {}
}
