package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;

/**
 * The covariate that a varying coefficient multiplies: a number, or a column for each level of a factor.
 *
 * @param contrasts whether the first level of a factor has no column
 * @param size the root mean square of its rows over the records. The default prior of the coefficient's standard
 *     deviation is divided by it, and so does not depend on the covariate's units
 */
record Multiplier(Expression expression, FixedVariable variable, boolean contrasts, double size) {
    /** A covariate whose mean is this many standard deviations from zero is nearly the same as a constant. */
    private static final double FAR_FROM_ZERO = 3;

    /**
     * Reads a covariate of a term.
     *
     * @throws InputException if it is zero in every record
     */
    static Multiplier of(Expression expression, Expression.Call term, TermContext context) {
        if (Formula.factors(expression).count() > 1) {
            throw new InputException("In " + term.text() + ", " + expression.text()
                    + " is an interaction. Make one column of it, as in I(x * z).");
        }
        FixedVariable variable = FixedVariable.of(expression, context.study().records(), context.records());
        SparseRows design = variable.design(context.records(), false);
        double squares = IntStream.range(0, design.start(design.rows()))
                .mapToDouble(entry -> design.value(entry) * design.value(entry))
                .sum();
        if (!(squares > 0)) {
            throw new InputException(
                    "In " + term.text() + ", " + expression.text() + " is zero in every record. Drop the term.");
        }
        return new Multiplier(expression, variable, false, Math.sqrt(squares / design.rows()));
    }

    Multiplier withContrasts() {
        return new Multiplier(expression, variable, true, size);
    }

    boolean isFactor() {
        return variable instanceof FixedVariable.Categories;
    }

    /** Names its columns. */
    List<String> names() {
        return variable.names(contrasts);
    }

    SparseRows design(DesignRows rows) {
        return variable.design(rows, contrasts);
    }

    /** Says so if it is a number so far from zero that a change in its coefficient is mostly a change of level. */
    void warnIfUncentred(Expression.Call term, TermContext context) {
        double[] values =
                variable instanceof FixedVariable.Plain ? context.records().finite(expression) : new double[2];
        double mean = StatUtils.mean(values);
        if (Math.abs(mean) > FAR_FROM_ZERO * Math.sqrt(StatUtils.variance(values))) {
            context.notes()
                    .warn(
                            Notes.Grade.MINOR,
                            "In " + term.text() + ", " + expression.text() + " is far from zero in every record,"
                                    + " so a change in its coefficient is hard to tell from a change of level."
                                    + " Centre it, as in I(" + expression.text() + (mean > 0 ? " - " : " + ")
                                    + Numbers.format(Math.abs(mean), 4) + ").");
        }
    }
}
