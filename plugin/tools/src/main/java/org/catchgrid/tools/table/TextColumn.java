package org.catchgrid.tools.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.catchgrid.tools.input.InputException;

/** A column of text. Each distinct value is stored once. */
public final class TextColumn implements Column {
    private final int[] codes;
    private final List<String> distinct;

    private final String question;

    private TextColumn(int[] codes, List<String> distinct, String question) {
        this.codes = codes;
        this.distinct = distinct;
        this.question = question;
    }

    /** Returns the column whose rows a function gives; empty text is a blank. */
    public static TextColumn of(int size, IntFunction<String> value) {
        Map<String, Integer> seen = new LinkedHashMap<>();
        int[] codes = new int[size];
        Arrays.setAll(codes, row -> seen.computeIfAbsent(value.apply(row), text -> seen.size()));
        return new TextColumn(codes, List.copyOf(seen.keySet()), "");
    }

    @Override
    public int size() {
        return codes.length;
    }

    @Override
    public boolean isBlank(int row) {
        return text(row).isEmpty();
    }

    @Override
    public double number(int row) {
        return Numbers.parse(text(row));
    }

    @Override
    public String text(int row) {
        return distinct.get(codes[row]);
    }

    @Override
    public TextColumn select(int[] rows) {
        return new TextColumn(Arrays.stream(rows).map(row -> codes[row]).toArray(), distinct, question);
    }

    /** Returns this column marked as one that can be read in several ways. The question is put only if it is used. */
    public TextColumn unsettled(String toUser) {
        return new TextColumn(codes, distinct, toUser);
    }

    /** Returns this column, or throws its question if it is unsettled. */
    TextColumn settled() {
        if (!question.isEmpty()) {
            throw new InputException(question);
        }
        return this;
    }

    /** Respells each distinct value, the blank included. */
    public TextColumn map(UnaryOperator<String> spelling) {
        List<String> respelt = distinct.stream().map(spelling).toList();
        if (respelt.equals(distinct)) {
            return this;
        }
        TextColumn merged = of(respelt.size(), respelt::get);
        return new TextColumn(
                Arrays.stream(codes).map(code -> merged.codes[code]).toArray(), merged.distinct, question);
    }

    /** Returns the distinct values that the rows hold, without the blank. */
    public List<String> values() {
        return Arrays.stream(held()).mapToObj(distinct::get).toList();
    }

    /**
     * Reads each distinct value once. The result is empty if the reading gives NaN for any, or the column is unsettled.
     */
    public Optional<NumberColumn> toNumbers(ToDoubleFunction<String> reading) {
        if (!question.isEmpty()) {
            return Optional.empty();
        }
        double[] numbers = new double[distinct.size()];
        Arrays.fill(numbers, Double.NaN);
        for (int code : held()) {
            numbers[code] = reading.applyAsDouble(distinct.get(code));
            if (Double.isNaN(numbers[code])) {
                return Optional.empty();
            }
        }
        return Optional.of(NumberColumn.of(codes.length, row -> numbers[codes[row]]));
    }

    /** A selection of rows shares its values with the whole column, and may hold only some. */
    private int[] held() {
        BitSet held = new BitSet();
        Arrays.stream(codes).forEach(held::set);
        return held.stream().filter(code -> !distinct.get(code).isEmpty()).toArray();
    }
}
