package org.catchgrid.tools.gis.style;

import java.awt.Color;
import java.util.regex.Pattern;

/** Pieces of the XML and HTML that style files, drawings and reports are made of. */
public final class Xml {
    /** The outline of markers and polygons. */
    static final String OUTLINE = "#666666";

    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]");

    private Xml() {}

    /** Makes text safe in an element or an attribute. Characters that XML forbids become spaces. */
    public static String escape(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Writes a colour as {@code #rrggbb}. */
    public static String hex(Color colour) {
        return "#" + Integer.toHexString(colour.getRGB() | 0xff000000).substring(2);
    }
}
