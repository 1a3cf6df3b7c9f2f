package org.catchgrid.tools.gis.style;

/** What a vector layer is drawn with. */
enum Symbol {
    MARKER,
    LINE,
    FILL;

    /** What a legend calls the features whose value is blank, such as a withheld area. */
    static final String BLANK = "no figure";

    /** A polygon with no value is drawn grey, so that it does not look absent. A point with no value is not drawn. */
    boolean showsBlanks(String field) {
        return this == FILL && !field.isEmpty();
    }
}
