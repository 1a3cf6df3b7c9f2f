package org.catchgrid.desktop;

import java.awt.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JSplitPane;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.study.declare.Outcome;

/** A run's main chart above its main figures, with any warnings first. */
record OutcomeWindow(Window owner, String tool, Outcome outcome, Notes notes) {
    private static final int MOST_ROWS = 24;
    private static final int ROWS_UNDER_CHART = 11;

    private List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (!outcome.converged()) {
            lines.add("THE FIT DID NOT CONVERGE. Do not rely on these results.\n");
        }
        notes.labelledWarnings().forEach(warning -> lines.add(warning + "\n"));
        lines.addAll(outcome.report());
        lines.add("");
        notes.remarks().forEach(remark -> lines.add("Note: " + remark));
        lines.add("Results are in " + outcome.folder());
        return lines;
    }

    void show() {
        Optional<ChartView> chart = outcome.exhibit()
                .flatMap(exhibit -> ChartView.of(outcome.folder().resolve(exhibit.chart())));
        List<String> lines = lines();
        JComponent text = Widgets.message(
                String.join("\n", lines), Math.min(chart.isEmpty() ? MOST_ROWS : ROWS_UNDER_CHART, lines.size() + 4));
        JComponent body = chart.map(view -> above(view, text)).orElse(text);
        List<Object> buttons = new ArrayList<>();
        outcome.exhibit()
                .map(exhibit -> outcome.folder().resolve(exhibit.page()))
                .ifPresent(page -> buttons.add(
                        Widgets.button("Open the " + kind(page), page.toString(), () -> Opener.open(page, body))));
        buttons.add(Widgets.button(
                "Open the folder", outcome.folder().toString(), () -> Opener.open(outcome.folder(), body)));
        buttons.add("Close");
        int type = Verdict.of(outcome.converged(), notes) == Verdict.USE
                ? JOptionPane.PLAIN_MESSAGE
                : JOptionPane.WARNING_MESSAGE;
        JOptionPane pane = new JOptionPane(body, type, JOptionPane.DEFAULT_OPTION, null, buttons.toArray(), "Close");
        JDialog window = pane.createDialog(owner, "CatchGrid: " + tool + " results");
        // Closing would only hide it, and keep its picture for as long as the host runs.
        pane.addPropertyChangeListener(JOptionPane.VALUE_PROPERTY, event -> {
            if (!JOptionPane.UNINITIALIZED_VALUE.equals(event.getNewValue())) {
                window.dispose();
            }
        });
        window.setModal(false);
        window.setResizable(true);
        window.setVisible(true);
    }

    private static String kind(Path page) {
        String ending = InputFiles.extension(page);
        return ending.equals("html") ? "report" : ending.toUpperCase(Locale.ROOT);
    }

    private static JComponent above(JComponent chart, JComponent text) {
        JSplitPane both = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, chart, text);
        both.setResizeWeight(0.7);
        return both;
    }
}
