package org.catchgrid.tools.present.events;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.catchgrid.engine.run.Progress;

/** Passes a run's progress on as events: each new stage at once, and otherwise a few a second. */
public final class EventProgress implements Progress {
    private static final long BETWEEN_NANOS = 100_000_000;

    private final Consumer<RunEvent> listener;
    private final Set<String> told = new HashSet<>();
    private long last = System.nanoTime();
    private volatile boolean cancelled;

    public EventProgress(Consumer<RunEvent> listener) {
        this.listener = listener;
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        long now = System.nanoTime();
        if (told.add(stage) || now - last >= BETWEEN_NANOS) {
            last = now;
            listener.accept(new RunEvent.Stage(stage, fraction));
        }
    }

    /** Asks the run to stop. */
    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }
}
