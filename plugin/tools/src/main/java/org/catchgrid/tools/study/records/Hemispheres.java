package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Degrees;
import org.catchgrid.tools.base.table.PositionColumns;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;

/** Warns of positions in the west or south that have no sign, because a name or another column gives the side. */
final class Hemispheres {
    private static final Pattern SIDE_COLUMN = Pattern.compile("(?i)hemi|(?<!\\p{L})(?:n.?s|e.?w)(?!\\p{L})");

    private Hemispheres() {}

    static void check(Table table, PositionColumns.Pair axes, double[] x, double[] y, Notes notes) {
        check(table, axes.x(), axes.y(), x, "west", notes);
        check(table, axes.y(), axes.x(), y, "south", notes);
    }

    private static void check(Table table, String axis, String other, double[] degrees, String side, Notes notes) {
        // Longitudes beyond 180 are counted from 0 to 360.
        if (Arrays.stream(degrees).anyMatch(value -> value < 0 || (value > 180 && value <= 360))) {
            return;
        }
        String letter = side.substring(0, 1);
        // A letter that both names end in, as lon_s and lat_s do, stands for something else, such as the start.
        String ending = "(?i).*(?:itude|long?|lat|[^\\p{L}])(?:" + letter + "|" + side + ")\\W*";
        boolean named = axis.matches(ending) && !other.matches(ending);
        Optional<String> evidence = named
                ? Optional.of("its name")
                : IntStream.range(0, table.names().size())
                        .filter(i -> isSide(table.names().get(i))
                                && table.column(i) instanceof TextColumn text
                                && text.values().stream()
                                        .anyMatch(value ->
                                                value.equalsIgnoreCase(letter) || value.equalsIgnoreCase(side)))
                        .mapToObj(i -> "the column " + table.names().get(i))
                        .findFirst();
        evidence.ifPresent(what -> notes.warn(UserMessage.of("In " + table.source() + ", " + axis
                        + " has no negative value, though " + what + " says " + side
                        + ". Positions in the " + side + " must be negative, or they lie in the wrong hemisphere."
                        + " Change their sign in the file, or under ")
                .key(ReaderKey.COLUMNS, "[columns]")
                .text(".")));
    }

    private static boolean isSide(String name) {
        return Degrees.isLatitudeOrLongitude(name) || SIDE_COLUMN.matcher(name).find();
    }
}
