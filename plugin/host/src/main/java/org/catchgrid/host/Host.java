package org.catchgrid.host;

import java.awt.Window;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A desktop GIS with an open project. Call every method on the Swing thread. */
public interface Host {
    /** Returns the window that owns CatchGrid's dialogs. */
    Window window();

    /** Returns the active project, if one is open. */
    Optional<Project> activeProject();

    /** Lists the vector and raster layers of the active project, top first; none if no project is open. */
    default List<ProjectLayer> layers() {
        return activeProject().map(Project::layers).orElse(List.of());
    }

    /** Returns the active project, having opened one if there was none. */
    Project project();

    /**
     * Returns a project with no layers, under a name: the active one if that is empty and unsaved, or else a new one.
     */
    Project emptyProject(String name);

    /**
     * Runs a task off the Swing thread behind a progress display with a Cancel button. May return before the task ends.
     * The task reports its own failures and throws nothing.
     */
    void run(String title, Consumer<TaskProgress> task);
}
