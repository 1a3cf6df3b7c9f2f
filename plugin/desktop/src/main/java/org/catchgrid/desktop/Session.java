package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.catchgrid.tools.guide.Memory;

/** What the dialogs share for as long as the GIS runs: their memory, and the thread that reads files for them. */
final class Session {
    private final Path home;
    private final Memory memory;
    private final ExecutorService reader = Background.queue("CatchGrid dialogs");

    /** Takes the user's home folder, which holds what is remembered and, until they choose another, their results. */
    Session(Path home) {
        this.home = home;
        memory = new Memory(home.resolve(".catchgrid").resolve("dialogs.toml"));
    }

    /** Does some work in the background, after all that was asked for before it. */
    void later(Consumer<Memory> work) {
        reader.execute(() -> work.accept(memory));
    }

    Path defaultResults() {
        return home.resolve("CatchGrid");
    }
}
