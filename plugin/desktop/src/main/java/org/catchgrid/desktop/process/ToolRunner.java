package org.catchgrid.desktop.process;

import java.util.function.Consumer;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Provisional;
import org.catchgrid.tools.study.declare.Tool;

/** Where the dialogs' tools are run. */
public interface ToolRunner {
    /**
     * Runs a tool as {@link Toolbox#run} does, one at a time.
     *
     * @throws InputException if the input cannot be used
     * @throws CancellationException if the progress asks to stop
     * @throws RunFailure if the run broke down in another process
     */
    Outcome run(Tool tool, Arguments arguments, Progress progress, Consumer<Provisional> viewer);

    /** Says that a run is likely soon. It returns at once. */
    default void prepare() {}
}
