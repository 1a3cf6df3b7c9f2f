package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.Spline;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;

/** The wiggly part of {@code s(x)}. Its straight part is a coefficient, named {@code s(x)}, among the fixed terms. */
record SmoothTerm(Expression variable, SmoothTerm.Axis axis, Spline spline, boolean cyclic) implements ModelTerm {
    private static final int USUAL_SPLINES = 10;
    private static final int FEWEST_SPLINES = 4;
    private static final int MOST_SPLINES = 100;
    private static final int MONTHS = 12;

    /** What the spline is a curve of: the variable, brought within two limits, and perhaps its log. */
    record Axis(double from, double to, boolean log) {
        static Axis of(Expression.Call call) {
            Axis axis = new Axis(
                    call.option("from").map(Scope::constant).orElse(Double.NEGATIVE_INFINITY),
                    call.option("to").map(Scope::constant).orElse(Double.POSITIVE_INFINITY),
                    call.flag("log", false));
            if (!(axis.from < axis.to)) {
                throw new InputException("In " + call.text() + ", from must be less than to.");
            }
            if (axis.log && !(axis.from > 0)) {
                throw new InputException(
                        call.text() + " takes a log, so it needs a lower limit above zero. Add one, as in from = 10.");
            }
            return axis;
        }

        double[] at(double[] values) {
            return Arrays.stream(values)
                    .map(value -> Math.max(from, Math.min(to, value)))
                    .map(value -> log ? Math.log(value) : value)
                    .toArray();
        }
    }

    static SmoothTerm of(Expression.Call call, DesignRows records) {
        call.expect(
                1,
                1,
                "s(depth), s(depth, k = 6) or s(month, cyclic = true)",
                "k",
                "cyclic",
                "period",
                "from",
                "to",
                "log");
        Axis axis = Axis.of(call);
        Expression variable = call.arguments().get(0);
        double[] x = axis.at(records.finite(variable));
        long distinct = Arrays.stream(x).distinct().limit(USUAL_SPLINES).count();
        if (distinct < 3) {
            throw new InputException(
                    call.text() + " needs at least three different values. Use the column as it is, or factor().");
        }
        double k = call.option("k").map(Scope::constant).orElse((double) Math.max(FEWEST_SPLINES, distinct));
        if (k != Math.rint(k) || k < FEWEST_SPLINES || k > MOST_SPLINES) {
            throw new InputException("In " + call.text() + ", k must be a whole number from " + FEWEST_SPLINES + " to "
                    + MOST_SPLINES + ".");
        }
        boolean periodic = call.option("period").isPresent();
        boolean cyclic = call.flag("cyclic", periodic);
        if (periodic && !cyclic) {
            throw new InputException(call.text() + " has a period but is not cyclic. Remove one of the two.");
        }
        return new SmoothTerm(
                variable, axis, cyclic ? Spline.cyclic(x, (int) k, period(call, x)) : Spline.over(x, (int) k), cyclic);
    }

    private static double period(Expression.Call call, double[] x) {
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        boolean months = Arrays.stream(x).allMatch(value -> value == Math.rint(value) && value >= 1 && value <= MONTHS);
        double period =
                call.option("period").map(Scope::constant).orElse(months && range.getMax() > 4 ? MONTHS : Double.NaN);
        if (!(period >= range.getMax() - range.getMin() && Double.isFinite(period))) {
            throw new InputException(call.text()
                    + " needs its period, no shorter than the range of its values, as in s(hour, period = 24).");
        }
        return period;
    }

    private String name() {
        return "s(" + variable.text() + ")";
    }

    @Override
    public List<FixedVariable.Made> fixedPart() {
        return cyclic
                ? List.of()
                : List.of(new FixedVariable.Made(
                        name(),
                        pieces().get(0),
                        rows -> Arrays.stream(axis.at(rows.finite(variable)))
                                .map(spline::clamp)
                                .toArray()));
    }

    @Override
    public SparseRows design(DesignRows rows) {
        return spline.design(axis.at(rows.finite(variable)));
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return new Exchangeable(spline.columns(), Hyperparameter.sd(name(), predictor.spread()));
    }

    @Override
    public List<Piece> pieces() {
        return List.of(new Piece(name(), TermEffect.Role.FIXED, List.of(variable), 0, spline.columns()));
    }
}
