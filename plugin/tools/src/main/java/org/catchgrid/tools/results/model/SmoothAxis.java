package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.term.BSplines;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;

/**
 * What a smooth is a curve of: a variable, brought within two limits, and perhaps its log.
 *
 * @param basis the B-splines along it
 * @param mean over the records
 */
record SmoothAxis(Expression variable, DoubleUnaryOperator scale, BSplines basis, double mean) {
    private static final int FEWEST_SPLINES = 4;
    private static final int MONTHS = 12;

    /** The usual and the greatest number of B-splines along a curve, and along each axis of a surface. */
    private static final int USUAL_FOR_CURVE = 10;

    private static final int MOST_FOR_CURVE = 100;
    private static final int USUAL_FOR_SURFACE = 6;
    private static final int MOST_FOR_SURFACE = 20;

    /** Reads one of a call's axes. An option that is a pair, {@code c(a, b)}, has a value for each. */
    static SmoothAxis of(Expression.Call call, int axis, DesignRows records) {
        Expression variable = call.arguments().get(axis);
        DoubleUnaryOperator scale = scale(call, axis);
        double[] x = Arrays.stream(records.finite(variable)).map(scale).toArray();
        boolean curve = call.arguments().size() == 1;
        long distinct = Arrays.stream(x)
                .distinct()
                .limit(curve ? USUAL_FOR_CURVE : USUAL_FOR_SURFACE)
                .count();
        if (distinct < 3) {
            throw new InputException(call.text() + " needs at least three different values"
                    + (curve
                            ? ". Use the column as it is, or factor()."
                            : " of " + variable.text() + ". Give that column as by."));
        }
        double k = option(call, "k", axis).orElse((double) Math.max(FEWEST_SPLINES, distinct));
        int most = curve ? MOST_FOR_CURVE : MOST_FOR_SURFACE;
        if (k != Math.rint(k) || k < FEWEST_SPLINES || k > most) {
            throw new InputException("In " + call.text() + ", k must be a whole number from " + FEWEST_SPLINES + " to "
                    + most + (curve ? "." : ". It counts the B-splines along each axis."));
        }
        BSplines basis = isCyclic(call, axis)
                ? new BSplines((int) k, 0, period(call, axis, x), true)
                : BSplines.over(x, (int) k);
        return new SmoothAxis(variable, scale, basis, StatUtils.mean(x));
    }

    private static Optional<Double> option(Expression.Call call, String name, int axis) {
        return call.option(name).map(value -> {
            if (!(value instanceof Expression.Bracket) || value.parts().size() == 1) {
                return Scope.constant(value);
            }
            if (value.parts().size() != call.arguments().size()) {
                throw new InputException(
                        "In " + call.text() + ", give " + name + " one value, or one for each column.");
            }
            return Scope.constant(value.parts().get(axis));
        });
    }

    private static DoubleUnaryOperator scale(Expression.Call call, int axis) {
        double from = option(call, "from", axis).orElse(Double.NEGATIVE_INFINITY);
        double to = option(call, "to", axis).orElse(Double.POSITIVE_INFINITY);
        boolean log = option(call, "log", axis).orElse(0.0) != 0;
        if (!(from < to)) {
            throw new InputException("In " + call.text() + ", from must be less than to.");
        }
        if (log && !(from > 0)) {
            throw new InputException(
                    call.text() + " takes a log, so it needs a lower limit above zero. Add one, as in from = 10.");
        }
        DoubleUnaryOperator within = value -> Math.max(from, Math.min(to, value));
        return log ? within.andThen(Math::log) : within;
    }

    private static boolean isCyclic(Expression.Call call, int axis) {
        boolean periodic = call.option("period").isPresent();
        if (periodic
                && IntStream.range(0, call.arguments().size())
                        .allMatch(any -> option(call, "cyclic", any).orElse(1.0) == 0)) {
            throw new InputException(call.text() + " has a period but is not cyclic. Remove one of the two.");
        }
        if (periodic && call.arguments().size() > 1 && call.option("cyclic").isEmpty()) {
            throw new InputException(
                    call.text() + " must say which column repeats. Add, for example, cyclic = c(true, false).");
        }
        return option(call, "cyclic", axis).map(value -> value != 0).orElse(periodic);
    }

    private static double period(Expression.Call call, int axis, double[] x) {
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        boolean months = Arrays.stream(x).allMatch(value -> value == Math.rint(value) && value >= 1 && value <= MONTHS);
        double period = option(call, "period", axis).orElse(months && range.getMax() > 4 ? MONTHS : Double.NaN);
        if (!(period >= range.getMax() - range.getMin() && Double.isFinite(period))) {
            throw new InputException(call.text()
                    + " needs its period, no shorter than the range of its values, as in s(hour, period = 24).");
        }
        return period;
    }

    /** Returns its values at some rows, brought within the range of the records. */
    double[] at(DesignRows rows) {
        return Arrays.stream(rows.finite(variable)).map(scale).map(basis::clamp).toArray();
    }
}
