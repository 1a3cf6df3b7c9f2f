package org.catchgrid.tools.commands.assess;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.stock.StockData;
import org.catchgrid.engine.stock.StockDraws;
import org.catchgrid.engine.stock.StockModel;
import org.catchgrid.engine.stock.StockPrior;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.results.index.AnnualIndex;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.results.index.OutsideIndices;
import org.catchgrid.tools.results.index.SplitYear;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;

/** Fits a Schaefer model to each of some indices, to show how the choice among them changes the stock's status. */
public final class AssessTool implements Tool {
    private static final List<String> USUAL = List.of("nominal", "glm", "mean", "median");
    private static final Parameter<List<Path>> SOURCES = Parameter.of(
                    "indices",
                    "Fits or index tables",
                    Kind.FITS,
                    "The results folders of fits, or tables with the columns year and index.")
            .needed();
    private static final Parameter<Path> CATCH = Parameter.of(
                    "catch",
                    "Table of total catch",
                    Kind.FILE,
                    "A table with the columns year and catch: all removals, in every year since fishing began.")
            .needed();
    private static final Parameter<String> COLUMN = Parameter.of(
            "catch-column",
            "Column of catches",
            Kind.TEXT,
            "Needed if the table has several columns beside year, and none is named catch.");
    private static final Parameter<String> UNIT = Parameter.of(
                    "unit",
                    "Unit of the catches",
                    Kind.TEXT,
                    "For labels, such as t. MSY and biomass are in this unit.")
            .orElse("catch units");
    private static final Parameter<List<String>> INDEX = Parameter.of(
            "index",
            "Indices of each fit",
            Kind.WORDS,
            "Which indices of each fit, with commas between. Left out: " + Names.list(USUAL) + ".");
    private static final Parameter<Double> ALPHA = Parameter.of(
                    "h-alpha",
                    "Prior for h: beta's first shape",
                    Kind.between(1, 1e6),
                    "The harvest rate at MSY, h, has a beta prior whose mean is alpha / (alpha + beta)."
                            + " Set it for your species.")
            .orElse("8");
    private static final Parameter<Double> BETA = Parameter.of(
                    "h-beta",
                    "Prior for h: beta's second shape",
                    Kind.between(1, 1e6),
                    "The second shape of the prior for h.")
            .orElse("64");
    private static final Parameter<Double> MSY_MEAN = Parameter.of(
            "msy-mean",
            "Prior for MSY: mean",
            Kind.POSITIVE,
            "MSY has a normal prior, cut at zero, in the units of the catches. Left out, its mean is the mean catch.");
    private static final Parameter<Double> MSY_SD = Parameter.of(
            "msy-sd",
            "Prior for MSY: standard deviation",
            Kind.POSITIVE,
            "The standard deviation of the prior for MSY. Left out, it equals that prior's mean.");

    private static final Parameter<IntervalLevel> INTERVAL = Parameter.of(
            "interval",
            IndexKeys.INTERVAL.label(),
            IntervalLevel.KIND,
            "The level of the intervals, such as 90%. Left out, that of the first fit, or else 95%.");

    static final Parameter<OptionalDouble> POWER = Parameter.of(
                    "hyperstability",
                    "Power of the index, c",
                    givenOrEstimated(0.1, 5),
                    "The index goes as the biomass to this power."
                            + " Below 1 it is hyperstable, and falls more slowly than the stock."
                            + " Give a number, or the word estimate.")
            .orElse("1");
    static final Parameter<OptionalDouble> PROCESS_SD = Parameter.of(
                    "process-error",
                    "Process error (log sd)",
                    givenOrEstimated(0, 1),
                    "The standard deviation of each year's departure from the Schaefer equation, on the"
                            + " log scale, such as 0.1." + " Give a number, or the word estimate.")
            .orElse("0");

    /** Reads a number, or nothing for the word that asks for an estimate. */
    private static Kind<OptionalDouble> givenOrEstimated(double least, double most) {
        return new Kind<>(new Control.Line(), value -> {
            if (Kind.asWord(value.text()).equals("estimate")) {
                return OptionalDouble.empty();
            }
            double number = Numbers.parse(value.text().strip());
            if (!(number >= least && number <= most)) {
                throw new InputException("Give a number from " + Numbers.format(least) + " to " + Numbers.format(most)
                        + ", or the word estimate, in place of '" + value.text() + "'.");
            }
            return OptionalDouble.of(number);
        });
    }

    @Override
    public String id() {
        return "assess";
    }

    @Override
    public String title() {
        return "Assess";
    }

