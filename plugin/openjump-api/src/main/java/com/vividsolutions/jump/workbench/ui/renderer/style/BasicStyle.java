package com.vividsolutions.jump.workbench.ui.renderer.style;

import java.awt.Color;

/** A fill and a line. */
public class BasicStyle implements Style {
    @Override
    public native void setEnabled(boolean enabled);

    public native void setFillColor(Color colour);

    public native void setLineColor(Color colour);

    public native void setAlpha(int alpha);

    public native void setRenderingFill(boolean filled);
}
