package org.catchgrid.tools.base.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The three parts of a date as someone typed it, before it is known which is which.
 *
 * @param time the time of day in ISO form with its T, or empty
 */
record TypedDate(List<String> parts, String time) {
    private static final String PART = "(\\d{1,4}+|\\p{L}{3,12}+)";
    private static final String GAP = "(?:st|nd|rd|th|[年月년월])?+[-/.,\\s]{0,3}+";
    private static final Pattern TYPED = Pattern.compile(
            PART + GAP + PART + "(?<!\\d{3})" + GAP + "(?<!\\d)(\\d{1,4}+)[日일.]?+"
                    + "(?:[T,\\s:_]++(\\d{1,2}+):(\\d\\d)(:\\d\\d)?+[.,\\d]*+\\s*+([AP]M)?+[-+:\\w ]{0,10}+)?+",
            Pattern.CASE_INSENSITIVE);

    /** Two-digit years from here on are in the 1900s. */
    private static final int PIVOT = 50;

    /** The names are loaded only when one is met. */
    private static final class Months {
        static final Map<String, Integer> BY_NAME = load();

        private static Map<String, Integer> load() {
            Map<String, Set<Integer>> found = new HashMap<>();
            for (String language : List.of("en", "es", "fr", "pt", "it", "de", "nl", "nb")) {
                for (Month month : Month.values()) {
                    String name = month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language))
                            .toLowerCase(Locale.ROOT);
                    for (int length = 3; length <= name.length(); length++) {
                        found.computeIfAbsent(name.substring(0, length), start -> new HashSet<>())
                                .add(month.getValue());
                    }
                }
            }
            found.values().removeIf(months -> months.size() > 1);
            return found.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey,
                            entry -> entry.getValue().iterator().next()));
        }
    }

    static Optional<TypedDate> of(String text) {
        Matcher typed = TYPED.matcher(text);
        if (!typed.matches()) {
            return Optional.empty();
        }
        String time = "";
        if (typed.group(4) != null) {
            int hour = Integer.parseInt(typed.group(4));
            if (typed.group(7) != null) {
                hour = hour % 12 + (typed.group(7).equalsIgnoreCase("PM") ? 12 : 0);
            }
            time = (hour < 10 ? "T0" : "T") + hour + ":" + typed.group(5)
                    + Objects.requireNonNullElse(typed.group(6), "");
        }
        return Optional.of(new TypedDate(List.of(typed.group(1), typed.group(2), typed.group(3)), time));
    }

    boolean yearFirst() {
        return parts.get(0).length() == 4 && number(parts.get(0)) > 0;
    }

    boolean fullYear() {
        return yearFirst() || parts.get(2).length() == 4;
    }

    /** Reads the date in an order, unless its own shape fixes another. */
    Optional<LocalDate> in(DateOrder assumed) {
        DateOrder order = assumed;
        if (yearFirst()) {
            order = DateOrder.YMD;
        } else if (number(parts.get(0)) < 0) {
            order = DateOrder.MDY;
        } else if (number(parts.get(1)) < 0 && (fullYear() || assumed == DateOrder.MDY)) {
            order = DateOrder.DMY;
        }
        String year = parts.get(order.name().indexOf('Y'));
        String month = parts.get(order.name().indexOf('M'));
        int century = year.length() == 4 ? 0 : number(year) < PIVOT ? 2000 : 1900;
        try {
            return year.length() % 2 != 0
                            || number(year) < 0
                            || century + number(year) < 1800
                            || century + number(year) > 2200
                    ? Optional.empty()
                    : Optional.of(LocalDate.of(
                            century + number(year),
                            number(month) >= 0
                                    ? number(month)
                                    : Months.BY_NAME.getOrDefault(month.toLowerCase(Locale.ROOT), 0),
                            number(parts.get(order.name().indexOf('D')))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Returns -1 for a word. */
    private static int number(String part) {
        return Character.isDigit(part.charAt(0)) ? Integer.parseInt(part) : -1;
    }
}
