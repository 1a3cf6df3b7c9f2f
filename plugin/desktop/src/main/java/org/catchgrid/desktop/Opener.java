package org.catchgrid.desktop;

import java.awt.Component;
import java.awt.Desktop.Action;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.catchgrid.tools.base.input.InputException;

/** Opens a result in the program that the user's system has for it. */
final class Opener {
    /** A program that is still running after this long has started. */
    private static final int WAIT_SECONDS = 5;

    private Opener() {}

    static void open(Path file, Component parent) {
        Background.run(() -> start(file), started -> {}, failure -> Failures.show(parent, "CatchGrid", failure));
    }

    private static Path start(Path file) {
        if (!Files.exists(file)) {
            throw new InputException(file + " is not there any more.");
        }
        if (!byJava(file) && !byFreedesktop(file)) {
            throw new InputException("No program could be started to show this. Open it yourself:\n" + file);
        }
        return file;
    }

    private static boolean byJava(Path file) {
        try {
            java.awt.Desktop desktop = java.awt.Desktop.getDesktop();
            // The program for HTML files may be an editor.
            if (file.toString().endsWith(".html") && desktop.isSupported(Action.BROWSE)) {
                desktop.browse(file.toUri());
            } else {
                desktop.open(file.toFile());
            }
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** On Linux, Java can open files only where GNOME's libraries are installed. */
    private static boolean byFreedesktop(Path file) {
        try {
            Process process = new ProcessBuilder(
                            "xdg-open", file.toAbsolutePath().toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return !process.waitFor(WAIT_SECONDS, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException absent) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
