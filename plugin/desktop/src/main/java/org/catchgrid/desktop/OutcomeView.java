package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import org.catchgrid.host.Host;
import org.catchgrid.host.Legend;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.tools.declare.Outcome;
import org.catchgrid.tools.declare.Tool;

/** Puts a run's layers on the map, and shows its report with any warnings first. */
record OutcomeView(Host host) {
    private static final int MOST_ROWS = 24;

    void show(Tool tool, Outcome outcome) {
        host.add(
                "CatchGrid " + outcome.folder().getFileName(),
                outcome.layers().stream()
                        .map(layer -> styled(layer, outcome.folder()))
                        .toList());
        List<String> lines = new ArrayList<>();
        if (!outcome.converged()) {
            lines.add("THE FIT DID NOT CONVERGE. Do not rely on these results.\n");
        }
        outcome.notes().warnings().forEach(warning -> lines.add("Warning: " + warning + "\n"));
        lines.addAll(outcome.report());
        lines.add("");
        outcome.notes().remarks().forEach(remark -> lines.add("Note: " + remark));
        lines.add("Results are in " + outcome.folder());
        int type = outcome.notes().warnings().isEmpty() ? JOptionPane.PLAIN_MESSAGE : JOptionPane.WARNING_MESSAGE;
        JDialog report = new JOptionPane(
                        Widgets.message(String.join("\n", lines), Math.min(MOST_ROWS, lines.size() + 4)), type)
                .createDialog(host.window(), "CatchGrid: " + tool.title() + " results");
        report.setModal(false);
        report.setResizable(true);
        report.setVisible(true);
    }

    private static StyledLayer styled(Outcome.Layer layer, Path folder) {
        Legend legend = new Legend(
                layer.field(),
                layer.scale().bands().stream()
                        .map(band -> new Legend.Entry(band.lower(), band.colour(), band.label()))
                        .toList());
        return new StyledLayer(
                layer.name(),
                ProjectLayer.Kind.valueOf(layer.shape().name()),
                folder.resolve(layer.file()),
                legend,
                layer.epsg(),
                layer.visible());
    }
}
