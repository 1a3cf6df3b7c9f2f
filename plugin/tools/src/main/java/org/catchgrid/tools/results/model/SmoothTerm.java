package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;

/** The wiggly part of {@code s(x)} or {@code s(x, y)}. Its straight parts are coefficients among the fixed terms. */
record SmoothTerm(List<SmoothAxis> axes, SmoothShape shape) implements ModelTerm {
    /**
     * A column that the penalty leaves free.
     *
     * @param suffix follows the smooth's name in the coefficient's
     * @param values takes the values along each axis
     */
    record Straight(String suffix, Function<List<double[]>, double[]> values) {}

    static SmoothTerm of(Expression.Call call, DesignRows records) {
        List<SmoothAxis> axes = IntStream.range(0, call.arguments().size())
                .mapToObj(axis -> SmoothAxis.of(call, axis, records))
                .toList();
        if (axes.size() > 1
                && Arrays.equals(axes.get(0).at(records), axes.get(1).at(records))) {
            throw new InputException(
                    call.text() + " has the same values on both axes. Name two different columns, or one.");
        }
        return new SmoothTerm(axes, SmoothShape.of(axes, records));
    }

    List<Expression> variables() {
        return axes.stream().map(SmoothAxis::variable).toList();
    }

    String name() {
        return variables().stream().map(Expression::text).collect(Collectors.joining(", ", "s(", ")"));
    }

    List<double[]> at(DesignRows rows) {
        return axes.stream().map(axis -> axis.at(rows)).toList();
    }

    /** Lists a line along each axis that is not cyclic, which is zero at the records' mean; and the product of two. */
    List<Straight> straight() {
        List<Straight> lines = IntStream.range(0, axes.size())
                .filter(axis -> !axes.get(axis).basis().cyclic())
                .mapToObj(axis -> new Straight(
                        axes.size() == 1 ? "" : "[" + axes.get(axis).variable().text() + "]",
                        at -> Arrays.stream(at.get(axis))
                                .map(value -> value - axes.get(axis).mean())
                                .toArray()))
                .toList();
        return lines.size() < 2
                ? lines
                : List.of(
                        lines.get(0),
                        lines.get(1),
                        new Straight(
                                "[" + Formula.spell(variables()) + "]",
                                at -> product(
                                        lines.get(0).values().apply(at),
                                        lines.get(1).values().apply(at))));
    }

    private static double[] product(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(row -> a[row] * b[row]).toArray();
    }

    /** A curve's line is its variable itself, as it would be in a formula with no smooth. */
    @Override
    public List<FixedVariable.Made> fixedPart() {
        Piece owner = pieces().get(0);
        return straight().stream()
                .map(line -> axes.size() == 1
                        ? new FixedVariable.Made(name(), owner, axes.get(0)::at)
                        : new FixedVariable.Made(
                                name() + line.suffix(),
                                owner,
                                rows -> line.values().apply(at(rows)),
                                true))
                .toList();
    }

    @Override
    public SparseRows design(DesignRows rows) {
        return shape.design(at(rows));
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return shape.prior(name(), predictor.spread());
    }

    @Override
    public List<Piece> pieces() {
        return List.of(new Piece(name(), TermEffect.Role.FIXED, variables(), 0, shape.columns()));
    }
}
