package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.model.Layerable;
import com.vividsolutions.jump.workbench.ui.LayerViewPanel;
import com.vividsolutions.jump.workbench.ui.TaskFrame;
import com.vividsolutions.jump.workbench.ui.WorkbenchFrame;
import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import javax.swing.JMenu;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/**
 * Runs in a real OpenJUMP, does there what a user would, and writes down what it sees. It has only OpenJUMP's classes,
 * and reaches the extension through its menus and windows.
 */
public final class Visitor {
    /** The middle of the sample's northern bank. */
    static final Point2D BANK = new Point2D.Double(481_900, 5_404_400);

    private static final long PATIENCE_NANOS = 240_000_000_000L;

    private final Properties seen = new Properties();

    private Visitor() {}

    /** Takes the errand, the file to write, and then OpenJUMP's own arguments. */
    public static void main(String[] arguments) {
        try {
            Class.forName("com.vividsolutions.jump.workbench.JUMPWorkbench")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) Arrays.copyOfRange(arguments, 2, arguments.length));
            Visitor visitor = new Visitor();
            WorkbenchFrame frame = await("the window", () -> first(WorkbenchFrame.class, Component::isShowing));
            // With no window manager it stays small, and the areas' names would cover the bank.
            SwingUtilities.invokeAndWait(() -> frame.setBounds(0, 0, 1280, 720));
            if (arguments[0].equals("fit")) {
                visitor.fitTheSample();
            }
            visitor.browse();
            try (Writer out = Files.newBufferedWriter(Path.of(arguments[1]))) {
                visitor.seen.store(out, null);
            }
            Runtime.getRuntime().halt(0);
        } catch (Exception | Error e) {
            e.printStackTrace();
            all().filter(JTextArea.class::isInstance).forEach(text -> System.err.println(((JTextArea) text).getText()));
            Runtime.getRuntime().halt(1);
        }
    }

    private void fitTheSample() throws Exception {
        press("Open sample project");
        seen.put("sample", await("the sample", () -> layers().filter(names -> names.contains("traps"))));
        press("Fit...");
        press("Run");
    }

    private void browse() throws Exception {
        seen.put("index", await("the index", () -> caption("index")));
        seen.put("layers", await("the layers", Visitor::layers));
        await("the click", () -> {
            button("Pick a place").orElseThrow().doClick(0);
            Point2D at = map().getViewport().toViewPoint(BANK);
            map().dispatchEvent(new MouseEvent(
                    map(),
                    MouseEvent.MOUSE_RELEASED,
                    0,
                    0,
                    (int) at.getX(),
                    (int) at.getY(),
                    1,
                    false,
                    MouseEvent.BUTTON1));
            return Optional.of(true);
        });
        String last = await("the history", () -> caption("history"));
        seen.put("history", last);
        press("<");
        String before = seen.getProperty("layers");
        seen.put("stepped", await("the step", () -> layers().filter(names -> !names.equals(before))));
        seen.put("earlier", await("the earlier value", () -> caption("history").filter(text -> !text.equals(last))));
        seen.put("colour", await("the raster", Visitor::settledColour));
        seen.put(
                "dialogs",
                await(
                        "the dialogs",
                        () -> Optional.of(Arrays.stream(Window.getWindows())
                                .filter(window -> window instanceof JDialog && window.isShowing())
                                .map(window -> ((JDialog) window).getTitle())
                                .collect(Collectors.joining("|")))));
    }

    /** Returns the colour inside the mark, once no layer is being drawn. */
    private static Optional<String> settledColour() throws Exception {
        Object manager = map().getClass().getMethod("getRenderingManager").invoke(map());
        for (Layerable layer : window().getLayerManager().getLayerables(Layerable.class)) {
            Object renderer =
                    manager.getClass().getMethod("getRenderer", Object.class).invoke(manager, layer);
            if (renderer == null
                    || (Boolean) renderer.getClass().getMethod("isRendering").invoke(renderer)) {
                return Optional.empty();
            }
        }
        BufferedImage picture = new BufferedImage(map().getWidth(), map().getHeight(), BufferedImage.TYPE_INT_RGB);
        map().paint(picture.getGraphics());
        Point2D at = map().getViewport().toViewPoint(BANK);
        return Optional.of(String.format("#%06x", picture.getRGB((int) at.getX(), (int) at.getY()) & 0xffffff));
    }

    private static <T> T await(String what, Callable<Optional<T>> look) throws Exception {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NANOS; ) {
            Thread.sleep(300);
            FutureTask<Optional<T>> found = new FutureTask<>(look);
            SwingUtilities.invokeLater(found);
            if (found.get().isPresent()) {
                return found.get().get();
            }
        }
        throw new AssertionError("Waited in vain for " + what);
    }

    private static void press(String label) throws Exception {
        AbstractButton button = await(label, () -> button(label));
        SwingUtilities.invokeLater(() -> button.doClick(0));
    }

    private static Optional<AbstractButton> button(String label) {
        return first(AbstractButton.class, button -> label.equals(button.getText()) && button.isEnabled());
    }

    private static Optional<String> caption(String name) {
        return first(
                        JTextArea.class,
                        text -> name.equals(text.getName()) && text.getText().contains("95%"))
                .map(JTextArea::getText);
    }

    private static TaskFrame window() {
        return first(WorkbenchFrame.class, frame -> true).orElseThrow().getActiveTaskFrame();
    }

    private static LayerViewPanel map() {
        return window().getLayerViewPanel();
    }

    private static Optional<String> layers() {
        return Optional.ofNullable(window())
                .map(window -> window.getLayerManager().getLayerables(Layerable.class).stream()
                        .map(Layerable::getName)
                        .collect(Collectors.joining("|")));
    }

    private static <T> Optional<T> first(Class<T> type, Predicate<T> wanted) {
        return all().filter(type::isInstance).map(type::cast).filter(wanted).findFirst();
    }

    private static Stream<Component> all() {
        return Arrays.stream(Window.getWindows()).filter(Window::isShowing).flatMap(Visitor::within);
    }

    private static Stream<Component> within(Component parent) {
        Component[] children = parent instanceof JMenu
                ? ((JMenu) parent).getMenuComponents()
                : parent instanceof Container ? ((Container) parent).getComponents() : new Component[0];
        return Stream.concat(Stream.of(parent), Arrays.stream(children).flatMap(Visitor::within));
    }
}
