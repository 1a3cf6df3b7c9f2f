package com.vividsolutions.jump.workbench.ui;

import com.vividsolutions.jump.workbench.WorkbenchContext;
import javax.swing.JFrame;
import org.openjump.core.model.TaskListener;

/** The main window. */
public class WorkbenchFrame extends JFrame {
    public native WorkbenchContext getContext();

    public native TaskFrame addTaskFrame();

    public native void addTaskListener(TaskListener listener);

    public native TaskFrame getActiveTaskFrame();
}
