package org.catchgrid.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.study.declare.Tool;

/** Runs commands, and keeps what they print. */
final class Console {
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();

    int run(String... words) {
        return run(Toolbox.tools(), words);
    }

    int run(List<Tool> tools, String... words) {
        PrintWriter errors = new PrintWriter(err, true);
        return new Commands(
                        new PrintWriter(out, true),
                        errors,
                        () -> new TerminalProgress(
                                new ProgressLine(new PrintWriter(new StringWriter()), false), new Interruption(errors)))
                .run(tools, words);
    }

    /** Writes what {@code assess} and {@code export} read of a fit, from rows of index, time, estimate and se_log. */
    static String fit(Path folder, boolean converged, String rows) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("index.csv"), "index,time,estimate,se_log\n" + rows);
        Files.writeString(folder.resolve("summary.json"), "{\"converged\": " + converged + ", \"unit\": \"kg/h\"}");
        return folder.toString();
    }
}
