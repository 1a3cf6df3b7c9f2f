package org.catchgrid.tools.base.expression;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.TextColumn;

/**
 * The functions that expressions may call. Each works on a row by itself, so it means the same at records and at
 * points.
 */
public final class Functions {
    private static final Map<String, DoubleUnaryOperator> MATHEMATICS = new TreeMap<>(Map.ofEntries(
            Map.entry("abs", Math::abs),
            Map.entry("ceiling", Math::ceil),
            Map.entry("cos", Math::cos),
            Map.entry("exp", Math::exp),
            Map.entry("floor", Math::floor),
            Map.entry("log", Math::log),
            Map.entry("log10", Math::log10),
            Map.entry("log1p", Math::log1p),
            Map.entry("round", Math::rint),
            Map.entry("sin", Math::sin),
            Map.entry("sqrt", Math::sqrt)));
    private static final List<String> OTHERS =
            List.of("I", "cut", "factor", "ifelse", "is.na", "month", "pmax", "pmin", "quarter", "year");

    private final Evaluator evaluator;

    Functions(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /**
     * Tells whether a name is that of a function of columns. R's {@code offset} is known, so that it can be explained.
     */
    public static boolean knows(String name) {
        return MATHEMATICS.containsKey(name)
                || OTHERS.contains(name)
                || name.equals("as.factor")
                || name.equals("offset");
    }

    /** Returns the error for an unknown name, which suggests the nearest of the functions and some further names. */
    public static InputException unknown(String name, List<String> further) {
        return new InputException("There is no function " + name + "() here. "
                + Names.suggest(
                        name,
                        Stream.of(further, MATHEMATICS.keySet(), OTHERS)
                                .flatMap(Collection::stream)
                                .toList()));
    }

    Column apply(Expression.Call call) {
        String name = call.function();
        List<Expression> arguments = call.arguments();
        if (name.equals("offset")) {
            throw new InputException(
                    "Effort is not written as offset(). Name its column as the effort, and the family applies it.");
        }
        if (!knows(name)) {
            throw unknown(name, List.of());
        }
        switch (name) {
            case "ifelse" -> {
                call.expect(3, 3, "ifelse(depth > 500, 'deep', 'shallow')");
                return choose(
                        arguments.get(0), evaluator.evaluate(arguments.get(1)), evaluator.evaluate(arguments.get(2)));
            }
            case "cut" -> {
                return cut(call);
            }
            case "pmin", "pmax" -> {
                call.expect(2, 2, name + "(depth, 500)");
                return evaluator.combine(
                        arguments.get(0), arguments.get(1), name.equals("pmin") ? Math::min : Math::max);
            }
            default -> {
                call.expect(1, 1, name + "(x)");
                return ofOne(name, arguments.get(0));
            }
        }
    }

    private Column ofOne(String name, Expression argument) {
        DoubleUnaryOperator mathematics = MATHEMATICS.get(name);
        if (mathematics != null) {
            return evaluator.map(argument, mathematics);
        }
        Column column = evaluator.evaluate(argument);
        return switch (name) {
            case "I" -> column;
            case "factor", "as.factor" -> TextColumn.of(column.size(), column::text);
            case "is.na" -> NumberColumn.of(column.size(), row -> column.isBlank(row) ? 1 : 0);
            default ->
                DatePart.valueOf(name.toUpperCase(Locale.ROOT))
                        .of(evaluator.scope().rows(), column, argument.text());
        };
    }

    private Column choose(Expression condition, Column yes, Column no) {
        double[] test = evaluator.scope().numbers(condition);
        if (yes instanceof NumberColumn && no instanceof NumberColumn) {
            return NumberColumn.of(
                    test.length, row -> Double.isNaN(test[row]) ? Double.NaN : (test[row] != 0 ? yes : no).number(row));
        }
        return TextColumn.of(test.length, row -> Double.isNaN(test[row]) ? "" : (test[row] != 0 ? yes : no).text(row));
    }

    /** Classes are closed above, as in R, unless {@code right = false}. A value outside the breaks is blank. */
    private Column cut(Expression.Call call) {
        String example = "cut(depth, c(0, 200, 500, Inf))";
        int count = call.option("breaks").isPresent() ? 1 : 2;
        call.expect(count, count, example, "breaks", "right");
        List<Expression> given =
                call.option("breaks").orElseGet(() -> call.arguments().get(1)).parts();
        double[] breaks = given.stream().mapToDouble(Scope::constant).toArray();
        if (breaks.length < 2 || IntStream.range(1, breaks.length).anyMatch(i -> breaks[i] <= breaks[i - 1])) {
            throw new InputException(call.text() + " needs a rising list of breaks. Write it like " + example + ".");
        }
        boolean right = call.option("right").map(Scope::constant).orElse(1.0) != 0;
        List<String> labels = IntStream.range(1, breaks.length)
                .mapToObj(i -> (right ? "(" : "[") + given.get(i - 1).text() + ","
                        + given.get(i).text() + (right ? "]" : ")"))
                .toList();
        double[] values = evaluator.scope().numbers(call.arguments().get(0));
        return TextColumn.of(values.length, row -> {
            int passed = 0;
            while (passed < breaks.length && (right ? values[row] > breaks[passed] : values[row] >= breaks[passed])) {
                passed++;
            }
            return passed == 0 || passed == breaks.length ? "" : labels.get(passed - 1);
        });
    }
}
