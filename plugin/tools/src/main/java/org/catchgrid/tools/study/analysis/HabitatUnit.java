package org.catchgrid.tools.study.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.declare.Value;

/** A unit of depth or of temperature. A value {@code v} is {@code (v − zero) × size} metres, or degrees Celsius. */
public enum HabitatUnit {
    METRES("m", "metres", 1, 0, "m|met(re|er)s?"),
    FATHOMS("fathoms", "fathoms", 1.8288, 0, "fms?|ftm|fath(oms?)?"),
    FEET("feet", "feet", 0.3048, 0, "(us|ussurvey|international)?(ft|foot|feet)(us)?"),
    KILOMETRES("km", "km", 1000, 0, "km|kilomet(re|er)s?"),
    CELSIUS("celsius", "degrees Celsius", 1, 0, "(°|deg(rees?)?)?(c|celsius|centigrade)"),
    KELVIN("kelvin", "kelvin", 1, 273.15, "(°|deg(rees?)?)?(k|kelvins?)"),
    FAHRENHEIT("fahrenheit", "degrees Fahrenheit", 5 / 9.0, 32, "(°|deg(rees?)?)?(f|fahrenheit)");

    private static final Pattern DEPTH_NAME = Pattern.compile("dep|bath|elev");
    private static final Pattern TEMPERATURE_NAME = Pattern.compile("temp|sst|sbt|theta");

    private final String word;
    private final String words;
    private final double size;
    private final double zero;
    private final String spellings;

    HabitatUnit(String word, String words, double size, double zero, String spellings) {
        this.word = word;
        this.words = words;
        this.size = size;
        this.zero = zero;
        this.spellings = spellings;
    }

    /** Recognises a unit as people, CF and GDAL spell it. */
    public static Optional<HabitatUnit> parse(String text) {
        String bare = Names.fold(text).replaceAll("[_.-]", "");
        return Arrays.stream(values())
                .filter(unit -> bare.matches(unit.spellings))
                .findFirst();
    }

    static HabitatUnit read(Value value) {
        return parse(value.text())
                .orElseThrow(() -> new InputException("'" + value.text() + "' is not a known unit. "
                        + Names.suggest(
                                value.text(),
                                Arrays.stream(values()).map(HabitatUnit::word).toList())));
    }

    /** Lists the units that a covariate of some name may have: all, unless it names a depth or a temperature. */
    public static List<HabitatUnit> suiting(String name) {
        boolean temperature = TEMPERATURE_NAME.matcher(Names.fold(name)).find();
        boolean depth = DEPTH_NAME.matcher(Names.fold(name)).find();
        return Arrays.stream(values())
                .filter(unit -> temperature == depth || unit.isLength() == depth)
                .toList();
    }

    /** Tells whether a covariate's name says that it is a depth, or that it is a temperature. */
    public static boolean suggestedBy(String name) {
        return suiting(name).size() < values().length;
    }

    public boolean isLength() {
        return compareTo(CELSIUS) < 0;
    }

    /** Returns a value of this unit in another of its kind. */
    public double to(HabitatUnit other, double value) {
        return this == other ? value : (value - zero) * size / other.size + other.zero;
    }

    /** Returns its spelling in the analysis file. */
    public String word() {
        return word;
    }

    /** Returns its name in a sentence. */
    public String words() {
        return words;
    }
}
