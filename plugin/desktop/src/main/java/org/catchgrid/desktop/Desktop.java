package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.List;
import javax.swing.JDialog;
import org.catchgrid.host.Application;
import org.catchgrid.host.Host;
import org.catchgrid.host.Project;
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
    private @Nullable Path offered;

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
        Path fit = host.activeProject().flatMap(ResultsPanel::fitOf).orElse(null);
        // Only a change is passed on, so that a folder which the user typed stays.
        if (fit != null && !fit.equals(offered)) {
            offered = fit;
            editors.offerFit(fit);
        }
        open = new ToolDialog(tool, editors, host).show();
    }

    @Override
    public void openSample(Host host) {
        SampleProject.open(host, Path.of(System.getProperty("user.home"), "CatchGrid"));
    }

    @Override
    public void showResults(Host host) {
        ResultsPanel.of(host.project());
    }

    @Override
    public void reopened(Project project) {
        if (!FitLayers.folders(project).isEmpty()) {
            ResultsPanel.of(project);
        }
    }
}
