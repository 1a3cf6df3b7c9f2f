package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.plugin.PlugIn;
import com.vividsolutions.jump.workbench.plugin.PlugInContext;

/** One item of the CatchGrid menu. */
final class MenuCommand implements PlugIn {
    private final String name;
    private final Runnable action;

    MenuCommand(String name, Runnable action) {
        this.name = name;
        this.action = action;
    }

    @Override
    public void initialize(PlugInContext context) {}

    @Override
    public boolean execute(PlugInContext context) {
        action.run();
        return true;
    }

    @Override
    public String getName() {
        return name;
    }
}
