package com.vividsolutions.jump.workbench.ui;

import java.awt.Graphics;

/** A receiver of what happens on a map. */
public interface LayerViewPanelListener {
    void selectionChanged();

    void cursorPositionChanged(String x, String y);

    void painted(Graphics graphics);
}
