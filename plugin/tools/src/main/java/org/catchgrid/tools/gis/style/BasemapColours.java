package org.catchgrid.tools.gis.style;

import java.awt.Color;

/** The colours of the parts of a map that have no value. They are greys, so that they differ from every scheme's. */
public final class BasemapColours {
    /** Sea, or a box of a table, that has no value. */
    public static final Color NO_DATA = new Color(0xe2e4e4);

    /** Ground whose value is confidential. */
    public static final Color MASKED = new Color(0x808080);

    public static final Color LAND = new Color(0xc9c0ab);
    public static final Color COAST = new Color(0x80786a);

    private BasemapColours() {}
}
