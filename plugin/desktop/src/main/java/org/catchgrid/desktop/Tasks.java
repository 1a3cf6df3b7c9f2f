package org.catchgrid.desktop;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JDialog;
import javax.swing.SwingUtilities;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.host.Host;
import org.catchgrid.host.TaskProgress;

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
    <T> void run(String title, Function<Progress, T> work, Consumer<T> done) {
        host.run("CatchGrid: " + title, display -> {
            try {
                T result = work.apply(progress(display));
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

    private static Progress progress(TaskProgress display) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                display.report(stage, fraction);
            }

            @Override
            public boolean cancelled() {
                return display.cancelled();
            }
        };
    }

    private void explain(Throwable failure) {
        Failures.show(dialog.isShowing() ? dialog : host.window(), dialog.getTitle(), failure);
    }
}
