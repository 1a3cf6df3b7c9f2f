package org.catchgrid.tools.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.formula.Formula;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.table.Column;
import org.catchgrid.tools.table.Levels;
import org.catchgrid.tools.table.TextColumn;

/**
 * {@code (1 | a:b)}: an exchangeable effect for each combination. It is zero in prediction unless all of its columns
 * have values there. A level met only in prediction is a latent value with no data, so it comes from the prior.
 */
final class GroupTerm implements ModelTerm {
    private static final String SEPARATOR = "\u001f";

    private final List<Expression> variables;
    private final Levels levels;

    GroupTerm(List<Expression> group, TermContext context) {
        variables = group.stream().map(Formula::withoutFactor).toList();
        Levels fitted = Levels.of(combinations(context.records()));
        if (fitted.size() < 2) {
            throw new InputException("(1 | " + Formula.spell(group) + ") has only one level in the records. Drop it.");
        }
        Stream<String> predicted = context.prediction()
                .everywhere()
                .filter(this::applies)
                .flatMap(rows -> Levels.of(combinations(rows)).labels().stream());
        levels = new Levels(Stream.concat(fitted.labels().stream(), predicted));
    }

    private boolean applies(Rows rows) {
        return variables.stream().flatMap(Expression::columns).allMatch(rows.stated());
    }

    private Column combinations(Rows rows) {
        List<Column> columns = variables.stream().map(rows.scope()::evaluate).toList();
        if (columns.size() == 1) {
            return columns.get(0);
        }
        return TextColumn.of(
                rows.size(),
                row -> columns.stream().anyMatch(column -> column.isBlank(row))
                        ? ""
                        : columns.stream().map(column -> column.text(row)).collect(Collectors.joining(SEPARATOR)));
    }

    @Override
    public SparseRows design(Rows rows) {
        return applies(rows)
                ? SparseRows.indicators(levels.codes(combinations(rows)), levels.size())
                : SparseRows.zeros(rows.size(), levels.size());
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return new Exchangeable(
                levels.size(), Hyperparameter.sd(Formula.spell(variables).replace("`", ""), predictor.spread()));
    }
}
