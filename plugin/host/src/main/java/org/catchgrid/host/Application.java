package org.catchgrid.host;

import java.util.List;

/** CatchGrid as a host sees it. The host finds the one implementation with {@link java.util.ServiceLoader}. */
public interface Application {
    /** Lists the titles of the tools, in menu order. Loads no map library, so it is quick enough for start-up. */
    List<String> titles();

    /** Opens the dialog of the tool with this title. Call it on the Swing thread. */
    void open(String title, Host host);

    /** Opens the sample layers as a project. Call it on the Swing thread. */
    void openSample(Host host);

    /** Shows the results panel beside the active project's map. Call it on the Swing thread. */
    void showResults(Host host);

    /**
     * Brings the results panel back if a project that has just been opened holds a fit. Call it on the Swing thread.
     */
    void reopened(Project project);
}
