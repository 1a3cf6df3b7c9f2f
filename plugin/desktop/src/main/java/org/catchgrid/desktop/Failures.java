package org.catchgrid.desktop;

import java.awt.Component;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.JOptionPane;
import org.catchgrid.desktop.process.RunFailure;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.InputException;

/** Tells the user what went wrong, in one message. */
final class Failures {
    private Failures() {}

    static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "Java has run out of memory. Remove some layers, or give Java more with -Xmx.";
        }
        boolean expected = failure instanceof InputException
                || failure instanceof UncheckedIOException
                || failure instanceof RunFailure;
        return expected ? String.valueOf(failure.getMessage()) : Toolbox.describeDefect(failure);
    }

    static void show(Component parent, String title, Throwable failure) {
        JOptionPane.showMessageDialog(parent, Widgets.message(describe(failure), 5), title, JOptionPane.ERROR_MESSAGE);
    }

    /**
     * Waits for the host to change its layers, and then passes {@code next} whether that worked. A failure is also
     * shown to the user.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are handled here.
    static void after(CompletableFuture<?> change, Component parent, Consumer<Boolean> next) {
        change.whenComplete((done, failure) -> {
            try {
                next.accept(failure == null);
            } catch (RuntimeException e) {
                show(parent, "CatchGrid", e);
            }
            if (failure != null) {
                show(parent, "CatchGrid", failure);
            }
        });
    }
}
