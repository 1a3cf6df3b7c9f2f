package org.catchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartTest {
    /** The launchers hide the training's output, so a broken one would only show as a slower start. */
    @Test
    void theTrainingRunsToItsReport(@TempDir Path folder) throws IOException {
        Console console = new Console();
        assertThat(Training.run(folder, console::run)).as(console.err::toString).containsOnly(Commands.SUCCESS);
        assertThat(folder.resolve("second/report.html")).isNotEmptyFile();
    }

    @Test
    void theEntryIsCompiledForJava8() throws IOException {
        try (DataInputStream file = new DataInputStream(Main.class.getResourceAsStream("Entry.class"))) {
            file.skipNBytes(6);
            assertThat(file.readUnsignedShort()).isEqualTo(52);
        }
    }
}
