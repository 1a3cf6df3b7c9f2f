package com.vividsolutions.jump.workbench.ui;

/** The map. */
public class LayerViewPanel {
    public native Viewport getViewport();
}
