package com.vividsolutions.jump.workbench.ui;

import javax.swing.JPanel;

/** The map. */
public class LayerViewPanel extends JPanel {
    public native Viewport getViewport();

    public native void addListener(LayerViewPanelListener listener);

    public native void removeListener(LayerViewPanelListener listener);

    public native void superRepaint();
}
