package com.vividsolutions.jump.workbench.ui;

import com.vividsolutions.jump.workbench.model.LayerManager;

/** The window of a project. */
public class TaskFrame {
    public native LayerManager getLayerManager();

    public native SelectionManager getSelectionManager();
}
