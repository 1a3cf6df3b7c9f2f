package org.openjump.core.rasterimage;

import java.awt.Color;

/** The colours of a grid. */
public class RasterSymbology {
    public RasterSymbology(String type) {}

    public native void addColorMapEntry(double value, Color colour);
}
