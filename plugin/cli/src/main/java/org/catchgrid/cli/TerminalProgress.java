package org.catchgrid.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.catchgrid.engine.run.Progress;

/** Progress on one line that rewrites itself. It is silent when the output is not a terminal. */
final class TerminalProgress implements Progress {
    private final PrintWriter terminal;
    private final boolean shown;
    private final BooleanSupplier interrupted;
    private String line = "";

    TerminalProgress(PrintWriter terminal, boolean shown, BooleanSupplier interrupted) {
        this.terminal = terminal;
        this.shown = shown;
        this.interrupted = interrupted;
    }

    @Override
    public void report(String stage, double fraction) {
        show(String.format(Locale.ROOT, "%3.0f%% %s", 100 * fraction, stage));
    }

    void clear() {
        show("");
    }

    private synchronized void show(String next) {
        if (shown && !next.equals(line)) {
            terminal.print("\r" + " ".repeat(line.length()) + "\r" + next);
            terminal.flush();
            line = next;
        }
    }

    @Override
    public boolean cancelled() {
        return interrupted.getAsBoolean();
    }
}
