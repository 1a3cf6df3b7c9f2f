package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.CorrelatedEffects;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;

/**
 * Slopes, and perhaps an intercept, for each level of a grouping, correlated within a level. Its levels, and what it is
 * in prediction, are those of the {@link GroupTerm} of that grouping.
 */
final class RandomSlopeTerm implements ModelTerm {
    /** Their standard deviations and correlations are then 15 parameters. */
    private static final int MOST_EFFECTS = 5;

    private final GroupTerm group;
    private final boolean intercept;
    private final List<Multiplier> slopes = new ArrayList<>();

    /** The levels that have records. */
    private final int[] fitted;

    RandomSlopeTerm(Expression.Call call, TermContext context) {

        group = new GroupTerm(Formula.factors(call.option("by").orElseThrow()).toList(), context);
        intercept = hasIntercept(call);
        for (Expression slope : call.arguments().subList(1, call.arguments().size())) {
            Multiplier by = Multiplier.of(slope, call, context);
            by.warnIfUncentred(call, context);
            // As among the fixed terms, a factor loses its first level if something else is a constant.
            slopes.add(intercept || slopes.stream().anyMatch(Multiplier::isFactor) ? by.withContrasts() : by);
        }
        if (names().size() > MOST_EFFECTS) {
            throw new InputException(call.text() + " has " + names().size() + " correlated effects, and at most "
                    + MOST_EFFECTS + " can be estimated. Write || for uncorrelated slopes, or (1 | " + group.name()
                    + ":f) for a factor f.");
        }
        SparseRows levels = group.design(context.records());
        fitted = IntStream.range(0, levels.start(levels.rows()))
                .map(levels::column)
                .distinct()
                .toArray();
    }

    static boolean hasIntercept(Expression.Call call) {
        return Scope.constant(call.arguments().get(0)) == 1;
    }

    /** Names a level's effects. */
    private List<String> names() {
        return Stream.concat(
                        Stream.of("1").filter(any -> intercept),
                        slopes.stream().flatMap(slope -> slope.names().stream()))
                .toList();
    }

    @Override
    public SparseRows design(DesignRows rows) {
        SparseRows levels = group.design(rows);
        if (levels.start(levels.rows()) == 0) {
            return SparseRows.zeros(rows.size(), names().size() * group.size());
        }
        return SparseRows.beside(
                rows.size(),
                Stream.concat(
                                Stream.of(levels).filter(any -> intercept),
                                slopes.stream().map(slope -> levels.interact(slope.design(rows))))
                        .toList());
    }

    @Override
    public Term prior(Predictor predictor, SparseRows design) {
        List<Hyperparameter> sds = new ArrayList<>();
        if (intercept) {
            sds.add(Hyperparameter.sd(group.name(), predictor.spread()));
        }
        slopes.forEach(slope -> slope.names()
                .forEach(name -> sds.add(Hyperparameter.sd(within(name), predictor.spread() / slope.size()))));
        List<String> names = names();
        List<String> correlations = new ArrayList<>();
        for (int i = 1; i < names.size(); i++) {
            for (int j = 0; j < i; j++) {
                correlations.add((j == 0 ? "cor(" : "partial_cor(") + within(names.get(j) + ", " + names.get(i)) + ")");
            }
        }
        return new CorrelatedEffects(group.size(), sds, correlations);
    }

    private String within(String effects) {
        return effects.replace("`", "") + " | " + group.name();
    }

    @Override
    public List<Expression> grouping() {
        return group.grouping();
    }

    @Override
    public List<Piece> pieces() {
        List<Expression> variables = Stream.concat(
                        grouping().stream(), slopes.stream().map(Multiplier::expression))
                .toList();
        Piece ofSlopes = new Piece(
                slopes.stream()
                        .map(slope -> slope.expression().text())
                        .collect(Collectors.joining(" + ", "(0 + ", " | " + group.name() + ")")),
                TermEffect.Role.VARYING,
                variables,
                intercept ? group.size() : 0,
                names().size() * group.size());
        return intercept ? List.of(group.pieces().get(0), ofSlopes) : List.of(ofSlopes);
    }

    @Override
    public List<Coefficient> coefficients() {
        List<String> names = names();
        return IntStream.range(intercept ? 1 : 0, names.size())
                .mapToObj(k -> new Coefficient(
                        group.name(),
                        names.get(k),
                        false,
                        Arrays.stream(fitted)
                                .map(level -> k * group.size() + level)
                                .toArray()))
                .toList();
    }
}
