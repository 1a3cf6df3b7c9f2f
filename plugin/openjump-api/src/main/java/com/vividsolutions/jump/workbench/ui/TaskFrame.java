package com.vividsolutions.jump.workbench.ui;

import com.vividsolutions.jump.workbench.model.LayerManager;
import com.vividsolutions.jump.workbench.model.Task;
import javax.swing.JInternalFrame;
import javax.swing.JSplitPane;

/** The window of a project. */
public class TaskFrame extends JInternalFrame {
    public native LayerManager getLayerManager();

    public native SelectionManager getSelectionManager();

    public native Task getTask();

    public native LayerViewPanel getLayerViewPanel();

    public native JSplitPane getSplitPane();
}
