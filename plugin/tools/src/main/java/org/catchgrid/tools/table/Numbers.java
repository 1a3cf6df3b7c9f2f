package org.catchgrid.tools.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private static final Pattern CODE = Pattern.compile("0\\d++|\\d\\dE\\d|-?\\d{16,}+");

    /** Whole numbers below this are exact in a double. */
    private static final double EXACT_LIMIT = 0x1p53;

    private Numbers() {}

    /**
     * Reads a plain decimal or scientific number. Anything else, such as Java's {@code 5d} or {@code 0x1p3}, is NaN.
     */
    public static double parse(String text) {
        return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** Tells whether text that spells a number is a code: 007, a rectangle such as 35E5, or too long to be exact. */
    public static boolean isCode(String text) {
        return CODE.matcher(text).matches();
    }

    /** Writes a number in full: empty for NaN, and without a decimal point if it is whole. */
    public static String format(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        if (value == Math.rint(value) && Math.abs(value) < EXACT_LIMIT) {
            return Long.toString((long) value);
        }
        double size = Math.abs(value);
        return size >= 1e-9 && size < EXACT_LIMIT
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** Writes a number rounded to some significant digits. */
    public static String format(double value, int digits) {
        return format(round(value, digits));
    }

    /** Rounds a number to some significant digits. */
    public static double round(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }
}
