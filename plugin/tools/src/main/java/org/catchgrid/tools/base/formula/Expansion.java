package org.catchgrid.tools.base.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Functions;
import org.catchgrid.tools.base.expression.Operator;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;

/**
 * Multiplies out a formula's operators. A term is a set of variables, numbered in the order of their first appearance.
 */
final class Expansion {
    /** Calls that make columns of the design, though they cannot be worked out row by row. */
    private static final Set<String> CODINGS = Set.of("poly", "years");

    private static final int MOST_TERMS = 1000;

    private final List<Expression> variables = new ArrayList<>();
    private final List<List<String>> spellings = new ArrayList<>();
    private boolean intercept = true;

    Formula of(Expression expression) {
        List<List<Expression>> fixed = new ArrayList<>();
        Set<List<Expression>> groups = new LinkedHashSet<>();
        Set<Expression.Call> specials = new LinkedHashSet<>();
        for (List<Expression> term : spelt(expand(expression, true))) {
            Expression first = term.get(0);
            if (term.size() > 1 && term.stream().anyMatch(variable -> isSpecial(variable) || isGroup(variable))) {
                throw new InputException("In " + Formula.spell(term)
                        + ", a field, smooth, random effect or unknown function is part of an interaction."
                        + " Add it on its own with +, or check its spelling.");
            }
            if (isSpecial(first)) {
                specials.add((Expression.Call) first);
            } else if (isGroup(first)) {
                expandBar((Expression.Binary) first, groups, specials);
            } else {
                fixed.add(term);
            }
        }
        refuseRepeats(groups, specials);
        return new Formula(intercept, fixed, List.copyOf(groups), List.copyOf(specials));
    }

    private List<List<Expression>> spelt(Set<BitSet> terms) {
        return terms.stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .map(term -> term.stream().mapToObj(variables::get).toList())
                .toList();
    }

    /** Any call that makes no column is a term of its own. The model knows which kinds there are. */
    private static boolean isSpecial(Expression variable) {
        return variable instanceof Expression.Call call
                && !Functions.knows(call.function())
                && !CODINGS.contains(call.function());
    }

    private static boolean isGroup(Expression variable) {
        return variable instanceof Expression.Binary binary
                && (binary.operator() == Operator.OR || binary.operator() == Operator.DOUBLE_BAR);
    }

    /** Adds a bar's random intercepts and slopes. As in lme4, {@code (x || g)} is {@code (1 | g) + (0 + x | g)}. */
    private static void expandBar(Expression.Binary bar, Set<List<Expression>> groups, Set<Expression.Call> specials) {
        Expansion left = new Expansion();
        List<Expression> slopes = left.spelt(left.expand(bar.left(), true)).stream()
                .map(Expansion::product)
                .toList();
        if ((slopes.isEmpty() && !left.intercept)
                || left.variables.stream().anyMatch(variable -> isSpecial(variable) || isGroup(variable))) {
            throw new InputException(
                    "(" + bar.text() + ") is not a random effect. Write each as (1 | group) or (1 + x | group), in"
                            + " its own parentheses.");
        }
        Expansion right = new Expansion();
        List<List<Expression>> groupings = right.spelt(right.expand(bar.right(), true));
        if (groupings.isEmpty()) {
            throw new InputException("(" + bar.text() + ") has no grouping column. Name one after the bar.");
        }
        for (List<Expression> group : groupings) {
            if (bar.operator() == Operator.OR && !slopes.isEmpty()) {
                specials.add(slopes(left.intercept, slopes, group));
            } else {
                if (left.intercept) {
                    groups.add(group);
                }
                slopes.forEach(slope -> specials.add(slopes(false, List.of(slope), group)));
            }
        }
    }

    private static Expression.Call slopes(boolean intercept, List<Expression> slopes, List<Expression> group) {
        return new Expression.Call(
                Expression.Call.BAR,
                Stream.concat(Stream.of(new Expression.Constant(intercept ? 1 : 0)), slopes.stream())
                        .toList(),
                Map.of("by", product(group)));
    }

    private static Expression product(List<Expression> term) {
        return term.stream()
                .reduce((a, b) -> new Expression.Binary(Operator.COLON, a, b))
                .orElseThrow();
    }

