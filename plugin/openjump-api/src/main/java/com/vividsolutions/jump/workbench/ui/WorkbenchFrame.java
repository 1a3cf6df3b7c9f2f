package com.vividsolutions.jump.workbench.ui;

import javax.swing.JFrame;
import javax.swing.JInternalFrame;
import org.openjump.core.model.TaskListener;

/** The main window. */
public class WorkbenchFrame extends JFrame {
    public native WorkbenchToolBar getToolBar();

    public native JInternalFrame[] getInternalFrames();

    public native TaskFrame addTaskFrame();

    public native void addTaskListener(TaskListener listener);

    public native TaskFrame getActiveTaskFrame();
}
