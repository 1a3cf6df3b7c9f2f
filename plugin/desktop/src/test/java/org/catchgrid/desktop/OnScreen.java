package org.catchgrid.desktop;

import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.GenericTypeMatcher;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.FailOnThreadViolationRepaintManager;
import org.assertj.swing.edt.GuiActionRunnable;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.exception.WaitTimedOutError;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.AbstractWindowFixture;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.tools.Toolbox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A user at a {@link FakeHost}, with a real mouse and keyboard. It needs a display; CI gives it one. */
abstract class OnScreen {
    /** Only a test that is going to fail waits this long. */
    private static final long PATIENCE_MILLIS = 240_000;

    @TempDir
    Path home;

    Robot robot;
    FakeHost host;
    Desktop desktop;
    FrameFixture project;

    @BeforeEach
    void openProject() {
        Assumptions.assumeFalse(GraphicsEnvironment.isHeadless(), "There is no display");
        FailOnThreadViolationRepaintManager.install();
        robot = BasicRobot.robotWithNewAwtHierarchy();
        robot.settings().delayBetweenEvents(10);
        host = GuiActionRunner.execute(FakeHost::new);
        desktop = new Desktop(home, Toolbox::run);
        project = new FrameFixture(robot, host.frame);
        swing(() -> {
            host.frame.setBounds(0, 0, 400, 700);
            host.frame.setVisible(true);
        });
    }

    @AfterEach
    void closeWindows() throws Exception {
        if (robot != null) {
            robot.cleanUp();
            host.finish();
            // What the dialogs remember is written in the background, into the folder that is about to go.
            CompletableFuture<Boolean> written = new CompletableFuture<>();
            desktop.state.later(recent -> written.complete(true));
            written.get();
        }
    }

    static void swing(GuiActionRunnable action) {
        GuiActionRunner.execute(action);
    }

    /** Waits until something that is looked at on the Swing thread holds. */
    static void await(String what, Callable<Boolean> holds) {
        Pause.pause(
                new Condition(what) {
                    @Override
                    public boolean test() {
                        return GuiActionRunner.execute(holds);
                    }
                },
                PATIENCE_MILLIS);
    }

    DialogFixture window(String title) {
        DialogFixture found = WindowFinder.findDialog(new GenericTypeMatcher<>(JDialog.class, true) {
                    @Override
                    protected boolean isMatching(JDialog dialog) {
                        return dialog.getTitle().equals(title);
                    }
                })
                .withTimeout(PATIENCE_MILLIS)
                .using(robot);
        // With no window manager, Java believes about one packed window in sixty to be still at the screen's corner,
        // and the mouse is then aimed wrongly. A move of its own makes it agree with the display again.
        robot.waitForIdle();
        swing(() -> found.target()
                .setLocation(found.target().getX() + 1, found.target().getY() + 1));
        robot.waitForIdle();
        return found;
    }

    /** Opens a tool's dialog, and waits for its guesses. */
    DialogFixture open(String tool) {
        swing(() -> desktop.open(tool, host));
        DialogFixture dialog = window("CatchGrid: " + tool);
        awaitText(dialog, "out", "-");
        return dialog;
    }

    /** Returns a field's text, whether it is typed or chosen, and on whichever page. */
    String text(DialogFixture dialog, String name) {
        JTextComponent field = field(dialog.target(), name);
        return GuiActionRunner.execute(() -> field.getText());
    }

    private JTextComponent field(Container window, String name) {
        Component found = robot.finder().findByName(window, name, false);
        return (JTextComponent)
                (found instanceof JComboBox<?> list ? list.getEditor().getEditorComponent() : found);
    }

    void awaitText(AbstractWindowFixture<?, ?, ?> window, String name, String part) {
        JTextComponent field = field(window.target(), name);
        try {
            await(name + " to say " + part, () -> field.getText().contains(part));
        } catch (WaitTimedOutError e) {
            throw new AssertionError(name + " says '" + field.getText() + "', not '" + part + "'", e);
        }
    }

    /** Replaces a field's text, as pasting does. */
    void paste(DialogFixture dialog, String name, Object text) {
        JTextComponent field = field(dialog.target(), name);
        swing(() -> field.setText(text.toString()));
    }

    /** Answers the file chooser that is open, or is about to be. */
    void choose(Path file) {
        JFileChooserFixture chooser = JFileChooserFinder.findFileChooser()
                .withTimeout(PATIENCE_MILLIS)
                .using(robot);
        swing(() -> {
            chooser.target().setSelectedFile(file.toFile());
            chooser.target().approveSelection();
        });
    }

    /** Presses Run, and returns the window of results. */
    DialogFixture run(DialogFixture dialog, String tool) {
        dialog.button("Run").click();
        return window("CatchGrid: " + tool + " results");
    }

    /** Returns where the dialogs offer to put a run's results. */
    Path results(String name) {
        return home.resolve("CatchGrid").resolve(name);
    }

    /** Waits for the results panel to show a fit. */
    void awaitPanel() {
        await("the results panel", () -> host.project.panel().isPresent());
        awaitText(project, "index", "95%");
    }

    static void copyStoredFit(Path fit) throws IOException {
        Path stored =
                Path.of(System.getProperty("catchgrid.root"), "plugin/desktop/src/test/resources/project-1/fit-1");

        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, fit.resolve(stored.relativize(file).toString()));
            }
        }
    }

    /** Puts a small fit in the project, as opening a saved one does. */
    Path addStoredFit(String name) throws IOException {
        Path fit = home.resolve(name);
        copyStoredFit(fit);
        swing(() -> {
            host.layers.add(
                    0,
                    new FakeProject.Stored(
                            FitLayers.STEPPED + "CPUE 2012 (kg/trap)",
                            ProjectLayer.Kind.RASTER,
                            fit.resolve("rasters/cpue_2012.tif")));
            desktop.reopened(host.project);
        });
        awaitPanel();
        return fit;
    }

    List<String> layerNames() {
        return GuiActionRunner.execute(
                () -> host.layers.stream().map(ProjectLayer::name).toList());
    }
}
