package org.catchgrid.desktop.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A child that begins to write its results, and then hangs or, if told to, dies. It loads next to nothing. */
final class StuckChild {
    private StuckChild() {}

    /** Takes the folder beside the results, and whether to die. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("A warning of Java's own");
        System.out.println("{\"type\":\"ready\"}");
        System.in.read();
        Path partial = Path.of(
                arguments[0], ".catchgrid-partial-" + ProcessHandle.current().pid() + "-a");
        Files.createFile(Files.createDirectory(partial).resolve("index.csv"));
        System.out.println("{\"type\":\"stage\",\"name\":\"Writing\",\"fraction\":0.9}");
        if (Boolean.parseBoolean(arguments[1])) {
            Runtime.getRuntime().halt(137);
        }
        Thread.sleep(60_000);
    }
}
