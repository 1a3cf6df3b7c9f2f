package com.vividsolutions.jump.workbench.ui.renderer.style;

import java.awt.Color;

/** An attribute written on each feature. */
public class LabelStyle implements Style {
    @Override
    public native void setEnabled(boolean enabled);

    public native void setAttribute(String name);

    public native void setOutlineShowing(boolean showing);

    public native void setOutlineColor(Color colour);

    public native void setVerticalAlignment(String alignment);
}
