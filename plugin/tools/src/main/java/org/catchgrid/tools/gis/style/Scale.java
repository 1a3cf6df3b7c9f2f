package org.catchgrid.tools.gis.style;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Numbers;

/**
 * The classes of a legend. The factories give round bounds and about seven to nine classes, or fewer where the values
 * allow no more. They ignore values that are not finite, and do not change their arrays.
 *
 * @param bands in ascending order; the first starts at or below every value, and the last is open above
 */
public record Scale(List<Scale.Band> bands) {
    /** The value of confidential ground. It is infinite, so that any mean that includes it is masked too. */
    public static final double MASKED = Double.NEGATIVE_INFINITY;

    /** The values from a lower bound up to, but not including, the next band's. */
    public record Band(double lower, Color colour, String label) {}

    public Scale {
        bands = List.copyOf(bands);
        if (bands.isEmpty()) {
            throw new IllegalArgumentException("A scale needs a band");
        }
        for (int i = 1; i < bands.size(); i++) {
            if (!(bands.get(i).lower() > bands.get(i - 1).lower())) {
                throw new IllegalArgumentException("Bands must ascend: " + bands);
            }
        }
    }

    /**
     * Classes values from low to high. Bounds are log-spaced if no value is negative and the positive ones span a
     * factor of 30 or more, and otherwise even. The lowest and highest 2% do not count towards the span.
     */
    public static Scale sequential(Scheme scheme, double[] values) {
        return of(scheme, Breaks.sequential(values));
    }

    /** Classes multipliers about a neutral band that holds 1. Bounds pair off as reciprocals, to two digits. */
    public static Scale aboutOne(double[] multipliers) {
        return of(Scheme.EFFECT, Breaks.aboutOne(multipliers));
    }

    /** Classes differences evenly about a neutral band that holds 0. */
    public static Scale aboutZero(double[] differences) {
        return of(Scheme.EFFECT, Breaks.aboutZero(differences));
    }

    /** Puts every value in one class, of the scheme's middle colour. */
    public static Scale single(Scheme scheme, String label) {
        return new Scale(List.of(new Band(-Double.MAX_VALUE, scheme.colours(1).get(0), label)));
    }

    /** Returns this scale with a class for {@link #MASKED} below all the others. */
    public Scale withMask(String label) {
        List<Band> all = new ArrayList<>(bands);
        all.set(
                0,
                new Band(-Double.MAX_VALUE, bands.get(0).colour(), bands.get(0).label()));
        all.add(0, new Band(MASKED, BasemapColours.MASKED, label));
        return new Scale(all);
    }

    /** Returns the colour of a value's band as ARGB; clear for NaN. */
    public int argb(double value) {
        int band = bands.size() - 1;
        while (band > 0 && value < bands.get(band).lower()) {
            band--;
        }
        return Double.isNaN(value) ? 0 : bands.get(band).colour().getRGB();
    }

    /**
     * Classes probabilities about a neutral band that holds one half, with finer classes where they are nearly sure.
     */
    public static Scale ofChance() {
        return of(Scheme.EFFECT, 0, 0.05, 0.2, 0.4, 0.6, 0.8, 0.95);
    }

    /** Classes values by given lower bounds, which must ascend. */
    public static Scale of(Scheme scheme, double... bounds) {
        List<Color> colours = scheme.colours(bounds.length);
        return new Scale(IntStream.range(0, bounds.length)
                .mapToObj(i -> new Band(bounds[i], colours.get(i), label(bounds, i)))
                .toList());
    }

    private static String label(double[] bounds, int i) {
        if (i == bounds.length - 1) {
            return Numbers.format(bounds[i]) + " or more";
        }
        return (i == 0 ? "under " : Numbers.format(bounds[i]) + " to ") + Numbers.format(bounds[i + 1]);
    }
}
