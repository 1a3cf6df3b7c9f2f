package org.catchgrid.openjump;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.catchgrid.host.Legend;
import org.jspecify.annotations.Nullable;

/** Restates a legend in the forms that OpenJUMP draws and labels correctly. */
final class LegendClasses {
    static final double NO_DATA = -9999;

    private LegendClasses() {}

    /**
     * Maps lower bounds to colours, and NoData to null, which is transparent. OpenJUMP labels the last class as ending
     * at the raster's maximum, so the classes above that are left out: they would read "50.0-12.3".
     */
    static NavigableMap<Double, @Nullable Color> forRaster(Legend legend, double maximum) {
        NavigableMap<Double, @Nullable Color> colours = new TreeMap<>();
        for (Legend.Entry entry : legend.entries()) {
            if (colours.isEmpty() || entry.lowerBound() <= maximum) {
                colours.put(entry.lowerBound(), entry.colour());
            }
        }
        Map.Entry<Double, @Nullable Color> interrupted = colours.floorEntry(NO_DATA);
        if (interrupted != null) {
            // The class that NoData interrupts starts again just above it. OpenJUMP compares as floats, so it leaves
            // this bound out of the legend.
            colours.put(Math.nextUp(NO_DATA), interrupted.getValue());
        }
        colours.put(NO_DATA, null);
        return colours;
    }

    /**
     * Maps ascending lower bounds to their classes. OpenJUMP matches a value only against bounds of its own type, so
     * for whole numbers the bounds are rounded up, and a class that holds no whole number drops out.
     */
    static Map<Number, Legend.Entry> forAttribute(Legend legend, Class<?> type) {
        Map<Number, Legend.Entry> classes = new LinkedHashMap<>();
        for (Legend.Entry entry : legend.entries()) {
            if (type == Integer.class) {
                classes.put((int) Math.ceil(entry.lowerBound()), entry);
            } else if (type == Long.class) {
                classes.put((long) Math.ceil(entry.lowerBound()), entry);
            } else {
                classes.put(entry.lowerBound(), entry);
            }
        }
        return classes;
    }
}
