package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A program that does the same work as CatchGrid, to be timed beside it. */
interface Rival {
    /**
     * The work, once CatchGrid has done it.
     *
     * @param fit the folder of CatchGrid's results
     * @param heap Java's limit, as {@code -Xmx} takes it; empty for the launcher's own
     * @param limit the seconds after which a program in R is stopped
     */
    record Task(Path analysis, Path fit, String heap, double limit) {}

    /**
     * What a rival's run cost, and what it found.
     *
     * @param agrees whether that is near enough to what CatchGrid found for their times to be compared
     * @param gap says how near
     */
    record Finish(Run run, Answer answer, boolean agrees, String gap) {}

    String name();

    /** Returns the version that is installed, if any is. */
    Optional<String> version(Inputs inputs) throws InterruptedException;

    /** Does the work in a folder of its own. */
    Finish run(Task task, Inputs inputs, Path folder) throws IOException, InterruptedException;
}
