package com.vividsolutions.jump.workbench.ui;

import com.vividsolutions.jump.workbench.ui.cursortool.CursorTool;
import javax.swing.AbstractButton;

/** The main tool bar. */
public class WorkbenchToolBar {
    public native ToolConfig addCursorTool(CursorTool tool);

    public native AbstractButton getButton(Class<? extends CursorTool> type);

    /** A tool's place on the bar. */
    public static class ToolConfig {}
}
