package com.vividsolutions.jump.workbench.ui.renderer.style;

/** A way to draw features. */
public interface Style {
    void setEnabled(boolean enabled);
}
