package org.catchgrid.tools.base.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The distinct values of a factor, in order. */
public final class Levels {
    private static final Pattern LEADING_NUMBER = Pattern.compile("[(\\[]?(-?(?:Inf\\b|\\d++(?:\\.\\d++)?+))");

    private static final Comparator<String> BY_TEXT =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    /**
     * By the number that a label starts with, so that 9 comes before 10 and (50,100] before (100,200]; then by its
     * text. A season such as 99/00 counts as its first year.
     */
    public static final Comparator<String> ORDER =
            Comparator.comparingDouble(Levels::leadingNumber).thenComparing(BY_TEXT);

    private static final Pattern SPLIT_YEAR = Pattern.compile("(\\d{4}|\\d{2})[/-](\\d{4}|\\d{2})");
    /** A year of two digits is in the 1900s from this one on, and in the 2000s below it. */
    private static final int FIRST_SHORT_YEAR = 50;

    private final List<String> labels;
    private final Map<String, Integer> positions = new HashMap<>();

    /** Orders some labels, and drops repeats and blanks. */
    public Levels(Stream<String> values) {
        this(inTextOrder(values));
    }

    private Levels(List<String> labels) {
        this.labels = labels;
        labels.forEach(label -> positions.put(label, positions.size()));
    }

    private static List<String> inTextOrder(Stream<String> values) {
        List<String> distinct =
                values.distinct().filter(label -> !label.isEmpty()).toList();
        // 10-11 could as well be a class of lengths, unless the labels run through the turn of the century.
        boolean years = distinct.contains("99-00") || distinct.contains("00-01");
        // Each label's number is read once, and not at every comparison.
        record Ranked(String label, double number, String text) {}
        return distinct.stream()
                .map(label -> {
                    String text = years ? label.replace('-', '/') : label;
                    return new Ranked(label, leadingNumber(text), text);
                })
                .sorted(Comparator.comparingDouble(Ranked::number).thenComparing(Ranked::text, BY_TEXT))
                .map(Ranked::label)
                .toList();
    }

    /** Returns these levels in a stated order, followed by any that it does not list. */
    Levels following(List<String> order) {
        return order.isEmpty()
                ? this
                : new Levels(Stream.concat(order.stream().filter(positions::containsKey), labels.stream())
                        .distinct()
                        .toList());
    }

    /** Returns these levels and some more. If these are in an order of their own, it is kept and new ones come last. */
    public Levels plus(Stream<String> more) {
        Levels all = new Levels(Stream.concat(labels.stream(), more));
        return labels.equals(inTextOrder(labels.stream())) ? all : all.following(labels);
    }

    /** Returns the levels that a column holds, in {@linkplain TextColumn#inOrder its own order} if it has one. */
    public static Levels of(Column column) {
        return column.asText().levels();
    }

    /** Returns the year in which a season such as 2004/05, 2004-2005 or 99/00 starts, if the label is one. */
    public static OptionalInt startYear(String label) {
        Matcher years = SPLIT_YEAR.matcher(label);
        if (!years.matches() || (Integer.parseInt(years.group(1)) + 1 - Integer.parseInt(years.group(2))) % 100 != 0) {
            return OptionalInt.empty();
        }
        int first = Integer.parseInt(years.group(1));
        return OptionalInt.of(first >= 100 ? first : fullYear(first));
    }

    static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits >= FIRST_SHORT_YEAR ? 1900 : 2000);
    }

    /** Returns the number that a label starts with, or NaN. */
    public static double leadingNumber(String label) {
        OptionalInt year = label.contains("/") ? startYear(label) : OptionalInt.empty();
        if (year.isPresent()) {
            return year.getAsInt();
        }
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
        return column.asText().numbered(text -> positions.getOrDefault(text, -1));
    }
}
