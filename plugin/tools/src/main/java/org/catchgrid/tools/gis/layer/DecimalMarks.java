package org.catchgrid.tools.gis.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.DecimalMark;
import org.catchgrid.tools.base.table.Degrees;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;

/**
 * Reads the columns of text that spell numbers with decimal commas or thousands separators. A column of values such as
 * 1,234 can be read either way, and follows those of the file's columns that cannot.
 */
final class DecimalMarks {
    private DecimalMarks() {}

    /**
     * Converts the columns.
     *
     * @param pointUsual whether 1.234 is a decimal if nothing speaks against it. It is not in a file with semicolons
     */
    static Table read(Table table, boolean pointUsual, ReadRequest reading) {
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        List<Map<DecimalMark, NumberColumn>> readings = new ArrayList<>();
        for (int i = 0; i < table.names().size(); i++) {
            Map<DecimalMark, NumberColumn> ways = table.column(i) instanceof TextColumn text
                    ? ways(table.names().get(i), text)
                    : Map.of();
            readings.add(ways);
            if (ways.size() == 1) {
                shown.addAll(ways.keySet());
            }
        }
        Optional<DecimalMark> stated = reading.hints().decimal();
        return table.map((i, column) -> {
            Map<DecimalMark, NumberColumn> ways = readings.get(i);
            if (ways.isEmpty()) {
                return column;
            }
            TextColumn text = (TextColumn) column;
            String name = table.names().get(i);
            Optional<String> doubtful = text.values().stream()
                    .filter(value -> DecimalMark.POINT.parse(value) != DecimalMark.COMMA.parse(value))
                    .findFirst();
            boolean plain = doubtful.isEmpty()
                    || (pointUsual
                            && shown.isEmpty()
                            && text.values().stream().noneMatch(value -> value.contains(",")));
            Set<DecimalMark> marks = ways.size() == 1
                    ? ways.keySet()
                    : stated.map(Set::of).orElse(plain ? Set.of(DecimalMark.POINT) : shown);
            if (marks.size() != 1) {
                return text.unsettled(
                        UserMessage.of(table.source() + ": " + name + " holds numbers such as " + doubtful.orElseThrow()
                                        + ", in which the mark may start the decimals or part the thousands."
                                        + " Say which mark starts the decimals: ")
                                .setting(ReaderKey.DECIMAL, "\"point\" or \"comma\"")
                                .text("."));
            }
            DecimalMark mark = marks.iterator().next();
            if (mark == DecimalMark.COMMA && doubtful.isPresent()) {
                reading.notes().remark("Numbers in " + table.source() + " were read with a decimal comma.");
            }
            return Objects.requireNonNull(ways.get(mark));
        });
    }

    /** Lists the marks under which every value is a number, with the numbers. */
    private static Map<DecimalMark, NumberColumn> ways(String name, TextColumn text) {
        Map<DecimalMark, NumberColumn> ways = new EnumMap<>(DecimalMark.class);
        for (DecimalMark mark : DecimalMark.values()) {
            text.toNumbers(value -> Numbers.isCode(value) ? Double.NaN : mark.parse(value))
                    .ifPresent(numbers -> ways.put(mark, numbers));
        }
        if (ways.size() > 1 && Degrees.isLatitudeOrLongitude(name)) {
            ways.values()
                    .removeIf(numbers -> Arrays.stream(numbers.values()).anyMatch(value -> Math.abs(value) > 1000));
        }
        return ways;
    }
}
