package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.catchgrid.tools.guide.RecentSettings;

/** What the dialogs share for as long as the GIS runs: their memory, and the thread that reads files for them. */
final class DialogState {
    private final Path home;
    private final RecentSettings memory;
    private final ExecutorService reader = Background.queue("CatchGrid dialogs");

    /** Takes the user's home folder, which holds what is remembered and, until they choose another, their results. */
    DialogState(Path home) {
        this.home = home;
        memory = new RecentSettings(home.resolve(".catchgrid").resolve("dialogs.toml"));
    }

    /** Does some work in the background, after all that was asked for before it. */
    void later(Consumer<RecentSettings> work) {
        reader.execute(() -> work.accept(memory));
    }

    Path defaultResults() {
        return home.resolve("CatchGrid");
    }
}
