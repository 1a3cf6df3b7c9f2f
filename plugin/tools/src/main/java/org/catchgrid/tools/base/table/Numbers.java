package org.catchgrid.tools.base.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private static final Pattern CODE = Pattern.compile("0\\d++|\\d\\dE\\d|-?\\d{16,}+");

    /** Whole numbers below this are exact in a double. */
    private static final double EXACT_LIMIT = 0x1p53;

    /** Whole numbers of this many digits are exact in a double, as are the powers of ten up to that. */
    public static final int EXACT_DIGITS = 15;

    /** Up to this many digits, a product is good to a thousandth of the last. */
    private static final int SURE_DIGITS = 12;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private Numbers() {}

    /** Returns {@code digits / 10^decimals}, correctly rounded, for 15 digits and decimals or fewer. */
    public static double decimal(long digits, int decimals) {
        return (double) digits / POWERS_OF_TEN[decimals];
    }

    /**
     * Reads a plain decimal or scientific number. Anything else, such as Java's {@code 5d} or {@code 0x1p3}, is NaN.
     */
    public static double parse(String text) {
        boolean word = text.isEmpty() || text.charAt(0) > '9';
        return !word && DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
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
        // Most numbers are short decimals, and trying for one is far quicker than the general way.
        int decimals = EXACT_DIGITS;
        while (decimals > 0 && size >= POWERS_OF_TEN[EXACT_DIGITS - decimals]) {
            decimals--;
        }
        long digits = (long) Math.rint(size * POWERS_OF_TEN[decimals]);
        if (size >= 1e-9 && decimals > 0 && decimal(digits, decimals) == size) {
            return spell(value < 0, digits, decimals);
        }
        return size >= 1e-9 && size < EXACT_LIMIT
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** Writes {@code digits / 10^decimals}, which is not whole, without the zeros at its end. */
    private static String spell(boolean negative, long digits, int decimals) {
        char[] text = new char[EXACT_DIGITS + 3];
        int point = text.length - 1 - decimals;
        int start = text.length;
        for (long rest = digits; rest > 0 || start >= point; ) {
            start--;
            text[start] = start == point ? '.' : (char) ('0' + rest % 10);
            rest = start == point ? rest : rest / 10;
        }
        int end = text.length;
        while (text[end - 1] == '0') {
            end--;
        }
        if (negative) {
            text[--start] = '-';
        }
        return new String(text, start, end - start);
    }

    /** Writes a number rounded to some significant digits. */
    public static String format(double value, int digits) {
        return format(round(value, digits));
    }

    /** Rounds a number to some significant digits. */
    public static double round(double value, int digits) {
        double decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
        if (digits >= 1 && digits <= SURE_DIGITS && decimals >= 0 && decimals <= EXACT_DIGITS) {
            double scaled = value * POWERS_OF_TEN[(int) decimals];
            // Near a tie, the product's own rounding could decide the matter.
            if (Math.abs(scaled - Math.rint(scaled)) < 0.499) {
                return decimal((long) Math.rint(scaled), (int) decimals);
            }
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }
}
