package org.catchgrid.tools.study.declare;

import java.nio.file.Path;
import org.catchgrid.engine.run.Workers;

/** The settings that several tools share. */
public final class CommonParameters {
    public static final Parameter<Path> FIT = Parameter.of(
                    "dir", "Fit's folder", Kind.FIT, "The results folder of a fit.")
            .needed();

    public static final Parameter<Path> OUT = Parameter.of(
                    "out",
                    "Results folder",
                    new Kind<>(new Control.Folder(), Kind::path),
                    "A new or empty folder for the results.")
            .needed();
    public static final Parameter<Integer> SEED = Parameter.of(
                    "seed",
                    "Random seed",
                    Kind.whole(0, Integer.MAX_VALUE),
                    "The same seed gives the same results, on any number of threads.")
            .orElse("1");
    public static final Parameter<Integer> THREADS = Parameter.of(
            "threads", "Threads", Kind.whole(1, 1024), "How many threads to use. Left out, one for each core.");

    private CommonParameters() {}

    /** Starts as many workers as the arguments ask for. */
    public static Workers workers(Arguments arguments) {
        return new Workers(arguments.find(THREADS).orElse(Runtime.getRuntime().availableProcessors()));
    }
}
