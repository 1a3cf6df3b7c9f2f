package org.catchgrid.tools.study.analysis;

import java.time.Month;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/**
 * Seasons that the user defines.
 *
 * @param ofMonth each month's season, as in {@code Nov-Jan}; a month that is in none is left out
 */
public record Seasons(Map<Month, String> ofMonth) {
    static Seasons read(Value value) {
        Map<Month, String> ofMonth = new EnumMap<>(Month.class);
        for (String span : Kind.WORDS.reader().apply(value)) {
            String[] ends = span.split("[-–]", 2);
            Month first = month(ends[0]);
            Month last = month(ends[ends.length - 1]);
            String label = first == last ? name(first) : name(first) + "-" + name(last);
            for (int later = 0; later <= Math.floorMod(last.getValue() - first.getValue(), 12); later++) {
                String other = ofMonth.put(first.plus(later), label);
                if (other != null) {
                    throw new InputException(name(first.plus(later)) + " is in both " + other + " and " + label
                            + ". Give each month one season.");
                }
            }
        }
        return new Seasons(Collections.unmodifiableMap(ofMonth));
    }

    /**
     * Reads a month's number, or at least three letters of its English name.
     *
     * @throws InputException if the text is neither
     */
    public static Month month(String text) {
        String typed = text.strip().toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> month.getValue() == Numbers.parse(typed)
                        || (typed.length() >= 3 && month.name().startsWith(typed)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "'" + text + "' is not a month. Give its number from 1 to 12, or its name, such as Apr."));
    }

    /** Returns the season that runs on across the start of a month, if one does. */
    public Optional<String> across(Month start) {
        return Optional.ofNullable(ofMonth.get(start)).filter(season -> !season.startsWith(name(start)));
    }

    private static String name(Month month) {
        return month.name().charAt(0) + month.name().substring(1, 3).toLowerCase(Locale.ROOT);
    }
}
