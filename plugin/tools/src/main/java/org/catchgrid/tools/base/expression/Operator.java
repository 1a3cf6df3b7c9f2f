package org.catchgrid.tools.base.expression;

import java.util.Arrays;
import java.util.Optional;

/** The binary operators, with R's precedence. */
public enum Operator {
    OR(1, " | ", "or"),
    /** The same as {@link #OR}, and spelt as it, except that a formula takes it for uncorrelated random effects. */
    DOUBLE_BAR(1, " | ", "||"),
    AND(2, " & ", "and", "&&"),
    EQUAL(4, " == "),
    UNEQUAL(4, " != ", "<>"),
    LESS(4, " < "),
    AT_MOST(4, " <= "),
    GREATER(4, " > "),
    AT_LEAST(4, " >= "),
    IN(4, " %in% ", "in"),
    PLUS(5, " + "),
    MINUS(5, " - "),
    TIMES(6, " * "),
    DIVIDE(6, "/"),
    REMAINDER(7, "%%", "%"),
    COLON(8, ":"),
    POWER(10, "^", "**");

    /** How tightly {@code not} and a minus sign bind their operand. */
    static final int NOT_BINDING = 3;

    static final int SIGN_BINDING = 9;

    private final int binding;
    private final String spelling;
    private final String otherSpellings;

    Operator(int binding, String spelling, String... others) {
        this.binding = binding;
        this.spelling = spelling;
        otherSpellings = " " + String.join(" ", others) + " ";
    }

    static Optional<Operator> spelt(String symbol) {
        return Arrays.stream(values())
                .filter(o -> o.spelling.strip().equals(symbol) || o.otherSpellings.contains(" " + symbol + " "))
                .findFirst();
    }

    int binding() {
        return binding;
    }

    String spelling() {
        return spelling;
    }
}
