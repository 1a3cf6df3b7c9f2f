package org.catchgrid.tools.base.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Operator;
import org.catchgrid.tools.base.input.InputException;

/**
 * The right-hand side of a model, expanded into its terms.
 *
 * @param fixed each term is the variables that it multiplies; main effects come first, then interactions by order
 * @param groups for each {@code (1 | a:b)}, the variables that make its levels
 * @param specials calls that stand for a term of their own, such as {@code car()}, and {@linkplain #isSlopes random
 *     slopes}
 */
public record Formula(
        boolean intercept,
        List<List<Expression>> fixed,
        List<List<Expression>> groups,
        List<Expression.Call> specials) {
    /**
     * Parses a formula, which may begin with {@code ~}.
     *
     * @throws InputException if it is not one
     */
    public static Formula parse(String text) {
        String side = text.strip().startsWith("~") ? text.strip().substring(1) : text;
        if (side.matches("(?s)[^'\"`]*~.*")) {
            throw new InputException(
                    "A formula here has no left side, since the response is the catch. Remove ~ and what precedes it.");
        }
        return new Expansion().of(Expression.parse(side));
    }

    /** Lists every expression that takes a value in each record. For {@code poly(x, 2)} that is {@code x}. */
    public Stream<Expression> inputs() {
        return Stream.of(
                        fixed.stream().flatMap(List::stream),
                        groups.stream().flatMap(List::stream),
                        specials.stream()
                                .flatMap(call -> Stream.concat(call.arguments().stream(), call.option("by").stream()))
                                .flatMap(Formula::factors))
                .flatMap(Function.identity())
                .filter(variable -> !isBlocks(variable) && !(variable instanceof Expression.Constant))
                .map(Formula::withoutPoly)
                .distinct();
    }

    /** Lists the variables that make the levels of its random intercepts and slopes. */
    public Stream<Expression> groupings() {
        return Stream.concat(
                groups.stream().flatMap(List::stream),
                specials.stream()
                        .filter(Formula::isSlopes)
                        .flatMap(call -> factors(call.option("by").orElseThrow())));
    }

    /** Tells whether a call is {@code (1 + x | g)} or {@code (0 + x | g)}. Its first argument is that 1 or 0. */
    public static boolean isSlopes(Expression.Call call) {
        return call.function().equals(Expression.Call.BAR);
    }

    /** Tells whether a variable is {@code years(n)}, the factor of blocks of time steps. */
    public static boolean isBlocks(Expression variable) {
        return variable instanceof Expression.Call call && call.function().equals("years");
    }

    /** Splits {@code a:b} into its variables. */
    public static Stream<Expression> factors(Expression product) {
        return product instanceof Expression.Binary binary && binary.operator() == Operator.COLON
                ? binary.parts().stream().flatMap(Formula::factors)
                : Stream.of(product);
    }

    /** Returns the formula in standard spelling, with its interactions written out. */
    public String text() {
        List<String> terms = new ArrayList<>(intercept ? List.of() : List.of("0"));
        fixed.forEach(term -> terms.add(spell(term)));
        groups.forEach(term -> terms.add(spellGroup(term)));
        specials.forEach(call -> terms.add(call.text()));
        return terms.isEmpty() ? "1" : String.join(" + ", terms);
    }

    /** Returns the formula of those of its terms whose standard spelling passes a test. */
    public Formula keeping(Predicate<String> term) {
        return new Formula(
                intercept,
                fixed.stream().filter(own -> term.test(spell(own))).toList(),
                groups.stream().filter(own -> term.test(spellGroup(own))).toList(),
                specials.stream().filter(call -> term.test(call.text())).toList());
    }

    /** Spells a random effect. */
    public static String spellGroup(List<Expression> group) {
        return "(1 | " + spell(group) + ")";
    }

    /** Spells a product of variables. */
    public static String spell(List<Expression> term) {
        return term.stream().map(Expression::text).collect(Collectors.joining(":"));
    }

    /** Returns what is inside {@code factor()}, or the variable itself if it is not such a call. */
    public static Expression withoutFactor(Expression variable) {
        return variable instanceof Expression.Call call
                        && call.function().matches("(as\\.)?factor")
                        && call.parts().size() == 1
                ? call.parts().get(0)
                : variable;
    }

    /** Returns what {@code poly()} is a polynomial of, or the variable itself if it is not such a call. */
    public static Expression withoutPoly(Expression variable) {
        return variable instanceof Expression.Call call
                        && call.function().equals("poly")
                        && !call.arguments().isEmpty()
                ? call.arguments().get(0)
                : variable;
    }
}
