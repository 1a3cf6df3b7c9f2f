package org.catchgrid.host;

import java.util.List;

/** CatchGrid as a host sees it. The host finds the one implementation with {@link java.util.ServiceLoader}. */
public interface Application {
    /** Lists the titles of the tools, in menu order. Loads no map library, so it is quick enough for start-up. */
    List<String> titles();

    /** Opens the dialog of the tool with this title. Call it on the Swing thread. */
    void open(String title, Host host);
}
