package org.catchgrid.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.catchgrid.tools.Toolbox;

/** Starts the command line. */
public final class Main {
    /** How long an interrupted run is given to take away what it had begun to write. */
    private static final long CLEAN_UP_SECONDS = 5;

    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        AtomicBoolean interrupted = new AtomicBoolean();
        CountDownLatch ended = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted.set(true);
            try {
                ended.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int status = new Commands(out, err, new TerminalProgress(err, onTerminal(), interrupted::get))
                .run(Toolbox.tools(), arguments);
        ended.countDown();
        System.exit(status);
    }

    /** Java 22 to 24 have a console even when the output is redirected, and a method that tells the difference. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        try {
            return System.console() != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(System.console());
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
