package com.vividsolutions.jump.workbench.plugin;

import com.vividsolutions.jump.workbench.ui.WorkbenchFrame;
import com.vividsolutions.jump.workbench.ui.plugin.FeatureInstaller;

/** What a command is given. */
public class PlugInContext {
    public native FeatureInstaller getFeatureInstaller();

    public native WorkbenchFrame getWorkbenchFrame();
}
