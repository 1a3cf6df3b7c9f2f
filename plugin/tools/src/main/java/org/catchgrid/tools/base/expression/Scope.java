package org.catchgrid.tools.base.expression;

import java.util.function.Function;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Table;

/** The rows over which expressions are evaluated, and the columns that their names refer to. */
public interface Scope {
    /** Returns a table with these rows, which knows their number and how to name one in a message. */
    Table rows();

    /**
     * Returns the column that a name stands for.
     *
     * @throws InputException if there is none
     */
    Column column(String name);

    /** Works out an expression. A condition gives 1 or 0, and whatever depends on a blank is blank. */
    default Column evaluate(Expression expression) {
        return new Evaluator(this).evaluate(expression);
    }

    /** Works out an expression that must give numbers. Do not change the array. */
    default double[] numbers(Expression expression) {
        return rows().numbers(evaluate(expression), expression.text());
    }

    /** Returns the scope of a table's own columns. */
    static Scope of(Table table) {
        return of(table, table::column);
    }

    /** Returns the scope of a table's rows in which a function says what names stand for. */
    static Scope of(Table table, Function<String, Column> columns) {
        return new Scope() {
            @Override
            public Table rows() {
                return table;
            }

            @Override
            public Column column(String name) {
                return columns.apply(name);
            }
        };
    }

    /** Works out an expression that must be a plain number, such as an option of a term. */
    static double constant(Expression expression) {
        boolean plain = expression.columns().findAny().isEmpty();
        double value = plain ? of(Table.ofFeatures("", 1)).evaluate(expression).number(0) : Double.NaN;
        if (Double.isNaN(value)) {
            throw new InputException(expression.text() + " is not a number. Give one there.");
        }
        return value;
    }
}
