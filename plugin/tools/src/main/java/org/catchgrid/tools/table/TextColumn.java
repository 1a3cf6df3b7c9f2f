package org.catchgrid.tools.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A column of text. Each distinct value is stored once. */
public final class TextColumn implements Column {
    private final int[] codes;
    private final List<String> distinct;

    private TextColumn(int[] codes, List<String> distinct) {
        this.codes = codes;
        this.distinct = distinct;
    }

    /** Returns the column whose rows a function gives; empty text is a blank. */
    public static TextColumn of(int size, IntFunction<String> value) {
        Map<String, Integer> seen = new LinkedHashMap<>();
        int[] codes = new int[size];
        Arrays.setAll(codes, row -> seen.computeIfAbsent(value.apply(row), text -> seen.size()));
        return new TextColumn(codes, List.copyOf(seen.keySet()));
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
        return new TextColumn(Arrays.stream(rows).map(row -> codes[row]).toArray(), distinct);
    }
}