    /** The records could not tell two copies of one effect apart. */
    private static void refuseRepeats(Set<List<Expression>> groups, Set<Expression.Call> specials) {
        Set<String> seen = new HashSet<>();
        groups.forEach(group -> seen.add(Names.fold("1|" + Formula.spell(group))));
        for (Expression.Call call : specials.stream().filter(Formula::isSlopes).toList()) {
            String group = call.option("by").orElseThrow().text();
            for (Expression effect : call.arguments()) {
                if (!effect.equals(new Expression.Constant(0)) && !seen.add(Names.fold(effect.text() + "|" + group))) {
                    throw new InputException(call.text() + " repeats the "
                            + (effect instanceof Expression.Constant ? "intercept" : "slope of " + effect.text())
                            + " that another term gives each " + group
                            + ". Keep one. A slope without an intercept is written (0 + x | " + group + ").");
                }
            }
        }
    }

    private Set<BitSet> expand(Expression expression, boolean adding) {
        if (expression instanceof Expression.Constant constant && (constant.value() == 0 || constant.value() == 1)) {
            intercept = (constant.value() == 1) == adding;
            return new LinkedHashSet<>();
        }
        if (expression instanceof Expression.Minus minus && minus.operand() instanceof Expression.Constant) {
            return expand(minus.operand(), !adding);
        }
        if (expression instanceof Expression.Bracket && expression.parts().size() == 1) {
            return expand(expression.parts().get(0), adding);
        }
        if (expression instanceof Expression.Binary binary && !isGroup(binary)) {
            return operate(binary, adding);
        }
        if (!(expression instanceof Expression.Name || expression instanceof Expression.Call || isGroup(expression))) {
            throw notATerm(expression);
        }
        // Names match whatever their case, but text in quotes does not.
        List<String> spelling = Stream.concat(Stream.of(Names.fold(expression.text())), quotations(expression))
                .toList();
        if (!spellings.contains(spelling)) {
            spellings.add(spelling);
            variables.add(expression);
        }
        BitSet term = new BitSet();
        term.set(spellings.indexOf(spelling));
        return new LinkedHashSet<>(List.of(term));
    }

    private static Stream<String> quotations(Expression expression) {
        return expression instanceof Expression.Quoted quoted
                ? Stream.of(quoted.value())
                : expression.parts().stream().flatMap(Expansion::quotations);
    }

    private Set<BitSet> operate(Expression.Binary binary, boolean adding) {
        Set<BitSet> left = expand(binary.left(), adding);
        if (binary.operator() == Operator.POWER) {
            return power(binary, left);
        }
        Set<BitSet> right = expand(binary.right(), adding != (binary.operator() == Operator.MINUS));
        Set<BitSet> result = new LinkedHashSet<>(left);
        switch (binary.operator()) {
            case PLUS -> result.addAll(right);
            case MINUS -> result.removeAll(right);
            case COLON -> result = cross(left, right);
            case TIMES -> {
                result.addAll(right);
                result.addAll(cross(left, right));
            }
            case DIVIDE -> {
                BitSet all = new BitSet();
                left.forEach(all::or);
                result.addAll(cross(Set.of(all), right));
            }
            default -> throw notATerm(binary);
        }
        if (binary.operator() != Operator.PLUS
                && binary.operator() != Operator.MINUS
                && (left.isEmpty() || right.isEmpty())) {
            throw notATerm(binary);
        }
        return result;
    }

    /** R reads {@code x^2} as plain {@code x}, which is never what was meant, so it is refused. */
    private Set<BitSet> power(Expression.Binary binary, Set<BitSet> base) {
        if (base.size() < 2 || !(binary.right() instanceof Expression.Constant order) || order.value() < 1) {
            throw notATerm(binary);
        }
        Set<BitSet> result = new LinkedHashSet<>(base);
        for (int i = 1; i < Math.min(order.value(), base.size()); i++) {
            result.addAll(cross(result, base));
        }
        return result;
    }

    private static Set<BitSet> cross(Set<BitSet> left, Set<BitSet> right) {
        Set<BitSet> products = new LinkedHashSet<>();
        for (BitSet a : left) {
            for (BitSet b : right) {
                BitSet product = (BitSet) a.clone();
                product.or(b);
                products.add(product);
            }
            if (products.size() > MOST_TERMS) {
                throw new InputException(
                        "The formula expands to more than " + MOST_TERMS + " terms. Use fewer interactions.");
            }
        }
        return products;
    }

    private static InputException notATerm(Expression expression) {
        return new InputException(expression.text() + " is not a term. For arithmetic or a condition, write I("
                + expression.text() + ").");
    }
}
