package org.catchgrid.tools.results.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Combinations;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.TextColumn;

/**
 * {@code (1 | a:b)}: an exchangeable effect for each combination. It is zero in prediction unless all of its columns
 * have values there. A level met only in prediction is a latent value with no data, so it comes from the prior.
 *
 * <p>{@code exchangeable(a:b, mean = true)} also estimates the effects' mean. That can be told from the main effects
 * only if the combinations with the first level of any column are pinned at zero, so they are.
 *
 * <p>{@code exchangeable(vessel, drift = true)} gives the effects a mean that is a straight line in each level's
 * {@link FleetTurnover mean time}.
 */
final class GroupTerm implements ModelTerm {
    private static final String SEPARATOR = "\u001f";

    private final List<Expression> variables;

    /** The first level of each variable, if those are pinned. */
    private final List<String> pinned;

    private final Levels levels;

    private final Optional<FleetTurnover> drift;

    GroupTerm(List<Expression> group, TermContext context) {
        this(group, false, false, context);
    }

    private GroupTerm(List<Expression> group, boolean estimatedMean, boolean drifting, TermContext context) {
        variables = group.stream().map(Formula::withoutFactor).toList();
        pinned = estimatedMean
                ? variables.stream()
                        .map(v -> Levels.of(context.records().evaluate(v))
                                .labels()
                                .get(0))
                        .toList()
                : List.of();
        Levels fitted = Levels.of(combinations(context.records()));
        if (fitted.size() < 2) {
            throw new InputException("The random effect " + Formula.spell(group)
                    + " has fewer than two levels in the records. Drop it.");
        }
        Stream<String> predicted = context.prediction()
                .everywhere()
                .filter(this::applies)
                .flatMap(rows -> Levels.of(combinations(rows)).labels().stream());
        Set<String> all = new HashSet<>();
        Stream.concat(fitted.labels().stream(), predicted)
                .filter(all::add)
                .forEach(label -> Limits.RANDOM_LEVELS.check(all.size(), "A random effect"));
        levels = fitted.plus(all.stream());
        drift = drifting
                ? Optional.of(FleetTurnover.of(
                        levels.codes(combinations(context.records())),
                        levels.size(),
                        context.study().records()))
                : Optional.empty();
    }

    static GroupTerm of(Expression.Call call, TermContext context) {
        call.expect(1, 1, "exchangeable(year:area, mean = true)", "mean", "drift");
        return new GroupTerm(
                Formula.factors(call.arguments().get(0)).toList(),
                call.flag("mean", false),
                call.flag("drift", false),
                context);
    }

    /** Returns how many levels it has, those met only in prediction included. */
    int size() {
        return levels.size();
    }

    @Override
    public List<Expression> grouping() {
        return variables;
    }

    String name() {
        return Formula.spell(variables).replace("`", "");
    }

    private boolean applies(DesignRows rows) {
        return variables.stream().flatMap(Expression::columns).allMatch(rows.stated());
    }

    /** Returns each row's level; blank where it has none, or is pinned. */
    private Column combinations(DesignRows rows) {
        List<Column> columns = variables.stream().map(rows::evaluate).toList();
        if (columns.size() == 1 && pinned.isEmpty()) {
            return columns.get(0);
        }
        Combinations found = Combinations.of(columns, rows.size());
        return TextColumn.of(found.size(), each -> {
                    int row = found.firstRow()[each];
                    List<String> labels =
                            columns.stream().map(column -> column.text(row)).toList();
                    boolean none = labels.contains("")
                            || IntStream.range(0, pinned.size())
                                    .anyMatch(v -> pinned.get(v).equals(labels.get(v)));
                    return none ? "" : String.join(SEPARATOR, labels);
                })
                .select(found.ofRow());
    }

    @Override
    public List<FixedVariable.Made> fixedPart() {
        FixedVariable.Made mean = new FixedVariable.Made("mean(" + name() + ")", pieces().get(0), rows -> {
            Column combinations = combinations(rows);
            return IntStream.range(0, rows.size())
                    .mapToDouble(row -> combinations.isBlank(row) ? 0 : 1)
                    .toArray();
        });
        Stream<FixedVariable.Made> slope = drift.stream()
                .map(turnover -> new FixedVariable.Made("drift(" + name() + ")", pieces().get(0), rows -> {
                    SparseRows own = design(rows);
                    return IntStream.range(0, rows.size())
                            .mapToDouble(row -> own.dot(row, turnover.meanTime()))
                            .toArray();
                }));
        return Stream.concat(Stream.of(mean).filter(any -> !pinned.isEmpty()), slope)
                .toList();
    }

    @Override
    public SparseRows design(DesignRows rows) {
        return applies(rows)
                ? SparseRows.indicators(levels.codes(combinations(rows)), levels.size())
                : SparseRows.zeros(rows.size(), levels.size());
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return new Exchangeable(levels.size(), Hyperparameter.sd(name(), predictor.spread()));
    }

    @Override
    public List<Piece> pieces() {
        return List.of(new Piece("(1 | " + name() + ")", TermEffect.Role.RANDOM, variables, 0, levels.size()));
    }
}
