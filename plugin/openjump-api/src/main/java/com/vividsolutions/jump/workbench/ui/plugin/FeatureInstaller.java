package com.vividsolutions.jump.workbench.ui.plugin;

import com.vividsolutions.jump.workbench.plugin.PlugIn;
import javax.swing.JMenuItem;

/** The builder of menus. */
public class FeatureInstaller {
    public native JMenuItem addMainMenuPlugin(PlugIn command, String[] menuPath);
}
