package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.catchgrid.desktop.process.ToolRunner;
import org.catchgrid.tools.guide.RecentSettings;

/**
 * What the dialogs share for as long as the GIS runs: the recent settings, the thread that reads files for them, and
 * what runs their tools.
 */
final class DialogState {
    private final Path home;
    private final ToolRunner runner;
    private final RecentSettings recent;
    private final ExecutorService reader = Background.queue("CatchGrid dialogs");

    /** Takes the user's home folder, which holds the recent settings and the default results folder. */
    DialogState(Path home, ToolRunner runner) {
        this.home = home;
        this.runner = runner;
        recent = new RecentSettings(home.resolve(".catchgrid").resolve("dialogs.toml"));
    }

    /** Does some work in the background, after all that was asked for before it. */
    void later(Consumer<RecentSettings> work) {
        reader.execute(() -> work.accept(recent));
    }

    ToolRunner runner() {
        return runner;
    }

    Path defaultResults() {
        return home.resolve("CatchGrid");
    }
}
