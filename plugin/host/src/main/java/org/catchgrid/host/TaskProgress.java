package org.catchgrid.host;

import java.awt.Component;

/** The progress display of a running task. Safe to call from any thread. */
public interface TaskProgress {
    /** Shows what is being done, and how much of it is done, from 0 to 1. */
    void report(String stage, double fraction);

    /** Tells whether the user has asked to stop. */
    boolean cancelled();

    /**
     * Shows a first look at the task's results, for as long as the display lasts. Call this one on the Swing thread.
     */
    void show(Component look);
}
