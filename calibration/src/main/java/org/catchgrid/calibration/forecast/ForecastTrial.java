package org.catchgrid.calibration.forecast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Fitter;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Counts how often the automatic model's 95% intervals hold the true index in years without records. */
@Command(name = "forecast-trial", showDefaultValues = true, sortOptions = false)
public final class ForecastTrial {
    private static final double LEAST_COVERAGE = 0.90;
    private static final double GREATEST_COVERAGE = 0.99;
    private static final int[] SCORED = {
        GappedSurvey.LAST, GappedSurvey.MISSED, GappedSurvey.LAST + 1, GappedSurvey.LAST + 2
    };

    @Option(names = "--paths", split = ",", description = "How the stock's level moves.")
    private List<LevelPath> paths = List.of(LevelPath.values());

    @Option(names = "--surveys", description = "How many surveys of each.")
    private int surveys = 200;

    @Option(names = "--method", description = "The method of fitting.")
    private String method = "laplace";

    @Option(names = "--out", description = "The folder for the files of the survey that is being fitted.")
    private Path out = Path.of("calibration", "target", "forecasts");

    @Option(names = "--help", usageHelp = true, description = "Lists these options.")
    private boolean help;

    private ForecastTrial() {}

    /**
     * Prints a Markdown table.
     *
     * @throws IllegalStateException if a random walk, which the model assumes, is covered less than 90% or more than
     *     99% of the time
     */
    public static void main(String[] arguments) throws IOException {
        ForecastTrial trial = new ForecastTrial();
        CommandLine command = new CommandLine(trial).setCaseInsensitiveEnumValuesAllowed(true);
        command.parseArgs(arguments);
        if (trial.help) {
            command.usage(System.out);
        } else {
            trial.run();
        }
    }

    private void run() throws IOException {
        Files.createDirectories(out);
        System.out.println(
                "| Level | Last survey | Filled | One year ahead | Two years ahead |\n" + "|---".repeat(5) + "|");
        boolean calibrated = true;
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            for (LevelPath path : paths) {
                double[] coverage = new double[SCORED.length];
                for (int survey = 0; survey < surveys; survey++) {
                    Vectors.add(
                            coverage,
                            1,
                            held(
                                    path,
                                    new Seed(1)
                                            .child(List.of(LevelPath.values()).indexOf(path))
                                            .child(survey),
                                    workers));
                }
                double[] shares =
                        Arrays.stream(coverage).map(count -> count / surveys).toArray();
                System.out.println(Arrays.stream(shares)
                        .mapToObj(share -> String.format(Locale.ROOT, "%.1f", 100 * share))
                        .collect(Collectors.joining(" | ", "| " + Kind.word(path) + " | ", " |")));
                calibrated &= path != LevelPath.WALK
                        || Arrays.stream(shares)
                                .allMatch(share -> share >= LEAST_COVERAGE && share <= GREATEST_COVERAGE);
            }
        }
        if (!calibrated) {
            throw new IllegalStateException("The intervals of a random walk are not calibrated.");
        }
    }

    /** Simulates and fits one survey. Returns 1 for each scored year whose interval held the truth, and otherwise 0. */
    private double[] held(LevelPath path, Seed seed, Workers workers) throws IOException {
        GappedSurvey survey = new GappedSurvey(
                new ShiftingStock(path, GappedSurvey.YEARS, seed.child(0).generator()));
        Notes notes = new Notes();
        Arguments analysis =
                AnalysisFile.read(survey.write(out, method, seed.child(1).generator()));
        Study study = StudyReader.read(analysis, new DroppedRecords(), notes, Progress.NONE);
        CatchModel model = CatchModel.of(study, notes);
        Fit fit = Fitter.of(analysis, notes)
                .fit(model, new Job(model.models(), seed.child(2), workers, Progress.NONE), "");
        double[][] draws = Indices.meanDraws(model, fit, workers, Progress.NONE);
        return Arrays.stream(SCORED)
                .mapToDouble(year -> {
                    Summary interval = Summary.of(draws[year]);
                    double truth = survey.trueIndex(year);
                    return interval.lower() <= truth && truth <= interval.upper() ? 1 : 0;
                })
                .toArray();
    }
}
