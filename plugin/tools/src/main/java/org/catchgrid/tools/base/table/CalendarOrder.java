package org.catchgrid.tools.base.table;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The order in time of labels that name parts of a year, with or without the year: {@code 2011_Winter}, {@code Spring
 * 2011}, {@code Q1-2011}, {@code 2011-3}, {@code Jan-11}, {@code Jan}.
 *
 * @param labels in order
 * @param assumed whether the order rests on which season starts the year, which the labels do not show
 * @param gaps how many steps between the first and the last have no label, if each year has the same parts
 */
public record CalendarOrder(List<String> labels, boolean assumed, int gaps) {
    private static final Pattern YEAR =
            Pattern.compile("(?<!\\d)((?:18|19|20|21)\\d\\d)(?:[/-](?:\\d{4}|\\d\\d)(?=\\D+\\S))?(?!\\d)");
    private static final Pattern SPLIT_YEAR_LAST =
            Pattern.compile("(?<=\\p{L}.{0,3})((?:18|19|20|21)\\d\\d)[/-](?:\\d{4}|\\d\\d)$");
    private static final Pattern SHORT_YEAR = Pattern.compile(
            "(?i)^(\\d\\d)(?=[-_ /]?(?:\\p{L}{3}|q[1-4]$))|(?<=\\p{L}{3}[-_ /']{0,2}|^q[1-4][-_ /'])(\\d\\d)$");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,6})(?:st|nd|rd|th)?(\\D*)");
    private static final List<String> NORTHERN = List.of("winter", "spring", "summer", "autumn");
    private static final List<String> SOUTHERN = List.of("summer", "autumn", "winter", "spring");

    /** A label as its year, or 0 if it has none, and the rest in lower case with single spaces. */
    private record Parts(String label, int year, String period) {}

    /**
     * Puts labels in order, if they can all be read in one way.
     *
     * @param stated the labels, or the parts of a year, in an order that the user gave; may be empty
     * @param southern whether the year starts in summer; asked only if the labels name seasons
     * @param times whether the labels are known to be times. Otherwise only months, seasons and parts of a year written
     *     in full count, so that the codes of vessels are not taken for times
     */
    public static Optional<CalendarOrder> of(
            List<String> labels, List<String> stated, BooleanSupplier southern, boolean times) {
        List<String> given = stated.stream().map(CalendarOrder::plain).toList();
        if (labels.stream().map(CalendarOrder::plain).allMatch(given::contains)) {
            return Optional.of(new CalendarOrder(
                    labels.stream()
                            .sorted(Comparator.comparingInt(label -> given.indexOf(plain(label))))
                            .toList(),
                    false,
                    0));
        }
        if (labels.stream().allMatch(label -> Levels.startYear(label).isPresent())) {
            // Split years such as 2004/05 are in order already, and their second number is no part of a year.
            return Optional.empty();
        }
        List<Parts> parts = labels.stream().map(CalendarOrder::split).toList();
        boolean years = parts.stream().allMatch(part -> part.year() > 0);
        if (!years && parts.stream().anyMatch(part -> part.year() > 0)) {
            return Optional.empty();
        }
        List<String> periods = parts.stream().map(Parts::period).distinct().toList();
        List<String> seasons = season(periods.get(0), NORTHERN) >= 0 && southern.getAsBoolean() ? SOUTHERN : NORTHERN;
        ToIntFunction<String> season = period -> season(period, seasons);
        List<ToIntFunction<String>> readings = new ArrayList<>(List.of(given::indexOf, CalendarOrder::month, season));
        if (times
                || (years
                        && parts.stream()
                                .allMatch(part -> YEAR.matcher(part.label()).find()))) {
            readings.add(period -> periods.size() == 1 ? 0 : number(period, periods.get(0)));
        }
        return readings.stream()
                .filter(rank -> periods.stream().allMatch(period -> rank.applyAsInt(period) >= 0))
                .findFirst()
                .map(rank -> ordered(
                        parts,
                        rank,
                        rank.equals(season)
                                && periods.size() > 1
                                && periods.stream().anyMatch(period -> season.applyAsInt(period) == 0)));
    }

    /** Tells whether some labels share a year, so that their order within it matters. */
    public static boolean shareYears(List<String> labels) {
        int[] years = labels.stream()
                .mapToInt(label -> split(label).year())
                .filter(year -> year > 0)
                .toArray();
        return Arrays.stream(years).distinct().count() < years.length;
    }

    private static CalendarOrder ordered(List<Parts> parts, ToIntFunction<String> rank, boolean assumed) {
        List<Integer> ranks = parts.stream()
                .map(part -> rank.applyAsInt(part.period()))
                .distinct()
                .sorted()
                .toList();
        ToIntFunction<Parts> step = part -> part.year() * ranks.size() + ranks.indexOf(rank.applyAsInt(part.period()));
        int[] steps = parts.stream().mapToInt(step).distinct().sorted().toArray();
        return new CalendarOrder(
                parts.stream()
                        .sorted(Comparator.comparingInt(step).thenComparing(Parts::label))
                        .map(Parts::label)
                        .toList(),
                assumed,
                steps[steps.length - 1] - steps[0] + 1 - steps.length);
    }

    private static Parts split(String label) {
        for (Pattern pattern : List.of(SPLIT_YEAR_LAST, YEAR)) {
            Matcher year = pattern.matcher(label);
            if (year.find()) {
                return new Parts(label, Integer.parseInt(year.group(1)), without(year, label));
            }
        }
        Matcher brief = SHORT_YEAR.matcher(label);
        if (brief.find()) {
            String period = without(brief, label);
            if (month(period) >= 0 || season(period, NORTHERN) >= 0 || period.matches("q[1-4]")) {
                return new Parts(label, Levels.fullYear(Integer.parseInt(brief.group())), period);
            }
        }
        return new Parts(label, 0, plain(label));
    }

    private static String without(Matcher found, String label) {
        return plain(label.substring(0, found.start()) + " " + label.substring(found.end()));
    }

    private static String plain(String text) {
        return SEPARATORS.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** Returns the month from 0, or -1. A span such as Nov-Jan counts as its first month. */
    private static int month(String period) {
        List<String> names =
                Arrays.stream(Month.values()).map(month -> plain(month.name())).toList();
        int[] months = Arrays.stream(period.split(" ", -1))
                .mapToInt(word -> position(word, names))
                .toArray();
        return months.length <= 2 && months[months.length - 1] >= 0 ? months[0] : -1;
    }

    private static int season(String period, List<String> seasons) {
        return position(period.equals("fall") ? "autumn" : period, seasons);
    }

    /** Finds a word, or at least its first three letters, among names. */
    private static int position(String word, List<String> names) {
        return IntStream.range(0, names.size())
                .filter(i -> word.length() >= 3 && names.get(i).startsWith(word))
                .findFirst()
                .orElse(-1);
    }

    /**
     * Returns the number in a period such as {@code q3} or {@code week 12}, if its words are those of another; else -1.
     */
    private static int number(String period, String other) {
        Matcher own = NUMBERED.matcher(period);
        Matcher model = NUMBERED.matcher(other);
        return own.matches()
                        && model.matches()
                        && own.group(1).equals(model.group(1))
                        && own.group(3).equals(model.group(3))
                ? Integer.parseInt(own.group(2))
                : -1;
    }
}
