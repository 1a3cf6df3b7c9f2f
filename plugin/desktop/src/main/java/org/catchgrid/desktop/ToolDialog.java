package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import org.catchgrid.host.Host;
import org.catchgrid.tools.analysis.AnalysisFile;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.CommonParameters;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Parameter;
import org.catchgrid.tools.declare.Tool;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.fit.FitTool;
import org.catchgrid.tools.input.InputException;

/** The dialog of one tool. It is not modal, so the user can edit layers between runs. */
final class ToolDialog {
    private final Tool tool;
    private final Editors editors;
    private final Host host;
    private final JDialog dialog;
    private final FolderEditor results;
    private final Tasks tasks;

    ToolDialog(Tool tool, Editors editors, Host host) {
        this.tool = tool;
        this.editors = editors;
        this.host = host;
        dialog = new JDialog(host.window(), "CatchGrid: " + tool.title(), Dialog.ModalityType.MODELESS);
        results = (FolderEditor) editors.of(CommonParameters.OUT);
        tasks = new Tasks(host, dialog);
    }

    JDialog show() {
        JTabbedPane pages = new JTabbedPane();
        List<Parameter<?>> others = new ArrayList<>();
        for (Parameter<?> parameter : tool.parameters()) {
            if (parameter.kind().control() instanceof Control.Form form) {
                form.pages().forEach(page -> pages.add(page.title(), scrolling(page.parameters())));
            } else if (!parameter.equals(CommonParameters.OUT)) {
                others.add(parameter);
            }
        }
        boolean analysis = pages.getTabCount() > 0;
        if (analysis && !others.isEmpty()) {
            pages.add("Options", scrolling(others));
        }
        tool.pages().forEach(page -> pages.add(page.title(), scrolling(page.parameters())));
        JLabel summary = new JLabel(tool.summary());
        summary.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, Widgets.GAP, Widgets.GAP, Widgets.GAP));
        dialog.add(summary, BorderLayout.NORTH);
        dialog.add(pages.getTabCount() > 0 ? pages : scrolling(others), BorderLayout.CENTER);
        dialog.add(foot(analysis), BorderLayout.SOUTH);
        dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowActivated(WindowEvent event) {
                editors.refresh(host);
            }
        });
        editors.refresh(host);
        results.suggest(tool.id());
        dialog.pack();
        dialog.setLocationRelativeTo(host.window());
        dialog.setVisible(true);
        return dialog;
    }

    private JComponent scrolling(List<Parameter<?>> parameters) {
        JScrollPane pane = new JScrollPane(FormPanel.of(parameters, editors));
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    private JComponent foot(boolean analysis) {
        JButton run = Widgets.button("Run", () -> tasks.guarded(this::run));
        dialog.getRootPane().setDefaultButton(run);
        JPanel files = new JPanel(new FlowLayout(FlowLayout.LEFT));
        files.add(Widgets.button("Load analysis...", () -> tasks.guarded(this::load)));
        files.add(Widgets.button("Save analysis...", () -> tasks.guarded(this::save)));
        JPanel actions = new JPanel(new FlowLayout(FlowLayout.RIGHT));
        actions.add(run);
        actions.add(Widgets.button("Close", dialog::dispose));
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(FormPanel.of(List.of(CommonParameters.OUT), editors), BorderLayout.NORTH);
        if (analysis) {
            foot.add(files, BorderLayout.WEST);
        }
        foot.add(actions, BorderLayout.EAST);
        return foot;
    }

    private Value.Group document(LayerFiles files) {
        return AnalysisFile.document(key -> editors.value(key, files));
    }

    private void run() {
        Path folder = results.folder().orElseThrow(() -> new InputException("Choose a folder for the results."));
        Path parent = Objects.requireNonNullElse(folder.getParent(), folder);
        LayerFiles files = new LayerFiles(parent.resolve("inputs"));
        Map<Parameter<?>, Value> given = new HashMap<>();
        for (Parameter<?> parameter : tool.parameters()) {
            (parameter.kind().control() instanceof Control.Form
                            ? Optional.<Value>of(document(files))
                            : editors.value(parameter, files))
                    .ifPresent(value -> given.put(parameter, value));
        }
        Arguments arguments = new Arguments(tool.parameters(), given, Parameter::label);
        ProjectRun project = ProjectRun.of(host);
        tasks.run(tool.title(), files, progress -> project.run(tool, arguments, progress), outcome -> {
            results.suggest(parent, tool.id());
            if (tool instanceof FitTool) {
                editors.offerFit(outcome.folder());
            }
            dialog.dispose();
            new OutcomeView(host).show(tool, outcome);
        });
    }

    private void load() {
        Widgets.choose(dialog.getRootPane(), JFileChooser.FILES_ONLY, JFileChooser.OPEN_DIALOG)
                .map(AnalysisFile::read)
                .ifPresent(analysis -> {
                    AnalysisFile.KEYS.forEach(key -> editors.of(key).show(analysis.given(key)));
                    editors.refresh(host);
                });
    }

    private void save() {
        Optional<Path> chosen = Widgets.choose(dialog.getRootPane(), JFileChooser.FILES_ONLY, JFileChooser.SAVE_DIALOG)
                .map(file ->
                        file.toString().endsWith(".toml") ? file : file.resolveSibling(file.getFileName() + ".toml"))
                .filter(file -> !Files.exists(file)
                        || JOptionPane.showConfirmDialog(
                                        dialog,
                                        "Replace " + file.getFileName() + "?",
                                        "CatchGrid",
                                        JOptionPane.YES_NO_OPTION)
                                == JOptionPane.YES_OPTION);
        if (chosen.isPresent()) {
            LayerFiles files = new LayerFiles(chosen.get().resolveSibling("inputs"));
            Arguments analysis = AnalysisFile.of(document(files), "", Path.of(""));
            tasks.run("Save", files, progress -> AnalysisFile.save(analysis, chosen.get()), saved -> {});
        }
    }
}
