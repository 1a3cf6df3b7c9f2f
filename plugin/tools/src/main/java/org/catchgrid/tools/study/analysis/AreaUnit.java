package org.catchgrid.tools.study.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The unit of a ready-made grid's column of areas. */
public enum AreaUnit {
    KM2(1, "km²", "km2|sq_?km|km_?sq|area_?km"),
    NM2(1.852 * 1.852, "square nautical miles", "nmi?2|sq_?nmi?|nmi?_?sq"),
    HA(0.01, "hectares", "ha|hectares?"),
    M2(1e-6, "m²", "m2|sq_?m");

    private final double km2;
    private final String words;
    private final Pattern inName;
    private final Pattern alone;

    AreaUnit(double km2, String words, String spellings) {
        this.km2 = km2;
        this.words = words;
        alone = Pattern.compile(spellings);
        inName = Pattern.compile("(?:^|_|area)(?:" + spellings + ")(?:$|_)");
    }

    /** Returns the unit that a column's name states, as {@code Area_km2} does. */
    public static Optional<AreaUnit> inName(String column) {
        String name = plain(column);
        return Arrays.stream(values())
                .filter(unit -> unit.inName.matcher(name).find())
                .findFirst();
    }

    /** Returns the unit that some text spells, with nothing else beside it. */
    public static Optional<AreaUnit> spelt(String text) {
        return Arrays.stream(values())
                .filter(unit -> unit.alone.matcher(plain(text)).matches())
                .findFirst();
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('²', '2').replace("^", "").replaceAll("[^a-z0-9]+", "_");
    }

    /** Returns the km² in one of this unit. */
    public double km2() {
        return km2;
    }

    public String words() {
        return words;
    }
}
