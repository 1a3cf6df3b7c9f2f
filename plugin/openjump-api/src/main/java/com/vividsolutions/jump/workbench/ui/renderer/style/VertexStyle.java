package com.vividsolutions.jump.workbench.ui.renderer.style;

import java.awt.Color;

/** A marker on every vertex. */
public abstract class VertexStyle implements Style {
    @Override
    public native void setEnabled(boolean enabled);

    public native void setFillColor(Color colour);

    public native void setLineColor(Color colour);

    public native void setSize(int pixels);

    public native void setAlpha(int alpha);
}