    @Override
    public String summary() {
        return "Fits a Schaefer model to each index, to show how the choice of index changes the stock's status.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                SOURCES,
                CATCH,
                CommonParameters.OUT,
                COLUMN,
                UNIT,
                INDEX,
                ALPHA,
                BETA,
                MSY_MEAN,
                MSY_SD,
                POWER,
                PROCESS_SD,
                INTERVAL,
                FitIndices.UNOBSERVED,
                SplitYear.PARAMETER,
                CommonParameters.SEED,
                CommonParameters.THREADS);
    }

    @Override
    public List<Control.Page> pages() {
        return List.of(
                new Control.Page("Assess", List.of(SOURCES, CATCH, COLUMN, UNIT, ALPHA, BETA)),
                new Control.Page("Indices", List.of(INDEX, INTERVAL, FitIndices.UNOBSERVED, SplitYear.PARAMETER)),
                new Control.Page("Prior for MSY", List.of(MSY_MEAN, MSY_SD)),
                new Control.Page("Stock model", List.of(POWER, PROCESS_SD)));
    }

    @Override
    public void check(Arguments arguments) {
        Notes notes = new Notes();
        Landings landings = landings(arguments, notes);
        read(arguments, notes).indices().forEach(landings::with);
    }

    private static Landings landings(Arguments arguments, Notes notes) {
        return arguments.using(
                CATCH,
                () -> Landings.read(
                        arguments.get(CATCH),
                        arguments.find(COLUMN),
                        arguments.get(UNIT),
                        arguments.get(SplitYear.PARAMETER),
                        notes));
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        ResultFolder results = ResultFolder.of(arguments);
        Notes notes = new Notes();
        Landings landings = landings(arguments, notes);
        Sources sources = read(arguments, notes);
        List<StockData> data = sources.indices().stream().map(landings::with).toList();
        double mean = arguments.find(MSY_MEAN).orElse(data.get(0).meanCatch());
        StockPrior prior = new StockPrior(
                arguments.get(ALPHA),
                arguments.get(BETA),
                new Normal(mean, arguments.find(MSY_SD).orElse(mean)));
        StockModel model = new StockModel(arguments.get(POWER), arguments.get(PROCESS_SD));
        Seed seed = new Seed(arguments.get(CommonParameters.SEED));
        try (Workers workers = CommonParameters.workers(arguments)) {
            List<Progress> shares = progress.between(0, 0.7).split(data.size());
            List<Assessment> assessments = workers.map(
                    data.size(),
                    i -> new Assessment(
                            sources.indices().get(i),
                            data.get(i),
                            model,
                            StockDraws.of(data.get(i), prior, model, seed, shares.get(i)),
                            sources.level()));
            assessments.forEach(assessment -> new AssessmentChecks(assessment, model).warn(notes));
            boolean converged = sources.converged()
                    && assessments.stream().allMatch(one -> one.posterior().converged());
            Report.remark().ifPresent(notes::remark);
            AssessmentReport report = new AssessmentReport(assessments, landings, prior, model, sources.level());
            results.write(folder -> {
                report.writeTables(folder);
                report.report(converged, notes).write(folder, workers, progress.between(0.7, 1));
                return folder;
            });
            return new Outcome(
                    results.path(),
                    converged,
                    report.headline(),
                    notes,
                    List.of(),
                    Optional.of(new Outcome.Exhibit(Report.png(StockFigures.MAIN), Report.PAGE)));
        }
    }

    /** The indices, each under a unique name; whether all their fits converged; and the level of intervals. */
    private record Sources(List<AnnualIndex> indices, boolean converged, IntervalLevel level) {}

    private static Sources read(Arguments arguments, Notes notes) {
        List<Path> paths = arguments.get(SOURCES).stream()
                .map(path -> path.toAbsolutePath().normalize())
                .distinct()
                .toList();
        boolean severalFits = paths.stream().filter(Files::isDirectory).count() > 1;
        SplitYear split = arguments.get(SplitYear.PARAMETER);
        Map<String, AnnualIndex> named = new LinkedHashMap<>();
        boolean converged = true;
        Optional<IntervalLevel> level = arguments.find(INTERVAL);
        for (Path path : paths) {
            List<AnnualIndex> indices;
            if (Files.isDirectory(path)) {
                FitIndices fit = new FitIndices(path, notes);
                CategoryFolders.tellOfSum(path, notes);
                converged &= fit.converged();
                level = level.or(() -> Optional.of(fit.level()));
                List<String> wanted = arguments
                        .find(INDEX)
                        .orElse(USUAL.stream().filter(fit.names()::contains).toList());
                indices = InputException.within(
                        InputFiles.name(path), () -> fit.read(wanted, split, arguments.get(FitIndices.UNOBSERVED)));
            } else {
                indices = OutsideIndices.read(path, split, notes);
            }
            for (AnnualIndex index : indices) {
                String stem =
                        (severalFits && Files.isDirectory(path) ? InputFiles.name(path) + " " : "") + index.name();
                String name = stem;
                for (int copy = 2; named.containsKey(name); copy++) {
                    name = stem + " (" + copy + ")";
                }
                named.put(name, new AnnualIndex(name, index.unit(), index.values()));
            }
        }
        return new Sources(List.copyOf(named.values()), converged, level.orElse(IntervalLevel.USUAL));
    }
}
