package org.catchgrid.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.catchgrid.tools.Toolbox;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. The launchers set the system properties that are read here. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        String archive = System.getProperty("catchgrid.archive", "");
        switch (System.getProperty("catchgrid.job", "")) {
            case "archive" -> new ClassArchive(Path.of(archive)).make();
            case "training" -> Training.run(Path.of(""), Main::run);
            default -> {
                if (!archive.isEmpty()
                        && !System.getProperty("java.vm.info", "").contains("sharing")) {
                    new ClassArchive(Path.of(archive)).forgetIfOutdated();
                }
                System.exit(run(arguments));
            }
        }
        System.exit(Commands.SUCCESS);
    }

    /** Runs one command on this process's streams, and returns its status. */
    private static int run(String... words) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        return new Commands(out, err, () -> {
                    VectorModule.load();
                    return new TerminalProgress(new ProgressLine(err, onTerminal()), new Interruption(err));
                })
                .run(Toolbox.tools(), words);
    }

    /**
     * Tells whether standard error is a terminal. Java cannot tell, so the Unix launcher passes that in. Failing that,
     * having a console is taken to mean that it is. Java 22 to 24 have a console even when the output is redirected,
     * and a method that tells the difference.
     */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        String told = System.getProperty("catchgrid.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            return System.console() != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(System.console());
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
