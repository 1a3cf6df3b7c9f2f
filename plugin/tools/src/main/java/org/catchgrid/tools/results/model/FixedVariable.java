package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.records.Records;

/** How one variable of a fixed term becomes columns. */
sealed interface FixedVariable permits FixedVariable.Plain, FixedVariable.Made, FixedVariable.Categories, Polynomial {
    /** Names the columns. With {@code contrasts}, a factor's first level has none. */
    List<String> names(boolean contrasts);

    SparseRows design(DesignRows rows, boolean contrasts);

    /** Looks at a variable's values in the records, and decides what it is. */
    static FixedVariable of(Expression expression, Records records, DesignRows rows) {
        if (expression instanceof Expression.Call call && call.function().equals("poly")) {
            return Polynomial.of(call, rows);
        }
        Column column = rows.evaluate(expression);
        if (expression instanceof Expression.Name name && column instanceof TextColumn) {
            refuseMistypedNumbers(name, column, records.covariates());
        }
        return isFactor(expression, column, records)
                ? new Categories(expression, Levels.of(column))
                : new Plain(expression);
    }

    private static boolean isFactor(Expression expression, Column column, Records records) {
        return column instanceof TextColumn
                || (expression instanceof Expression.Name name
                        && records.factors().contains(Names.fold(name.value())));
    }

    /**
     * One slip of the keyboard makes a column of numbers text, and it would then become a factor with a level for each
     * value.
     */
    private static void refuseMistypedNumbers(Expression.Name name, Column column, Table table) {
        int[] isWord = column.asText().numbered(text -> Double.isNaN(Numbers.parse(text)) ? 1 : 0);
        int words = Arrays.stream(isWord).sum();
        if (words > 0 && words * 10L < column.size()) {
            int first = IntStream.range(0, isWord.length)
                    .filter(row -> isWord[row] > 0)
                    .findFirst()
                    .orElseThrow();
            throw new InputException(table.place(first) + ": " + name.text() + " is '" + column.text(first)
                    + "', though it is nearly always a number. Correct that, or write factor(" + name.text()
                    + ") if the values are labels.");
        }
    }

    /** A number, used as it is. */
    record Plain(Expression expression) implements FixedVariable {
        @Override
        public List<String> names(boolean contrasts) {
            return List.of(expression.text());
        }

        @Override
        public SparseRows design(DesignRows rows, boolean contrasts) {
            return SparseRows.ofColumns(rows.finite(expression));
        }
    }

    /**
     * A column that another term asks for.
     *
     * @param spare whether to leave it out, and not refuse it, if other columns already span it
     */
    record Made(String name, ModelTerm.Piece owner, Function<DesignRows, double[]> values, boolean spare)
            implements FixedVariable {
        Made(String name, ModelTerm.Piece owner, Function<DesignRows, double[]> values) {
            this(name, owner, values, false);
        }

        @Override
        public List<String> names(boolean contrasts) {
            return List.of(name);
        }

        @Override
        public SparseRows design(DesignRows rows, boolean contrasts) {
            return SparseRows.ofColumns(values.apply(rows));
        }
    }

    /** A factor, with an indicator for each level. */
    record Categories(Expression expression, Levels levels) implements FixedVariable {
        @Override
        public List<String> names(boolean contrasts) {
            return levels.labels().stream()
                    .skip(contrasts ? 1 : 0)
                    .map(label -> expression.text() + label)
                    .toList();
        }

        @Override
        public SparseRows design(DesignRows rows, boolean contrasts) {
            Column column = rows.evaluate(expression);
            int[] codes = levels.codes(column);
            int skipped = contrasts ? 1 : 0;
            for (int row = 0; row < codes.length; row++) {
                if (codes[row] < 0 && !rows.times().isObserved(rows.time()[row])) {
                    throw new InputException(
                            UserMessage.of(expression.text() + " is a fixed effect, with a level of its own for "
                                            + column.text(row) + " that no record can estimate, so "
                                            + rows.times().marked(rows.time()[row])
                                            + " cannot be predicted. Write trend(time = 'rw') in its"
                                            + " place, which carries the level through time;"
                                            + " or make it a random effect; or leave the steps without records out of ")
                                    .key(IndexKeys.TIMES)
                                    .text("."));
                }
                if (codes[row] < 0) {
                    throw new InputException(expression.text() + " is '" + column.text(row)
                            + "' in prediction, and no record has that level." + " Hold it at one of "
                            + Names.list(levels.labels()) + "; or leave that ground out; or make it a random effect.");
                }
                codes[row] -= skipped;
            }
            return SparseRows.indicators(codes, levels.size() - skipped);
        }
    }
}
