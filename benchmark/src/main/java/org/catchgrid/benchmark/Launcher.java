package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Times the command line of one checkout. Each run is a first one, which reuses no earlier reading. */
record Launcher(Path checkout, int repeats) {
    /** Runs it with its log in a folder, which is emptied before each run, and returns the median run. */
    Run run(String heap, Path folder, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder(checkout.resolve("catchgrid").toString());
        command.command().addAll(List.of(arguments));
        command.environment().put("CATCHGRID_JAVA_OPTS", heap.isEmpty() ? "" : "-Xmx" + heap);
        command.environment().put("CATCHGRID_REUSE", "off");
        List<Run> runs = new ArrayList<>();
        while (runs.size() < repeats) {
            empty(folder);
            runs.add(Run.of(command, folder.resolve("log.txt"), Double.POSITIVE_INFINITY));
        }
        runs.sort(Comparator.comparingDouble(Run::seconds));
        return runs.get(repeats / 2);
    }

    private static void empty(Path folder) throws IOException {
        try (Stream<Path> inside = Files.walk(Files.createDirectories(folder))) {
            for (Path file : inside.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
