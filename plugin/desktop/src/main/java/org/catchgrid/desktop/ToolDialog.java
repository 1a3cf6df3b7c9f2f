package org.catchgrid.desktop;

import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.KeyStroke;
import org.catchgrid.desktop.form.EditorParts;
import org.catchgrid.desktop.form.FileChoosers;
import org.catchgrid.host.Host;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.guide.AnalysisDraft;
import org.catchgrid.tools.guide.Draft;
import org.catchgrid.tools.guide.Guide;
import org.catchgrid.tools.guide.OpenLayers;
import org.catchgrid.tools.guide.Remark;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Tool;

/** The dialog of one tool. It is not modal, so the user can edit layers between runs. */
final class ToolDialog {
    /** What is left of a 1366 by 768 screen beside its task bar. */
    private static final Dimension LARGEST = new Dimension(1340, 710);

    private final Tool tool;
    private final DialogState state;
    private final Host host;
    private final JDialog dialog;
    private final Tasks tasks;
    private final Adviser adviser;

    ToolDialog(Tool tool, DialogState state, Host host) {
        this.tool = tool;
        this.state = state;
        this.host = host;
        dialog = new JDialog(host.window(), "CatchGrid: " + tool.title(), Dialog.ModalityType.MODELESS) {
            @Override
            public void dispose() {
                // The choices are saved now, not on the later window event, since the next dialog must be able to
                // recall them.
                if (isDisplayable()) {
                    adviser.close();
                }
                super.dispose();
            }
        };
        tasks = new Tasks(host, dialog);
        JButton run = button("Run", this::run);
        List<JButton> settings = new ArrayList<>();
        if (!new Guide(tool).analysisPages().isEmpty()) {
            settings.add(button("Load analysis...", this::load));
            settings.add(button("Save analysis...", this::save));
        }
        settings.add(button("Start afresh", this::reset));
        adviser = new Adviser(tool, state, host, settings, List.of(run, button("Close", dialog::dispose)));
        dialog.getRootPane().setDefaultButton(run);
    }

    private JButton button(String label, Runnable action) {
        return EditorParts.button(label, () -> tasks.guarded(action));
    }

    JDialog show() {
        dialog.add(adviser.view().component());
        dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.addWindowListener(new WindowAdapter() {
            private boolean away;

            @Override
            public void windowDeactivated(WindowEvent event) {
                away = true;
            }

            @Override
            public void windowActivated(WindowEvent event) {
                if (away && dialog.isDisplayable()) {
                    adviser.returned();
                }
            }
        });
        adviser.start();
        dialog.pack();
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        dialog.setSize(
                Math.min(dialog.getWidth(), Math.min(LARGEST.width, screen.width)),
                Math.min(dialog.getHeight(), Math.min(LARGEST.height, screen.height)));
        dialog.setLocationRelativeTo(host.window());
        dialog.setVisible(true);
        return dialog;
    }

    private void run() {
        adviser.whenReady(error -> true, draft -> tasks.guarded(() -> run(draft)));
    }

    private void run(Draft draft) {
        adviser.stop();
        Path folder = draft.read(CommonParameters.OUT)
                .orElseThrow(() -> new InputException("Choose a folder for the results."));
        LayerStore store = new LayerStore(host, () -> folder.resolveSibling("inputs"));
        ProjectRun project = ProjectRun.of(host, state.runner());
        work(
                tool.title(),
                draft,
                store,
                progress -> project.run(tool, adviser.guide().arguments(draft, store.openLayers()), progress),
                outcome -> {
                    dialog.dispose();
                    state.later(recent -> recent.noteRun(store.openLayers(), outcome.folder()));
                    new OutcomeView(host).show(tool, outcome, adviser.guide().explain(outcome.notes()));
                });
    }

    /** Does some work behind the host's progress display. A fault in the input goes beside its setting. */
    private <T> void work(
            String title, Draft draft, LayerStore store, Function<Tasks.Display, T> work, Consumer<T> done) {
        Function<Tasks.Display, Runnable> attempt = progress -> {
            try {
                T result = work.apply(progress);
                return () -> done.accept(result);
            } catch (InputException e) {
                store.discard();
                Remark fault = store.inLayerNames(adviser.guide().explain(e, draft));
                return () -> adviser.failed(fault);
            } catch (RuntimeException e) {
                store.discard();
                throw e;
            }
        };
        tasks.run(title, attempt, Runnable::run);
    }

    private void load() {
        FileChoosers.toLoad(dialog).ifPresent(file -> {
            OpenLayers project = new LayerStore(host, () -> file).openLayers();
            tasks.run(
                    "Load",
                    progress -> AnalysisDraft.load(file, project),
                    loaded -> adviser.form().choose(loaded::over));
        });
    }

    /** An analysis that is unfinished or would not fit can be saved, as long as every setting can be read. */
    private void save() {
        adviser.whenReady(
                adviser.form().unreadable()::contains,
                draft -> FileChoosers.toSave(dialog).ifPresent(file -> {
                    LayerStore store = new LayerStore(host, () -> file.resolveSibling("inputs"));
                    work(
                            "Save",
                            draft,
                            store,
                            progress -> AnalysisDraft.save(draft, store.openLayers(), file),
                            saved -> adviser.view().tell("Saved as " + saved.getFileName() + "."));
                }));
    }

    private void reset() {
        if (adviser.form().chosen().equals(Draft.EMPTY)
                || JOptionPane.showConfirmDialog(
                                dialog,
                                "Clear your choices in this dialog, and guess again?",
                                dialog.getTitle(),
                                JOptionPane.OK_CANCEL_OPTION)
                        == JOptionPane.OK_OPTION) {
            adviser.form().choose(chosen -> Draft.EMPTY);
        }
    }
}
