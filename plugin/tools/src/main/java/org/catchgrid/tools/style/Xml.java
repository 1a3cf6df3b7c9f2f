package org.catchgrid.tools.style;

import java.awt.Color;
import java.util.Locale;
import java.util.regex.Pattern;

/** Pieces of the XML that style files are made of. */
final class Xml {
    /** The outline of markers and polygons. */
    static final String OUTLINE = "#666666";

    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\ufffe\\uffff]");

    private Xml() {}

    /** Makes text safe in an element or an attribute. Characters that XML forbids become spaces. */
    static String escape(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String hex(Color colour) {
        return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xffffff);
    }
}
