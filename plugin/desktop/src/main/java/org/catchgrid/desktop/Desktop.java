package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.List;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.catchgrid.desktop.process.ChildRunner;
import org.catchgrid.desktop.process.ToolRunner;
import org.catchgrid.host.Application;
import org.catchgrid.host.Host;
import org.catchgrid.host.Project;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.study.declare.Tool;
import org.jspecify.annotations.Nullable;

/**
 * CatchGrid in a desktop GIS. One dialog is open at a time, and all share their settings, so a grid carries over to its
 * fit.
 */
public final class Desktop implements Application {

    final DialogState state;
    private @Nullable JDialog open;

    public Desktop() {
        state = new DialogState(Path.of(System.getProperty("user.home")), new ChildRunner(this::warn));
    }

    /** Takes the folder that holds the dialogs' saved settings and the default results folder. */
    Desktop(Path home, ToolRunner runner) {
        state = new DialogState(home, runner);
    }

    private void warn(String warning) {
        SwingUtilities.invokeLater(() -> JOptionPane.showMessageDialog(
                open == null ? null : open.getOwner(),
                Widgets.message(warning, 8),
                "CatchGrid",
                JOptionPane.WARNING_MESSAGE));
    }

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

        open = new ToolDialog(tool, state, host).show();
        state.runner().prepare();
    }

    @Override
    public void openSample(Host host) {
        SampleProject.open(host, state.defaultResults());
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
