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
    private final double patience;

    /** The seconds for one unit of work, and the memory, of CatchGrid and its peer over a row's analyses. */
    private static final class Side {
        private double seconds;
        private long megabytes;
        private boolean agrees = true;
        private boolean stopped;

        void add(double rate, Run run) {
            seconds += 1 / rate;
            megabytes = Math.max(megabytes, run.peakMegabytes());
        }

        String describe(Measure measure) {
            return stopped
                    ? "stopped after " + Measure.seconds(seconds)
                    : measure.describe(1 / seconds) + ", " + megabytes + " MB";
        }

        String timesAsLongAs(Side other) {
            return agrees
                    ? (stopped ? "over " : "") + String.format(Locale.ROOT, "%.1f", seconds / other.seconds)
                    : "not compared: the answers differ";
        }
    }

    Race(Inputs inputs, Path results, int repeats, double patience) {
        this.patience = patience;
        this.inputs = inputs;
        this.results = results;
        ours = new Launcher(inputs.root(), repeats);
    }

    /** Returns the work's row of the table. */
    String row(Work work, boolean withPeer) throws IOException, InterruptedException {
        Optional<Rival> rival = work.analyses().get(0).peer();
        Optional<String> version = rival.isPresent() && withPeer ? rival.get().version(inputs) : Optional.empty();
        Side own = new Side();
        Side theirs = new Side();
        double reporting = 0;
        for (Work.Analysis analysis : work.analyses()) {
            Optional<Path> file = inputs.find(analysis);
            if (file.isEmpty()) {
                return cells(work.name(), "skipped: give --cases and --data", "", "", "");
            }
            Path folder = results.resolve(analysis.name());
            Path out = folder.resolve("catchgrid");
            Run run = ours.run(work.heap(), folder, "fit", file.get().toString(), "--out", out.toString());
            own.add(work.measure().rate(run, Answer.ours(out)), run);
            reporting += Answer.summarised(out, "report");
            System.out.printf(Locale.ROOT, "%s: CatchGrid %.1f s%n", analysis.name(), run.seconds());
            if (version.isPresent()) {
                // Effective draws are known only at a run's end, so a sampler is never stopped.
                double limit = work.measure() == Measure.TIME ? patience * run.seconds() : Double.POSITIVE_INFINITY;
                race(analysis, new Rival.Task(file.get(), out, work.heap(), limit), work.measure(), theirs);
            }
        }
        String ofPeer = version.map(number -> " " + number + ": " + theirs.describe(work.measure()))
                .orElse(withPeer ? " skipped: not installed" : " skipped");
        return cells(
                work.name(),
                own.describe(work.measure()),
                Measure.seconds(reporting),
                rival.map(peer -> peer.name() + ofPeer).orElse(""),
                version.isEmpty() ? "" : theirs.timesAsLongAs(own));
    }

    private void race(Work.Analysis analysis, Rival.Task task, Measure measure, Side theirs)
            throws IOException, InterruptedException {
        Rival peer = analysis.peer().orElseThrow();
        String told;
        try {
            Rival.Finish finish = peer.run(task, inputs, task.fit().resolveSibling("peer"));
            theirs.add(measure.rate(finish.run(), finish.answer()), finish.run());
            theirs.agrees &= finish.agrees();
            told = Measure.seconds(finish.run().seconds()) + "; " + finish.gap();
        } catch (Run.Stopped e) {
            theirs.seconds += task.limit();
            theirs.stopped = true;
            told = "was stopped after " + Measure.seconds(task.limit());
        }
        System.out.println(analysis.name() + ": " + peer.name() + " " + told);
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
