package org.catchgrid.tools.study.declare;

import java.util.List;
import java.util.function.Consumer;
import org.catchgrid.engine.run.Progress;

/** Something that CatchGrid does. The command line and the dialog both run it through this interface. */
public interface Tool {
    /** Returns the command's name. */
    String id();

    /** Returns the menu's name for it. */
    String title();

    /** Says in one sentence what it does. */
    String summary();

    /** Lists its settings. The command takes the first by position, and the rest as flags. */
    List<Parameter<?>> parameters();

    /**
     * Groups its settings for a dialog, which folds all but the first page away, and puts any that are on none last.
     */
    default List<Control.Page> pages() {
        return List.of();
    }

    /**
     * Makes those of the run's checks that are quick, so that a dialog can show a fault before the run.
     *
     * @throws InputException if the input cannot be used
     */
    default void check(Arguments arguments) {}

    /**
     * Does the work, and writes all of its results or none.
     *
     * @throws InputException if the input cannot be used
     * @throws CancellationException if the progress asks to stop
     */
    Outcome run(Arguments arguments, Progress progress);

    /** Does the same for a viewer, which a long run may hand a first look, on any thread, before it returns. */
    default Outcome run(Arguments arguments, Progress progress, Consumer<Provisional> viewer) {
        return run(arguments, progress);
    }
}
