package org.catchgrid.desktop;

import java.util.List;
import javax.swing.JDialog;
import org.catchgrid.host.Application;
import org.catchgrid.host.Host;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.declare.Tool;
import org.jspecify.annotations.Nullable;

/**
 * CatchGrid in a desktop GIS. One dialog is open at a time, and all share their settings, so a grid carries over to its
 * fit.
 */
public final class Desktop implements Application {
    private @Nullable Editors editors;
    private @Nullable JDialog open;

    @Override
    public List<String> titles() {
        return Toolbox.tools().stream().map(Tool::title).toList();
    }

    @Override
    public void open(String title, Host host) {
        Tool tool = Toolbox.tools().stream()
                .filter(candidate -> candidate.title().equals(title))
                .findFirst()
                .orElseThrow();
        if (open != null) {
            open.dispose();
        }
        if (editors == null) {
            editors = new Editors();
        }
        open = new ToolDialog(tool, editors, host).show();
    }
}
