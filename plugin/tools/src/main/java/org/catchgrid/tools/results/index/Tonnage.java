package org.catchgrid.tools.results.index;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.AreaUnit;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;

/**
 * Turns a total in CPUE × km² into tonnes, by the unit that the analysis states. Columns' names are never taken for
 * units.
 */
public final class Tonnage {
    /** What is added to a total's name. */
    public static final String SUFFIX = "_tonnes";

    /** A weight, and what it is per, with an optional count of that. */
    private static final Pattern RATE = Pattern.compile("(\\p{L}+)\\s*(?:/| per )\\s*([\\d.,]*)\\s*(.+)");

    /** The same with a negative power, as in kg km-2 or kg ha⁻¹. */
    private static final Pattern PRODUCT = Pattern.compile("(\\p{L}+)[\\s.·]+(\\p{L}+)\\^?[-−]([12])");

    private Tonnage() {}

    /**
     * Returns the tonnes in one unit of CPUE × km², and says how it read the unit; empty if that is not a weight per
     * area.
     *
     * @throws InputException if an area swept is given and cannot be used
     */
    static OptionalDouble of(Study study, Notes notes) {
        Arguments analysis = study.analysis();
        String unit = analysis.find(RecordKeys.UNIT).orElse("");
        Optional<Double> swept = analysis.find(IndexKeys.SWEPT_KM2);
        double tonnes = Families.name(study).predictsChance() ? Double.NaN : tonnes(unit);
        double km2 = km2(unit);
        if (swept.isPresent() && (Double.isNaN(tonnes) || km2 > 0)) {
            throw analysis.fault(
                    IndexKeys.SWEPT_KM2,
                    UserMessage.of("This needs CPUE to be a weight that is not already per area."
                                    + " Remove it, or state the unit")
                            .example(RecordKeys.UNIT, "\"kg/h\"")
                            .text("."));
        }
        double factor = tonnes / swept.orElse(km2);
        if (factor > 0) {
            notes.remark("For the totals in tonnes, a CPUE of 1 " + unit + " is " + Numbers.format(factor, 4)
                    + " t on each km², and the gear catches all in its path.");
            return OptionalDouble.of(factor);
        }
        if (analysis.find(DomainKeys.POINTS).isPresent()
                && !Families.name(study).predictsChance()) {
            notes.remark(UserMessage.of("For totals in tonnes, state CPUE as a weight per area")
                    .example(RecordKeys.UNIT, "\"kg/km²\"")
                    .text("; or as a weight per effort, with ")
                    .key(IndexKeys.SWEPT_KM2)
                    .text("."));
        }
        return OptionalDouble.empty();
    }

    private static String plain(String unit) {
        String text = Normalizer.normalize(unit, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        Matcher product = PRODUCT.matcher(text);
        return product.matches()
                ? product.group(1) + "/" + product.group(2) + product.group(3).replace("1", "")
                : text;
    }

    /** Returns the tonnes in a unit's weight, or NaN. A ton may be one of three weights, so it is none. */
    public static double tonnes(String unit) {
        return switch (plain(unit).split("/| per ", -1)[0].strip()) {
            case "t", "mt", "tonne", "tonnes" -> 1;
            case "kg", "kgs", "kilogram", "kilograms" -> 1e-3;
            case "g", "gram", "grams" -> 1e-6;
            case "lb", "lbs", "pound", "pounds" -> 0.45359237e-3;
            default -> Double.NaN;
        };
    }

    /** Returns the km² that a unit is per, or NaN. A count with a comma could be read in two ways, so it is none. */
    static double km2(String unit) {
        Matcher rate = RATE.matcher(plain(unit));
        if (!rate.matches() || rate.group(2).contains(",")) {
            return Double.NaN;
        }
        double count = rate.group(2).isEmpty() ? 1 : Numbers.parse(rate.group(2));
        return count * AreaUnit.spelt(rate.group(3)).map(AreaUnit::km2).orElse(Double.NaN);
    }
}
