package org.catchgrid.tools.results.output;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays tables out for a fixed-width font. */
public final class TextTable {
    private TextTable() {}

    /** Aligns the first column to the left, and the rest to the right. */
    public static List<String> lines(List<String> header, List<List<String>> rows) {
        return lines(header, rows, column -> column == 0);
    }

    /** Aligns the columns that pass a test to the left, and the rest to the right. */
    public static List<String> lines(List<String> header, List<List<String>> rows, IntPredicate left) {
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        String layout = IntStream.range(0, header.size())
                .mapToObj(c -> (left.test(c) ? "%-" : "%")
                        + all.stream().mapToInt(row -> row.get(c).length()).reduce(1, Math::max) + "s")
                .collect(Collectors.joining("  "));
        return all.stream()
                .map(row -> String.format(Locale.ROOT, layout, row.toArray()).stripTrailing())
                .toList();
    }
}
