package org.catchgrid.tools.commands.fit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Times the stages of a run. One thread uses it at a time. */
final class StageClock {
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private long start = System.nanoTime();

    /** Starts the next stage now, so that a wait since the last one counts for none. */
    void resume() {
        start = System.nanoTime();
    }

    /** Adds the time since the last stage to one of a name, to the millisecond. */
    void end(String stage) {
        long now = System.nanoTime();
        seconds.merge(
                stage,
                Math.rint((now - start) / 1e6) / 1e3,
                (earlier, more) -> Math.rint(1e3 * (earlier + more)) / 1e3);
        start = now;
    }

    Map<String, Double> seconds() {
        return Collections.unmodifiableMap(seconds);
    }
}
