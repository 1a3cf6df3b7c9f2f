package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.function.Predicate;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * Places at which a linear predictor is wanted: the records, or the prediction points at one time.
 *
 * @param time each row's position among the time steps
 * @param cell each row's cell
 * @param sites in the domain's system
 * @param stated tells whether a column has its own values here, rather than a typical value that stands in for it
 */
record DesignRows(Scope scope, TimeSteps times, int[] time, int[] cell, Sites sites, Predicate<String> stated) {
    static DesignRows ofRecords(Study study) {
        return new DesignRows(
                Scope.of(study.records().covariates()),
                study.records().times(),
                study.records().timeOfRecord(),
                study.domain().cellOfRecord(),
                study.records().sites().in(study.domain().crs()),
                name -> true);
    }

    int size() {
        return time.length;
    }

    /** Works out a variable, which may be {@code years(n)}. */
    Column evaluate(Expression variable) {
        if (!Formula.isBlocks(variable)) {
            return scope.evaluate(variable);
        }
        ((Expression.Call) variable).expect(1, 1, "years(4)");
        List<String> labels =
                TimeBlocks.ofLength(times, variable.parts().get(0)).labels(times);
        return TextColumn.of(size(), row -> labels.get(time[row]));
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
