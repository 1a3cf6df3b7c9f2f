package org.catchgrid.tools.base.expression;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.TextColumn;

/** Evaluates operators, a whole column at a time. */
record Evaluator(Scope scope) {
    Column evaluate(Expression expression) {
        int size = scope.rows().size();
        if (expression instanceof Expression.Constant constant) {
            return NumberColumn.constant(constant.value(), size);
        }
        if (expression instanceof Expression.Quoted quoted) {
            return TextColumn.of(size, row -> quoted.value().strip());
        }
        if (expression instanceof Expression.Name name) {
            return scope.column(name.value());
        }
        if (expression instanceof Expression.Minus minus) {
            return map(minus.operand(), x -> -x);
        }
        if (expression instanceof Expression.Not not) {
            return map(not.operand(), x -> Double.isNaN(x) ? x : truth(x == 0));
        }
        if (expression instanceof Expression.Binary binary) {
            return binary(binary);
        }
        if (expression instanceof Expression.Call call) {
            return new Functions(this).apply(call);
        }
        if (expression.parts().size() > 1) {
            throw new InputException(
                    "The list " + expression.text() + " can only follow 'in', or give the breaks of cut().");
        }
        return evaluate(expression.parts().get(0));
    }

    private Column binary(Expression.Binary binary) {
        Expression a = binary.left();
        Expression b = binary.right();
        return switch (binary.operator()) {
            case PLUS -> combine(a, b, Double::sum);
            case MINUS -> combine(a, b, (x, y) -> x - y);
            case TIMES -> combine(a, b, (x, y) -> x * y);
            case DIVIDE -> combine(a, b, (x, y) -> x / y);
            case POWER -> combine(a, b, (x, y) -> Double.isNaN(x) ? x : Math.pow(x, y));
            case REMAINDER -> combine(a, b, (x, y) -> x - y * Math.floor(x / y));
            case AND ->
                combine(a, b, (x, y) -> x == 0 || y == 0 ? 0 : Double.isNaN(x) || Double.isNaN(y) ? Double.NaN : 1);
            case OR, DOUBLE_BAR -> combine(a, b, (x, y) -> isTrue(x) || isTrue(y) ? 1 : x + y);
            case EQUAL -> among(a, List.of(b));
            case UNEQUAL -> evaluate(new Expression.Not(new Expression.Binary(Operator.EQUAL, a, b)));
            case IN -> among(a, b instanceof Expression.Bracket ? b.parts() : List.of(b));
            case LESS -> order(a, b, sign -> sign < 0);
            case AT_MOST -> order(a, b, sign -> sign <= 0);
            case GREATER -> order(a, b, sign -> sign > 0);
            case AT_LEAST -> order(a, b, sign -> sign >= 0);
            case COLON ->
                throw new InputException("In " + binary.text()
                        + ", ':' only makes interactions in a formula. For a range, write x >= a and x <= b.");
        };
    }

    static boolean isTrue(double value) {
        return Math.abs(value) > 0;
    }

    private static double truth(boolean condition) {
        return condition ? 1 : 0;
    }

    NumberColumn map(Expression operand, DoubleUnaryOperator operation) {
        return new NumberColumn(
                Arrays.stream(scope.numbers(operand)).map(operation).toArray());
    }

    NumberColumn combine(Expression left, Expression right, DoubleBinaryOperator operation) {
        double[] a = scope.numbers(left);
        double[] b = scope.numbers(right);
        return NumberColumn.of(a.length, row -> operation.applyAsDouble(a[row], b[row]));
    }

    /** Two texts are equal if spelt alike; text equals a number if it spells that number. */
    private Column among(Expression value, List<Expression> options) {
        Column values = evaluate(value);
        double[] found = new double[values.size()];
        for (Expression option : options) {
            ComparisonOperands operands = ComparisonOperands.of(values, evaluate(option), value, option);
            Column a = operands.left();
            Column b = operands.right();
            boolean texts = a instanceof TextColumn && b instanceof TextColumn;
            for (int row = 0; row < found.length; row++) {
                if (a.isBlank(row) || b.isBlank(row)) {
                    found[row] = found[row] == 1 ? 1 : Double.NaN;
                } else if (texts ? a.text(row).equals(b.text(row)) : a.number(row) == b.number(row)) {
                    found[row] = 1;
                }
            }
        }
        return new NumberColumn(found);
    }

    /**
     * Two texts are ordered as a factor's levels are, which is right for ISO dates; otherwise both sides must be
     * numbers.
     */
    private Column order(Expression left, Expression right, IntPredicate holds) {
        ComparisonOperands operands = ComparisonOperands.of(evaluate(left), evaluate(right), left, right);
        Column a = operands.left();
        Column b = operands.right();
        if (a instanceof TextColumn && b instanceof TextColumn) {
            return NumberColumn.of(
                    a.size(),
                    row -> a.isBlank(row) || b.isBlank(row)
                            ? Double.NaN
                            : truth(holds.test(Levels.ORDER.compare(a.text(row), b.text(row)))));
        }
        double[] x = scope.rows().numbers(a, left.text());
        double[] y = scope.rows().numbers(b, right.text());
        return NumberColumn.of(
                x.length,
                row -> Double.isNaN(x[row]) || Double.isNaN(y[row])
                        ? Double.NaN
                        : truth(holds.test(x[row] < y[row] ? -1 : x[row] > y[row] ? 1 : 0)));
    }
}
