package org.catchgrid.tools.base.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Positions as people type them: 05S, W175, 49°30.5'N, 49 30 15 N, -128°12'. */
public final class Degrees {
    private static final String PART = "(\\d{1,3}+(?:[.,]\\d++)?+)";
    private static final Pattern TYPED = Pattern.compile("([-+NSEW]?+)\\s*+" + PART + "\\s*+([°º˚]?+)[-: ]*+(?:" + PART
            + "\\s*+['′’´]?+[-: ]*+(?:" + PART + "\\s*+(?:[\"″”]|''|′′|’’)?+)?+)?+\\s*+([NSEW]?+)");
    private static final Pattern ANGLE_NAME =
            Pattern.compile("(?i)(?<!\\p{L})(?:lat|lon|lng)|(?-i:Lat|Lon)|(?:lat|long?|itude)(?!\\p{L})");

    private Degrees() {}

    /** Tells whether a column's name suggests that it holds latitudes or longitudes. */
    public static boolean isLatitudeOrLongitude(String name) {
        return ANGLE_NAME.matcher(name).find();
    }

    /**
     * Tells whether a column that {@link #of} can read is surely one of positions. Codes such as 3N and 4S look the
     * same, so it takes a fitting name or a degree sign.
     */
    public static boolean meant(String name, TextColumn column) {
        return isLatitudeOrLongitude(name)
                || name.matches("(?i)[xy]\\d*")
                || column.values().stream().anyMatch(text -> text.contains("°") || text.contains("º"));
    }

    /** Reads a column as signed degrees, if every value is a latitude or every value is a longitude. */
    public static Optional<NumberColumn> of(TextColumn column) {
        return along(column, "N", "S", 90).or(() -> along(column, "E", "W", 360));
    }

    private static Optional<NumberColumn> along(TextColumn column, String plus, String minus, int most) {
        return column.toNumbers(text -> {
            double degrees = parse(text.toUpperCase(Locale.ROOT), plus, minus);
            return Math.abs(degrees) <= most ? degrees : Double.NaN;
        });
    }

    private static double parse(String text, String plus, String minus) {
        Matcher typed = TYPED.matcher(text);
        if (!typed.matches()) {
            return Double.NaN;
        }
        String side = typed.group(1) + typed.group(6);
        boolean marked =
                side.equals(plus) || side.equals(minus) || !typed.group(3).isEmpty();
        if (!List.of("", "+", "-", plus, minus).contains(side) || (!marked && Double.isNaN(Numbers.parse(text)))) {
            return Double.NaN;
        }
        double degrees = part(typed.group(2));
        double minutes = part(typed.group(4));
        double seconds = part(typed.group(5));
        // Without a separator, 4930N would read as 493° 0′.
        boolean joined = typed.start(4) == typed.end(2) || (typed.group(5) != null && typed.start(5) == typed.end(4));
        if (joined || minutes >= 60 || seconds >= 60 || (minutes > 0 && degrees % 1 != 0)) {
            return Double.NaN;
        }
        double size = degrees + minutes / 60 + seconds / 3600;
        return side.equals("-") || side.equals(minus) ? 0 - size : size;
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
