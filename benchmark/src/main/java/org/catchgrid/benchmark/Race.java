package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs one row of the benchmark with CatchGrid and then with its peer, and prints a line for each run. */
final class Race {
    private final Inputs inputs;
    private final Path results;
    private final int repeats;

    /** The seconds for one unit of work, and the memory, of CatchGrid and its peer over a row's analyses. */
    private static final class Side {
        private double seconds;
        private long megabytes;

        void add(double rate, Run run) {
            seconds += 1 / rate;
            megabytes = Math.max(megabytes, run.peakMegabytes());
        }

        String describe(Measure measure) {
            return measure.describe(1 / seconds) + ", " + megabytes + " MB";
        }
    }

    Race(Inputs inputs, Path results, int repeats) {
        this.inputs = inputs;
        this.results = results;
        this.repeats = repeats;
    }

    /** Runs the launcher in a folder, which is emptied before each run, and returns the median one. */
    Run ours(String heap, Path folder, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder(inputs.root().resolve("catchgrid").toString());
        command.command().addAll(List.of(arguments));
        command.environment().put("CATCHGRID_JAVA_OPTS", "-Xmx" + heap);
        List<Run> runs = new ArrayList<>();
        while (runs.size() < repeats) {
            empty(folder);
            Path log = folder.resolve("log.txt");
            runs.add(succeeded(Run.of(command, log), log));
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

    private static Run succeeded(Run run, Path log) throws IOException {
        if (run.status() != 0) {
            throw new IOException("A run ended with status " + run.status() + "; see " + log);
        }
        return run;
    }

    /** Returns the work's row of the table. */
    String row(Work work, boolean withPeer) throws IOException, InterruptedException {
        Optional<Peer> any = work.analyses().get(0).peer();
        Optional<String> version = any.isPresent() && withPeer ? any.get().version() : Optional.empty();
        Side ours = new Side();
        Side theirs = new Side();
        boolean agree = true;
        double reporting = 0;
        for (Work.Analysis analysis : work.analyses()) {
            Optional<Path> file = inputs.find(analysis);
            if (file.isEmpty()) {
                return cells(work.name(), "skipped: give --cases", "", "", "");
            }
            Path folder = results.resolve(analysis.name());
            Path out = folder.resolve("catchgrid");
            Run run = ours(work.heap(), folder, "fit", file.get().toString(), "--out", out.toString());
            Answer answer = Answer.ours(out);
            ours.add(work.measure().rate(run, answer), run);
            reporting += Answer.summarised(out, "report");
            System.out.printf(Locale.ROOT, "%s: CatchGrid %.1f s%n", analysis.name(), run.seconds());
            if (version.isPresent()) {
                Peer peer = analysis.peer().orElseThrow();
                Path other = folder.resolve(peer.name());
                PeerInputs.write(file.get(), other);
                Run its =
                        succeeded(peer.run(inputs.root().resolve("benchmark/peers"), other), other.resolve("log.txt"));
                Answer found = Answer.peers(other);
                theirs.add(work.measure().rate(its, found), its);
                Answer.Gap gap = answer.gapTo(found);
                agree &= gap.within(peer.tolerance());
                System.out.printf(
                        Locale.ROOT,
                        "%s: %s %.1f s; %s%n",
                        analysis.name(),
                        peer.name(),
                        its.seconds(),
                        gap.describe());
            }
        }
        String skipped = withPeer ? " skipped: not installed" : " skipped";
        return cells(
                work.name(),
                ours.describe(work.measure()),
                Measure.seconds(reporting),
                any.map(peer -> peer.name()
                                + version.map(number -> " " + number + ": " + theirs.describe(work.measure()))
                                        .orElse(skipped))
                        .orElse(""),
                version.isEmpty()
                        ? ""
                        : agree
                                ? String.format(Locale.ROOT, "%.1f", theirs.seconds / ours.seconds)
                                : "not compared: the answers differ");
    }

    /** Returns the row of a survey plan, from a fit that is not timed. */
    String stations() throws IOException, InterruptedException {
        Path analysis = inputs.find(Work.PLANNED).orElseThrow();
        Path folder = results.resolve(Work.PLANNED.name());
        Path fit = folder.resolve("fit/catchgrid");
        Path plan = folder.resolve("plan/catchgrid");
        new Race(inputs, results, 1)
                .ours("2g", folder.resolve("fit"), "fit", analysis.toString(), "--out", fit.toString());
        Run run = ours(
                "2g",
                folder.resolve("plan"),
                "stations",
                fit.toString(),
                "--count=200",
                "--spacing=3",
                "--catchability=0.1",
                "--out",
                plan.toString());
        return cells(
                Work.PLANNED.name(),
                Measure.seconds(run.seconds()) + ", of which choosing "
                        + Measure.seconds(Answer.summarised(plan, "seconds_choosing")) + ", " + run.peakMegabytes()
                        + " MB",
                "",
                "",
                "");
    }

    static String cells(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }
}
