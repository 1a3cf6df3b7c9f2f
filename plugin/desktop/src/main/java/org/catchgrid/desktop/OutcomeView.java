package org.catchgrid.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JSplitPane;
import org.catchgrid.host.Host;
import org.catchgrid.host.Legend;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.tools.declare.Outcome;
import org.catchgrid.tools.declare.Tool;

/** Puts a run's layers on the map, and shows its report with any warnings first. */
record OutcomeView(Host host) {
    private static final int MOST_ROWS = 24;
    private static final int ROWS_UNDER_CHART = 11;

    void show(Tool tool, Outcome outcome) {
        if (!outcome.layers().isEmpty()) {
            host.add(
                    "CatchGrid " + outcome.folder().getFileName(),
                    outcome.layers().stream()
                            .map(layer -> styled(layer, outcome.folder()))
                            .toList());
        }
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
        Optional<ChartView> chart =
                outcome.exhibit().flatMap(exhibit -> chart(outcome.folder().resolve(exhibit.chart())));
        JComponent text = Widgets.message(
                String.join("\n", lines), Math.min(chart.isPresent() ? ROWS_UNDER_CHART : MOST_ROWS, lines.size() + 4));
        JComponent body = chart.<JComponent>map(view -> above(view, text)).orElse(text);
        List<Object> buttons = new ArrayList<>(List.of("Close"));
        outcome.exhibit()
                .map(exhibit -> outcome.folder().resolve(exhibit.page()))
                .ifPresent(page -> buttons.add(0, Widgets.button("Open the report", () -> browse(page, body))));
        JDialog report = new JOptionPane(body, type, JOptionPane.DEFAULT_OPTION, null, buttons.toArray(), "Close")
                .createDialog(host.window(), "CatchGrid: " + tool.title() + " results");
        report.setModal(false);
        report.setResizable(true);
        report.setVisible(true);
    }

    /** There is no picture on a machine that could not paint one. */
    private static Optional<ChartView> chart(Path png) {
        try {
            return Optional.of(new ChartView(Files.readAllBytes(png)));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private static JComponent above(JComponent chart, JComponent text) {
        JSplitPane both = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, chart, text);
        both.setResizeWeight(0.7);
        return both;
    }

    private static void browse(Path page, JComponent parent) {
        try {
            java.awt.Desktop.getDesktop().browse(page.toUri());
        } catch (IOException | UnsupportedOperationException e) {
            JOptionPane.showMessageDialog(
                    parent,
                    Widgets.message("No browser could be started. Open this file in one:\n" + page, 4),
                    "CatchGrid",
                    JOptionPane.INFORMATION_MESSAGE);
        }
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
