package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.BlockDiagonal;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;

/**
 * {@code s(x, by = f)}: a smooth for each level of a factor, or a smooth that multiplies a number. As in mgcv, the
 * smooths of a factor are centred over all the records and so leave the levels' means to another term, while that of a
 * number includes its constant. Each stays level beyond the range of the records in which it has a part.
 */
final class VaryingSmoothTerm implements ModelTerm {
    /** Each is a parameter to be integrated over. */
    private static final int MOST_SEPARATE_SDS = 30;

    private final SmoothTerm smooth;
    private final Multiplier by;
    private final boolean sharedSd;

    /** What follows the term's name for each smooth: a factor's level in brackets, or nothing for a number. */
    private final List<String> levels;

    /** For each axis, and each smooth, the range of its records. */
    private final List<List<DoubleSummaryStatistics>> ranges = new ArrayList<>();

    VaryingSmoothTerm(Expression.Call call, SmoothTerm smooth, TermContext context) {
        this.smooth = smooth;
        by = Multiplier.of(call.option("by").orElseThrow(), call, context);
        sharedSd = call.flag("share_sd", false);
        levels = by.variable() instanceof FixedVariable.Categories factor
                ? factor.levels().labels().stream()
                        .map(label -> "[" + label + "]")
                        .toList()
                : List.of("");
        if (by.names().size() != levels.size()) {
            throw new InputException("In " + call.text() + ", by must be one number or a factor.");
        }
        Limits.COEFFICIENTS.check(
                (long) levels.size() * (smooth.straight().size() + 1), "With " + call.text() + " the model");
        if (!sharedSd && levels.size() * smooth.axes().size() > MOST_SEPARATE_SDS) {
            throw new InputException(
                    call.text() + " has " + levels.size() + " smooths, which is too many for each to have"
                            + " its own smoothness. Add share_sd = true, or merge levels.");
        }
        SparseRows weights = by.design(context.records());
        for (double[] values : smooth.at(context.records())) {
            List<DoubleSummaryStatistics> own = Stream.generate(DoubleSummaryStatistics::new)
                    .limit(levels.size())
                    .toList();
            rowsWithPart(weights)
                    .forEach(row -> own.get(weights.column(weights.start(row))).accept(values[row]));
            ranges.add(own);
        }
    }

    private static IntStream rowsWithPart(SparseRows weights) {
        return IntStream.range(0, weights.rows()).filter(row -> weights.start(row) < weights.start(row + 1));
    }

    private String name() {
        return smooth.name() + ":" + Formula.withoutFactor(by.expression()).text();
    }

    /** Returns the values along each axis, each brought within the range of its own smooth's records. */
    private List<double[]> at(DesignRows rows, SparseRows weights) {
        List<double[]> at = smooth.at(rows);
        for (int axis = 0; axis < at.size(); axis++) {
            double[] values = at.get(axis);
            List<DoubleSummaryStatistics> own = ranges.get(axis);
            if (!smooth.axes().get(axis).basis().cyclic()) {
                rowsWithPart(weights).forEach(row -> {
                    DoubleSummaryStatistics range = own.get(weights.column(weights.start(row)));
                    values[row] = Math.max(range.getMin(), Math.min(range.getMax(), values[row]));
                });
            }
        }
        return at;
    }

    @Override
    public List<FixedVariable.Made> fixedPart() {
        List<FixedVariable.Made> columns = new ArrayList<>();
        Piece owner = pieces().get(0);
        if (!by.isFactor()) {
            columns.add(new FixedVariable.Made(by.names().get(0), owner, rows -> rows.finite(by.expression()), true));
        }
        for (int level = 0; level < levels.size(); level++) {
            double[] own = Vectors.unit(levels.size(), level);
            for (SmoothTerm.Straight line : smooth.straight()) {
                columns.add(new FixedVariable.Made(
                        name() + levels.get(level) + line.suffix(),
                        owner,
                        rows -> {
                            SparseRows weights = by.design(rows);
                            double[] values = line.values().apply(at(rows, weights));
                            Arrays.setAll(values, row -> values[row] * weights.dot(row, own));
                            return values;
                        },
                        true));
            }
        }
        return columns;
    }

    @Override
    public SparseRows design(DesignRows rows) {
        SparseRows weights = by.design(rows);
        return smooth.shape().design(at(rows, weights)).interact(weights);
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return new BlockDiagonal(levels.stream()
                .map(level -> smooth.shape().prior(name() + (sharedSd ? "" : level), predictor.spread() / by.size()))
                .toList());
    }

    @Override
    public List<Expression> grouping() {
        return by.isFactor() ? List.of(by.expression()) : List.of();
    }

    @Override
    public List<Piece> pieces() {
        return List.of(new Piece(
                name(),
                TermEffect.Role.FIXED,
                Stream.concat(smooth.variables().stream(), Stream.of(by.expression()))
                        .toList(),
                0,
                levels.size() * smooth.shape().columns()));
    }
}
