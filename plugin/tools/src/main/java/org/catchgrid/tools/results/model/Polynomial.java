package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;

/**
 * {@code poly(x, degree)}: polynomials that are orthonormal over the records, as R's are, by the three-term recurrence
 * {@code length[k] p[k+1] = (x - centre[k]) p[k] - length[k-1] p[k-1]} from a constant {@code p[0]}.
 */
record Polynomial(Expression.Call call, double constant, double[] centres, double[] lengths) implements FixedVariable {
    private static final int HIGHEST_DEGREE = 10;

    static Polynomial of(Expression.Call call, DesignRows records) {
        call.expect(1, call.option("degree").isPresent() ? 1 : 2, "poly(depth, 2)", "degree");
        double degree = call.arguments().stream()
                .skip(1)
                .findFirst()
                .or(() -> call.option("degree"))
                .map(Scope::constant)
                .orElse(1.0);
        if (degree != Math.rint(degree) || degree < 1 || degree > HIGHEST_DEGREE) {
            throw new InputException(
                    "The degree of " + call.text() + " must be a whole number from 1 to " + HIGHEST_DEGREE + ".");
        }
        double[] x = records.finite(call.arguments().get(0));
        if (Arrays.stream(x).distinct().limit(HIGHEST_DEGREE + 1).count() <= degree) {
            throw new InputException(
                    call.text() + " needs more different values than its degree. Lower the degree, or use factor().");
        }
        Polynomial basis =
                new Polynomial(call, 1 / Math.sqrt(x.length), new double[(int) degree], new double[(int) degree]);
        double[] previous = new double[x.length];
        double[] current = Vectors.filled(x.length, basis.constant);
        for (int k = 0; k < degree; k++) {
            for (int i = 0; i < x.length; i++) {
                basis.centres[k] += x[i] * current[i] * current[i];
            }
            double[] next = basis.unscaledNext(k, x, current, previous);
            basis.lengths[k] = Math.sqrt(Vectors.dot(next, next));
            previous = current;
            current = Vectors.times(1 / basis.lengths[k], next);
        }
        return basis;
    }

    private double[] unscaledNext(int k, double[] x, double[] current, double[] previous) {
        double back = k == 0 ? 0 : lengths[k - 1];
        return IntStream.range(0, x.length)
                .mapToDouble(i -> (x[i] - centres[k]) * current[i] - back * previous[i])
                .toArray();
    }

    @Override
    public List<String> names(boolean contrasts) {
        return IntStream.rangeClosed(1, centres.length)
                .mapToObj(k -> call.text() + (centres.length == 1 ? "" : k))
                .toList();
    }

    @Override
    public SparseRows design(DesignRows rows, boolean contrasts) {
        double[] x = rows.finite(call.arguments().get(0));
        double[][] columns = new double[centres.length][];
        double[] previous = new double[x.length];
        double[] current = Vectors.filled(x.length, constant);
        for (int k = 0; k < columns.length; k++) {
            columns[k] = Vectors.times(1 / lengths[k], unscaledNext(k, x, current, previous));
            previous = current;
            current = columns[k];
        }
        return SparseRows.ofColumns(columns);
    }
}
