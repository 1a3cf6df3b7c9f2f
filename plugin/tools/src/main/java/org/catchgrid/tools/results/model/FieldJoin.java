package org.catchgrid.tools.results.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;

/** The options of a field that join it across categories: {@code factors = k}, or {@code ordered = true}. */
public final class FieldJoin {
    static final String FACTORS = "factors";
    static final String ORDERED = "ordered";

    private FieldJoin() {}

    /** Tells whether a field is made of shared factors. */
    public static boolean hasFactors(Expression.Call field) {
        return field.option(FACTORS).isPresent();
    }

    /** Tells whether a call is a field that is joined in either way. */
    public static boolean isJoined(Expression.Call call) {
        return TermKinds.isField(call) && (hasFactors(call) || call.flag(ORDERED, false));
    }

    /**
     * Returns how many factors a field is made of; empty if it has none.
     *
     * @throws InputException if that is no count, or the field is also ordered
     */
    static OptionalInt factors(Expression.Call call) {
        Optional<Double> count = call.option(FACTORS).map(Scope::constant);
        if (count.isPresent()
                && (count.get() < 1 || count.get() != Math.rint(count.get()) || call.flag(ORDERED, false))) {
            throw new InputException(call.text() + " cannot be fitted. Give a whole number of factors, as in "
                    + call.function() + "(factors = 2), or else ordered = true.");
        }
        return count.stream().mapToInt(Double::intValue).findFirst();
    }

    /** Returns a field that is made of some factors, unless it already says how it is joined. */
    public static Expression.Call withFactors(Expression.Call field, int count) {
        return with(field, FACTORS, Integer.toString(count));
    }

    /** Returns a field that is correlated between neighbouring classes, unless it already says how it is joined. */
    public static Expression.Call ordered(Expression.Call field) {
        return with(field, ORDERED, "true");
    }

    private static Expression.Call with(Expression.Call field, String option, String value) {
        if (field.option(FACTORS).or(() -> field.option(ORDERED)).isPresent()) {
            return field;
        }
        Map<String, Expression> options = new LinkedHashMap<>(field.options());
        options.put(option, Expression.parse(value));
        return new Expression.Call(field.function(), field.arguments(), options);
    }

    /** Says how a field is joined, as a phrase that starts with a comma; empty if it is not. */
    static String describe(Expression.Call call) {
        return call.option(FACTORS)
                .map(count -> ", which is a weighted sum of " + count.text()
                        + " such fields of unit variance that all the categories share")
                .orElse(
                        call.flag(ORDERED, false)
                                ? ", correlated between neighbouring categories as a first-order autoregression"
                                : "");
    }

    /** Tells whether an analysis asks for anything that only several categories can have. */
    public static boolean asked(Arguments analysis) {
        return asking(analysis).isPresent();
    }

    private static Optional<Parameter<?>> asking(Arguments analysis) {
        if (analysis.get(CategoryKeys.JOIN) != CategoryKeys.Join.APART) {
            return Optional.of(CategoryKeys.JOIN);
        }
        return Stream.of(ModelKeys.FORMULA, ModelKeys.ALSO, ModelKeys.PRESENCE, ModelKeys.ZERO)
                .filter(key -> analysis.find(key).stream()
                        .flatMap(formula -> formula.specials().stream())
                        .anyMatch(FieldJoin::isJoined))
                .<Parameter<?>>map(key -> key)
                .findFirst();
    }

    /** Refuses an analysis that is not of one category by itself. */
    static void requireSingle(Arguments analysis) {
        if (CategoryKeys.several(analysis)) {
            throw analysis.fault(
                    analysis.find(CategoryKeys.CATEGORY).isPresent() ? CategoryKeys.CATEGORY : RecordKeys.CATCH,
                    UserMessage.of("This tool takes one category at a time."
                                    + " Give one column of catches, or one name in ")
                            .key(CategoryKeys.CATEGORIES)
                            .text("."));
        }
        asking(analysis)
                .or(() -> Stream.<Parameter<?>>of(CategoryKeys.FACTORS, CategoryKeys.BYCATCH, CategoryKeys.TARGET)
                        .filter(key -> analysis.given(key).isPresent())
                        .findFirst())
                .ifPresent(key -> {
                    throw analysis.fault(
                            key,
                            UserMessage.of("This is for several categories, and the records are of one."
                                            + " Remove what joins or compares them, or give the categories" + " in ")
                                    .key(CategoryKeys.CATEGORY)
                                    .text(", or as a list of columns of catches."));
                });
    }
}
