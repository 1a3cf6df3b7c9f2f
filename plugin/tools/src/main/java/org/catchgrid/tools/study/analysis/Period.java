package org.catchgrid.tools.study.analysis;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Value;

/** One time step, or a span of them with both ends included, as the user typed it. */
public record Period(String text) {
    private static final Pattern BETWEEN = Pattern.compile("\\s*+(?:to|\\.\\.|[-–:,])\\s*+");

    /** Reads text, or a list of the two ends. */
    static Period read(Value value) {
        return new Period(
                value instanceof Value.Sequence ends
                        ? ends.values().stream().map(Value::text).collect(Collectors.joining(" to "))
                        : value.text().strip());
    }

    /** Returns the period of some steps that follow each other. */
    public static Period of(List<String> times, int first, int last) {
        return new Period(first == last ? times.get(first) : times.get(first) + " to " + times.get(last));
    }

    /**
     * Returns the positions of its steps among some. An end that is a number need have no records of its own.
     *
     * @throws InputException if it holds none of them
     */
    public int[] steps(List<String> times) {
        if (times.contains(text)) {
            return new int[] {times.indexOf(text)};
        }
        Matcher between = BETWEEN.matcher(text);
        // A step's own name may hold a hyphen, so every place to split is tried.
        while (between.find()) {
            String from = text.substring(0, between.start());
            String to = text.substring(between.end());
            int[] steps = times.contains(from) && times.contains(to)
                    ? IntStream.rangeClosed(times.indexOf(from), times.indexOf(to))
                            .toArray()
                    : IntStream.range(0, times.size())
                            .filter(t -> Numbers.parse(times.get(t)) >= Numbers.parse(from)
                                    && Numbers.parse(times.get(t)) <= Numbers.parse(to))
                            .toArray();
            if (steps.length > 0) {
                return steps;
            }
        }
        throw new InputException("'" + text + "' holds none of the time steps. Give one of them, or a span such as \""
                + of(times, 0, times.size() - 1).text() + "\".");
    }
}
