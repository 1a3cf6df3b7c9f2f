package org.catchgrid.host;

import java.awt.Color;
import java.util.List;

/** Classes of values and their colours. A class runs from its lower bound up to the next one; the last has no end. */
public final class Legend {
    /** One class of a legend. */
    public static final class Entry {
        private final double lowerBound;
        private final Color colour;
        private final String label;

        public Entry(double lowerBound, Color colour, String label) {
            this.lowerBound = lowerBound;
            this.colour = colour;
            this.label = label;
        }

        public double lowerBound() {
            return lowerBound;
        }

        public Color colour() {
            return colour;
        }

        public String label() {
            return label;
        }
    }

    private final String field;
    private final List<Entry> entries;

    /**
     * Describes a legend.
     *
     * @param field the attribute that is classed, which is numeric if there are several classes; empty for a raster
     * @param entries in ascending order; no value lies below the first bound
     */
    public Legend(String field, List<Entry> entries) {
        this.field = field;
        this.entries = List.copyOf(entries);
    }

    public String field() {
        return field;
    }

    public List<Entry> entries() {
        return entries;
    }
}
