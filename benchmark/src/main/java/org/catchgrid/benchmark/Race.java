package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Runs one row of the benchmark with CatchGrid and then with its peer, and prints a line for each run. */
final class Race {
    private final Inputs inputs;
    private final Path results;
    private final Launcher ours;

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
        ours = new Launcher(inputs.root(), repeats);
    }

    /** Returns the work's row of the table. */
    String row(Work work, boolean withPeer) throws IOException, InterruptedException {
        Optional<Rival> any = work.analyses().get(0).peer();
        Optional<String> version = any.isPresent() && withPeer ? any.get().version(inputs) : Optional.empty();
        Side own = new Side();
        Side theirs = new Side();
        boolean agree = true;
        double reporting = 0;
        for (Work.Analysis analysis : work.analyses()) {
            Optional<Path> file = inputs.find(analysis);
            if (file.isEmpty()) {
                return cells(work.name(), "skipped: give --cases and --data", "", "", "");
            }
            Path folder = results.resolve(analysis.name());
            Path out = folder.resolve("catchgrid");
            Run run = ours.run(work.heap(), folder, "fit", file.get().toString(), "--out", out.toString());
            Answer answer = Answer.ours(out);
            own.add(work.measure().rate(run, answer), run);
            reporting += Answer.summarised(out, "report");
            System.out.printf(Locale.ROOT, "%s: CatchGrid %.1f s%n", analysis.name(), run.seconds());
            if (version.isPresent()) {
                Rival peer = analysis.peer().orElseThrow();
                Rival.Finish finish =
                        peer.run(new Rival.Task(file.get(), out, work.heap()), inputs, folder.resolve("peer"));
                Run its = finish.run();
                theirs.add(work.measure().rate(its, finish.answer()), its);
                Answer.Gap gap = answer.gapTo(finish.answer());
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
                own.describe(work.measure()),
                Measure.seconds(reporting),
                any.map(peer -> peer.name()
                                + version.map(number -> " " + number + ": " + theirs.describe(work.measure()))
                                        .orElse(skipped))
                        .orElse(""),
                version.isEmpty()
                        ? ""
                        : agree
                                ? String.format(Locale.ROOT, "%.1f", theirs.seconds / own.seconds)
                                : "not compared: the answers differ");
    }

    /** Returns the row of a survey plan, from a fit that is not timed. */
    String stations() throws IOException, InterruptedException {
        Path analysis = inputs.find(Work.PLANNED).orElseThrow();
        Path folder = results.resolve(Work.PLANNED.name());
        Path fit = folder.resolve("fit/catchgrid");
        Path plan = folder.resolve("plan/catchgrid");
        new Launcher(inputs.root(), 1)
                .run("2g", folder.resolve("fit"), "fit", analysis.toString(), "--out", fit.toString());
        Run run = ours.run(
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
