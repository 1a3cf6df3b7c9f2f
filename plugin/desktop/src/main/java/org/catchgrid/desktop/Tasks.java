package org.catchgrid.desktop;

import java.awt.Dimension;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JDialog;
import javax.swing.SwingUtilities;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.host.Host;
import org.catchgrid.host.TaskProgress;
import org.catchgrid.tools.study.declare.Provisional;

/** Runs a dialog's work, and shows any failure as one message. */
record Tasks(Host host, JDialog dialog) {
    /** Runs something quick on the Swing thread. */
    void guarded(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            explain(e);
        }
    }

    /** Does the work behind the host's progress display; then hands the result to the Swing thread. */
    <T> void run(String title, Function<Display, T> work, Consumer<T> done) {
        host.run("CatchGrid: " + title, display -> {
            try {
                T result = work.apply(new Display(display));
                SwingUtilities.invokeLater(() -> guarded(() -> done.accept(result)));
            } catch (CancellationException e) {
                // The user asked for it, and needs no message.
            } catch (RuntimeException | StackOverflowError e) {
                if (!display.cancelled()) {
                    SwingUtilities.invokeLater(() -> explain(e));
                }
            }
        });
    }

    /** The host's progress display, as a tool sees it. */
    record Display(TaskProgress host) implements Progress {
        /** With the bar and its button, this fits a screen of 1366 by 768. */
        private static final Dimension LARGEST_PICTURE = new Dimension(900, 570);

        @Override
        public void report(String stage, double fraction) {
            host.report(stage, fraction);
        }

        @Override
        public boolean cancelled() {
            return host.cancelled();
        }

        /** Shows a first look until the task ends. It never becomes a layer, so no project can keep it. */
        void show(Provisional look) {
            SwingUtilities.invokeLater(() -> host.show(
                    look.png().length > 0
                            ? ChartView.of(look.png(), LARGEST_PICTURE)
                            : Widgets.message(String.join("\n", look.lines()), 10)));
        }
    }

    private void explain(Throwable failure) {
        Failures.show(dialog.isShowing() ? dialog : host.window(), dialog.getTitle(), failure);
    }
}
