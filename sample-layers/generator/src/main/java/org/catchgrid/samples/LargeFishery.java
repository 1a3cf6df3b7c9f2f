package org.catchgrid.samples;

import java.io.IOException;
import java.nio.file.Path;

/** Writes the shark fishery at the size of a national logbook, 98,000 sets over 28 years, for a benchmark. */
public final class LargeFishery {
    private LargeFishery() {}

    /** Writes {@code sharks.csv} and its truth into the folder that the one argument names. */
    public static void main(String[] arguments) throws IOException {
        SharkLayers.write(Path.of(arguments[0]), 98_000, 28, SampleLayers.SEED);
    }
}
