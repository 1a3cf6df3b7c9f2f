package org.catchgrid.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Shows a stage and the time left: on a terminal as one line that rewrites itself, in a log as a line now and then. */
final class ProgressLine {
    /** The longest line. One that wrapped on the terminal could not be rewritten in place. */
    private static final int WIDTH = 79;

    private static final Duration BETWEEN_LOG_LINES = Duration.ofSeconds(30);

    /**
     * No time left is estimated before this much time and work, since the pace until then mostly reflects Java's start.
     */
    private static final Duration SETTLED = Duration.ofSeconds(3);

    private static final double LEAST_DONE = 0.05;

    private final PrintWriter err;
    private final boolean terminal;
    private String shown = "";
    private Duration logged = Duration.ZERO;
    private boolean ended;

    ProgressLine(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    synchronized void show(String stage, double done, Duration elapsed) {
        if (ended) {
            return;
        }
        if (terminal) {
            rewrite(text(stage, done, elapsed));
        } else if (elapsed.minus(logged).compareTo(BETWEEN_LOG_LINES) >= 0) {
            err.println(text(stage, done, elapsed));
            logged = elapsed;
        }
    }

    /** Prints some lines that stay. The line of progress comes back under them when it is next shown. */
    synchronized void above(List<String> lines) {
        rewrite("");
        lines.forEach(err::println);
    }

    synchronized void end() {
        rewrite("");
        ended = true;
    }

    private void rewrite(String next) {
        if (!next.equals(shown)) {
            err.print("\r" + " ".repeat(shown.length()) + "\r" + next);
            err.flush();
            shown = next;
        }
    }

    private static String text(String stage, double done, Duration elapsed) {
        String left = done < LEAST_DONE || done >= 1 || elapsed.compareTo(SETTLED) < 0
                ? ""
                : ", about " + roughly(elapsed.toMillis() / 1e3 * (1 - done) / done) + " left";
        String head = String.format(Locale.ROOT, "%3d%% %s", (int) (100 * done), stage);
        return head.substring(0, Math.min(head.length(), WIDTH - left.length())) + left;
    }

    /** Formats the time left coarsely, since the estimate assumes that the pace so far will hold. */
    private static String roughly(double seconds) {
        if (seconds <= 55) {
            return 5 * (long) Math.ceil(seconds / 5) + " s";
        }
        return seconds < 90 * 60 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
    }
}
