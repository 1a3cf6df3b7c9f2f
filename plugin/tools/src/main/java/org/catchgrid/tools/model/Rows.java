package org.catchgrid.tools.model;

import java.util.function.Predicate;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.expression.Scope;
import org.catchgrid.tools.input.InputException;

/**
 * Places at which a linear predictor is wanted: the records, or the prediction points at one time.
 *
 * @param time each row's position among the time steps
 * @param cell each row's cell
 * @param stated tells whether a column has its own values here, rather than a typical value that stands in for it
 */
record Rows(Scope scope, int[] time, int[] cell, Predicate<String> stated) {
    static Rows ofRecords(Study study) {
        return new Rows(
                Scope.of(study.records().covariates()),
                study.records().timeOfRecord(),
                study.domain().cellOfRecord(),
                name -> true);
    }

    int size() {
        return time.length;
    }

    /** Works out a variable that must have a finite value in every row. */
    double[] finite(Expression expression) {
        double[] values = scope.numbers(expression);
        for (int row = 0; row < values.length; row++) {
            if (!Double.isFinite(values[row])) {
                throw new InputException(scope.rows().place(row) + ": " + expression.text()
                        + " is blank or not finite, so nothing can be predicted there."
                        + " Fill it in, or leave that ground out.");
            }
        }
        return values;
    }
}
