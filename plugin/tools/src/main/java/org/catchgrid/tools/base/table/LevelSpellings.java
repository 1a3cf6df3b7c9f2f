package org.catchgrid.tools.base.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.Notes;

/** Looks for typing errors that split one level of a factor into several. */
public final class LevelSpellings {
    private static final Pattern IDLE = Pattern.compile("\\s++|[.*]++$|^\\*++");
    private static final Pattern MEASURE = Pattern.compile("-?\\d[\\d.,]*+ ?+(\\p{L}{1,4}+|%)");
    private static final int MOST_CLASSES = 30;

    private LevelSpellings() {}

    /** Warns of labels that differ only in case, spacing or a final stop, and of numbers typed with their unit. */
    public static void check(String name, Column column, Notes notes) {
        if (!(column instanceof TextColumn text)) {
            return;
        }
        List<String> labels = text.values();
        Map<String, String> seen = new HashMap<>();
        for (String label : labels) {
            String twin = seen.putIfAbsent(IDLE.matcher(label).replaceAll("").toLowerCase(Locale.ROOT), label);
            if (twin != null) {
                notes.warn(name + " holds both '" + twin + "' and '" + label
                        + "', which count as different levels. If they are one, spell them alike.");
                break;
            }
        }
        Set<String> units = labels.stream()
                .map(MEASURE::matcher)
                .map(measure -> measure.matches() ? measure.group(1) : "")
                .collect(Collectors.toSet());
        if (labels.size() > MOST_CLASSES && units.size() == 1 && !units.contains("")) {
            notes.warn(name + " holds text such as '" + labels.get(0)
                    + "', so each value is a level. If they are measurements, remove the unit from the cells.");
        }
    }
}
