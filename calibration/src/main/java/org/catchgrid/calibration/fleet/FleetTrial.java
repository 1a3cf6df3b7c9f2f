package org.catchgrid.calibration.fleet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Simulates fisheries, estimates each one's index by each method, and prints a Markdown table of the errors. */
@Command(name = "fleet-trial", showDefaultValues = true, sortOptions = false)
public final class FleetTrial {
    @Option(names = "--histories", split = ",", description = "The histories to simulate.")
    private List<History> histories = List.of(History.values());

    @Option(names = "--methods", split = ",", description = "The methods to score.")
    private List<IndexMethod> methods = List.of(IndexMethod.AUTOMATIC, IndexMethod.NOMINAL, IndexMethod.SDMTMB);

    @Option(names = "--seeds", description = "How many fisheries of each history.")
    private int seeds = 10;

    @Option(names = "--first-seed", description = "The seed of the first.")
    private int firstSeed = 1;

    @Option(names = "--sdmtmb-seeds", description = "How many of them sdmTMB fits too, if it is installed.")
    private int sdmTmbSeeds = 2;

    @Option(names = "--out", description = "The folder that keeps each fishery's files and results.")
    private Path out = Path.of("calibration", "target", "fleets");

    @Option(names = "--help", usageHelp = true, description = "Lists these options.")
    private boolean help;

    private FleetTrial() {}

    /** Runs the trial. The table goes to standard output, and a line for each fit to standard error. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        FleetTrial trial = new FleetTrial();
        CommandLine command = new CommandLine(trial).setCaseInsensitiveEnumValuesAllowed(true);
        command.parseArgs(arguments);
        if (trial.help) {
            command.usage(System.out);
        } else {
            System.out.print(trial.run().markdown());
        }
    }

    private TrialTable run() throws IOException, InterruptedException {
        if (methods.contains(IndexMethod.SDMTMB) && sdmTmbSeeds > 0 && !SdmTmbFit.isInstalled()) {
            System.err.println("sdmTMB is left out, since R or its package sdmTMB is not installed.");
            sdmTmbSeeds = 0;
        }
        Files.createDirectories(out);
        TrialTable table = new TrialTable();
        for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
            for (History history : histories) {
                FleetFishery fishery = new FleetFishery(history, seed);
                Path folder = out.toAbsolutePath().resolve(history + "-" + seed);
                FisheryFiles.write(fishery, folder);
                for (IndexMethod method : methods) {
                    if (method != IndexMethod.SDMTMB || seed < firstSeed + sdmTmbSeeds) {
                        table.add(history, seed, method, score(method, fishery, folder));
                    }
                }
            }
        }
        table.write(out.resolve("scores.csv"));
        return table;
    }

    /** Returns null if the method fails, so that the table counts the failure and a long trial is not lost to it. */
    private static @Nullable IndexScore score(IndexMethod method, FleetFishery fishery, Path folder)
            throws InterruptedException {
        long start = System.nanoTime();
        try {
            EstimatedIndex index = switch (method) {
                case AUTOMATIC ->
                    AutomaticFit.run(folder.resolve(FisheryFiles.ANALYSIS), folder.resolve(method.toString()));
                case PREFERENTIAL ->
                    AutomaticFit.run(folder.resolve(FisheryFiles.PREFERENTIAL), folder.resolve(method.toString()));
                case NOMINAL -> EstimatedIndex.nominal(fishery.tows());
                case SDMTMB -> SdmTmbFit.run(folder);
            };
            IndexScore score = IndexScore.of(index, fishery.trueIndex());
            System.err.printf(
                    Locale.ROOT,
                    "%s, %s: error %.3f, fall %.0f%% for a true %.0f%%, level %.2f, coverage %.0f%%, %.0f s%s%n",
                    folder.getFileName(),
                    method,
                    score.error(),
                    100 * IndexScore.fall(index.estimate()),
                    100 * IndexScore.fall(fishery.trueIndex()),
                    Math.exp(score.logLevel()),
                    100 * score.coverage(),
                    (System.nanoTime() - start) / 1e9,
                    score.converged() ? "" : ", not converged");
            return score;
        } catch (IOException | RuntimeException failure) {
            System.err.println(folder.getFileName() + ", " + method + " failed: " + failure);
            return null;
        }
    }
}
