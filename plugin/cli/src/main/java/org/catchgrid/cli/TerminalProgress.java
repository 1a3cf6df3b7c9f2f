package org.catchgrid.cli;

import java.time.Duration;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import org.catchgrid.engine.run.Progress;

/** The progress of one run. A timer draws it, so reports cost the workers nothing and the clock moves between them. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long TICK_MILLIS = 250;

    private final ProgressLine line;
    private final Interruption interruption;
    private final Timer timer = new Timer("progress", true);
    private String stage = "Starting";
    private double done;

    TerminalProgress(ProgressLine line, Interruption interruption) {
        this.line = line;
        this.interruption = interruption;
        long start = System.nanoTime();
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                draw(Duration.ofNanos(System.nanoTime() - start));
            }
        };
        timer.schedule(tick, TICK_MILLIS, TICK_MILLIS);
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        this.stage = stage;
        if (fraction > done) {
            done = Math.min(1, fraction);
        }
    }

    private void draw(Duration elapsed) {
        String name;
        double fraction;
        synchronized (this) {
            name = stage;
            fraction = done;
        }
        if (cancelled()) {
            line.show("Stopping", fraction, Duration.ZERO);
        } else {
            line.show(name, fraction, elapsed);
        }
    }

    @Override
    public boolean cancelled() {
        return interruption.requested();
    }

    /** Prints some lines while the run goes on. */
    void print(List<String> lines) {
        line.above(lines);
    }

    /** Erases the line and stops drawing it, so that results and errors can be printed. */
    void clear() {
        timer.cancel();
        line.end();
    }

    @Override
    public void close() {
        clear();
        interruption.close();
    }
}
