package org.catchgrid.tools.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distinct values of a factor, in order. */
public final class Levels {
    private static final Pattern LEADING_NUMBER = Pattern.compile("[(\\[]?(-?(?:Inf\\b|\\d++(?:\\.\\d++)?+))");

    /**
     * By the number that a label starts with, so that 9 comes before 10 and (50,100] before (100,200]; then by its
     * text.
     */
    public static final Comparator<String> ORDER = Comparator.comparingDouble(Levels::leadingNumber)
            .thenComparing(String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());

    private final List<String> labels;
    private final Map<String, Integer> positions = new HashMap<>();

    /** Orders some labels, and drops repeats and blanks. */
    public Levels(Stream<String> values) {
        labels = values.distinct()
                .filter(label -> !label.isEmpty())
                .sorted(ORDER)
                .toList();
        labels.forEach(label -> positions.put(label, positions.size()));
    }

    /** Returns the levels that a column holds. */
    public static Levels of(Column column) {
        return new Levels(IntStream.range(0, column.size()).mapToObj(column::text));
    }

    private static double leadingNumber(String label) {
        Matcher matcher = LEADING_NUMBER.matcher(label);
        return matcher.lookingAt() ? Double.parseDouble(matcher.group(1).replace("Inf", "Infinity")) : Double.NaN;
    }

    public List<String> labels() {
        return labels;
    }

    public int size() {
        return labels.size();
    }

    /** Returns the position of each row's level, or -1 where its value is not a level. */
    public int[] codes(Column column) {
        return IntStream.range(0, column.size())
                .map(row -> positions.getOrDefault(column.text(row), -1))
                .toArray();
    }
}
