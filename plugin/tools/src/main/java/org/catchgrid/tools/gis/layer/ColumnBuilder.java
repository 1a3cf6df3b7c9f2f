package org.catchgrid.tools.gis.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.TextColumn;

/** Collects a column row by row. It holds numbers until the first text arrives, and text from then on. */
final class ColumnBuilder {
    /** Whole numbers from here on lose digits in a double. They are identifiers, and are kept as text. */
    private static final long EXACT_LIMIT = 1L << 53;

    private static final int FIRST_CAPACITY = 16;
    private static final Pattern SEPARATED = Pattern.compile("-?\\d[\\d. ]*+,\\d[\\d,.]*+|-?\\d++(?:\\.\\d{3}){2,4}");

    private final Map<String, Integer> codeOf = new HashMap<>();
    private final List<String> distinct = new ArrayList<>();
    private double[] numbers = new double[FIRST_CAPACITY];
    private int[] codes = new int[0];
    private boolean text;
    private boolean typed;
    private boolean typedPoint;
    private boolean fractions;
    private int size;

    int size() {
        return size;
    }

    boolean isText() {
        return text;
    }

    /** Tells whether numbers were turned into text, so that their spelling in the source, such as 1.50, was lost. */
    boolean respelt() {
        return text && (typed || fractions);
    }

    /** Tells whether a number was typed with a point, which elsewhere parts the thousands. */
    boolean hasTypedPoint() {
        return typedPoint;
    }

    /** Tells whether the column holds text that is a number with a comma or several points in it. */
    boolean hasSeparatedNumber() {
        return distinct.stream().anyMatch(value -> SEPARATED.matcher(value).matches());
    }

    /** Notes that the next number was read from its spelling. */
    void noteTyped(boolean point) {
        typed = true;
        typedPoint |= point;
    }

    void addBlank() {
        addNumber(Double.NaN);
    }

    /** Adds a number; NaN is a blank. */
    void addNumber(double value) {
        if (text) {
            addText(Numbers.format(value));
            return;
        }
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, size + size / 2);
        }
        numbers[size++] = value;
    }

    void addWhole(long value) {
        if (value > -EXACT_LIMIT && value < EXACT_LIMIT) {
            addNumber((double) value);
        } else {
            addText(Long.toString(value));
        }
    }

    /** Adds a number as it is spelt, or keeps the spelling as text if it is no number that a double can hold. */
    void addNumeral(String numeral) {
        double value = Numbers.parse(numeral);
        boolean longIdentifier = Math.abs(value) >= (double) EXACT_LIMIT
                && numeral.chars().allMatch(c -> c == '-' || Character.isDigit(c));
        if (Double.isFinite(value) && !longIdentifier) {
            addNumber(value);
        } else {
            addText(numeral);
        }
    }

    /** Adds text; empty text is a blank, but still makes this a column of text. */
    void addText(String value) {
        becomeText();
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, size + size / 2);
        }
        codes[size++] = code(value);
    }

    /** Makes this a column of text. */
    void becomeText() {
        if (text) {
            return;
        }
        text = true;
        codes = new int[numbers.length];
        for (int row = 0; row < size; row++) {
            fractions |= Math.abs(numbers[row] % 1) > 0;
            codes[row] = code(Numbers.format(numbers[row]));
        }
        numbers = new double[0];
    }

    /** Returns the column and lets go of the working arrays, so that a wide table is never held twice. */
    Column build() {
        Column column = text
                ? TextColumn.coded(Arrays.copyOf(codes, size), distinct)
                : new NumberColumn(Arrays.copyOf(numbers, size));
        numbers = new double[0];
        codes = new int[0];
        codeOf.clear();
        return column;
    }

    private int code(String value) {
        Integer code = codeOf.get(value);
        if (code == null) {
            code = distinct.size();
            codeOf.put(value, code);
            distinct.add(value);
        }
        return code;
    }
}
