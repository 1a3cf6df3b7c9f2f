package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command. */
@Command(
        name = "benchmark/run",
        description = "Times whole runs beside whichever peers are installed, and the kernels on their own.")
public final class Main implements Callable<Integer> {
    private static final String HELP = "help";
    private static final String KERNELS = "kernels";

    @Parameters(paramLabel = "WORK", description = "The rows to run, as the table names them. Default: all.")
    private List<String> names = List.of();

    @Option(names = "--cases", paramLabel = "DIR", description = "A folder of the analyses of real surveys.")
    private @Nullable Path cases;

    @Option(names = "--data", paramLabel = "DIR", description = "A folder that holds surveys/ and data/bc/.")
    private @Nullable Path data;

    @Option(names = "--release", paramLabel = "DIR", description = "A checkout of an earlier CatchGrid, as a peer.")
    private @Nullable Path release;

    @Option(names = "--slow", description = "Run sdmTMB on the logbook too, which takes most of an hour and 6 GB.")
    private boolean slow;

    @Option(names = "--alone", description = "Run no peer.")
    private boolean alone;

    @Option(names = "--patience", paramLabel = "N", description = "Stop a peer in R at N times CatchGrid's time.")
    private double patience = Double.POSITIVE_INFINITY;

    @Option(names = "--repeats", description = "Take the median of so many of CatchGrid's runs. Default: 1.")
    private int repeats = 1;

    @Option(names = "--help", usageHelp = true, description = "Show this.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        List<String> known = Stream.concat(
                        Work.ALL.stream().map(Work::name), Stream.of(Work.PLANNED.name(), HELP, KERNELS))
                .toList();
        if (!known.containsAll(names) || repeats < 1) {
            System.err.println("Give one repeat or more, and choose from: " + String.join(" ", known));
            return 2;
        }
        List<String> chosen = names.isEmpty() ? known : names;
        Path root = Path.of(System.getProperty("catchgrid.root"));
        Path results = Files.createDirectories(root.resolve("benchmark/target/results"));
        Inputs inputs = new Inputs(
                root, root.resolve("benchmark/target/data"), absolute(cases), absolute(data), absolute(release));
        // The first call may build the program, which is no part of a run.
        new Launcher(root, 1).run("2g", results.resolve(HELP), "--help");
        Race race = new Race(inputs, results, repeats, patience);
        List<String> table = new ArrayList<>(List.of(
                Race.cells("Work", "CatchGrid", "Its report", "Peer", "Times as fast"), "|---|---|---|---|---|"));
        for (Work work : Work.ALL) {
            if (chosen.contains(work.name())) {
                table.add(race.row(work, !alone && (slow || !work.name().equals(Work.SLOW))));
                System.out.println(table.get(table.size() - 1));
            }
        }
        if (chosen.contains(Work.PLANNED.name())) {
            table.add(race.stations());
        }
        if (chosen.contains(HELP)) {
            Run run = new Launcher(root, repeats).run("2g", results.resolve(HELP), "--help");
            table.add(Race.cells(HELP, String.format(Locale.ROOT, "%.2f s", run.seconds()), "", "", ""));
        }
        if (chosen.contains(KERNELS)) {
            table.add("");
            table.addAll(Kernels.table(root, !alone));
        }
        System.out.println();
        table.forEach(System.out::println);
        return 0;
    }

    private static Optional<Path> absolute(@Nullable Path folder) {
        return Optional.ofNullable(folder).map(Path::toAbsolutePath);
    }
}
