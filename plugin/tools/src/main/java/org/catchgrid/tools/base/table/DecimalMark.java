package org.catchgrid.tools.base.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The mark before the decimals of a number. The other mark, a space or an apostrophe may part the thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");

    private final Pattern spelling;

    DecimalMark(char decimal, char thousands) {
        spelling = Pattern.compile(
                "(?<sign>[-+]?+)(?<whole>[1-9]\\d{0,2}([" + thousands + " '’])\\d{3}(?:\\3\\d{3}){0,3}+|\\d*+)" + "(?:["
                        + decimal + "](?<decimals>\\d*+))?+(?<exponent>(?:[eE][-+]?+\\d++)?+)");
    }

    /** Reads a number that is spelt with this mark. Anything else is NaN. */
    public double parse(String text) {
        Matcher number = spelling.matcher(text);
        return number.matches()
                ? Numbers.parse(number.group("sign")
                        + NOT_A_DIGIT.matcher(number.group("whole")).replaceAll("") + "."
                        + Objects.requireNonNullElse(number.group("decimals"), "") + number.group("exponent"))
                : Double.NaN;
    }
}
