package org.catchgrid.host;

import java.awt.Window;
import java.util.List;
import java.util.function.Consumer;

/** A desktop GIS with an open project. Call every method on the Swing thread. */
public interface Host {
    /** Returns the window that owns CatchGrid's dialogs. */
    Window window();

    /** Lists the vector and raster layers of the active project, top first; none if no project is open. */
    List<ProjectLayer> layers();

    /** Adds file-backed, styled layers to a new category on top of the project. The first layer ends up on top. */
    void add(String category, List<StyledLayer> layers);

    /**
     * Runs a task off the Swing thread behind a progress display with a Cancel button. May return before the task ends.
     * The task reports its own failures and throws nothing.
     */
    void run(String title, Consumer<TaskProgress> task);
}
