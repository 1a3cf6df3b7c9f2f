package org.catchgrid.tools.commands.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.results.index.SplitYear;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;

/** Compares models and their indices. */
public final class CompareTool implements Tool {
    static final Parameter<List<Path>> MODELS = Parameter.of(
                    "models",
                    "Analyses or fits",
                    Kind.FITS,
                    "Analysis" + " files, which are fitted, or the folders of finished fits.")
            .needed();

    static final Parameter<Boolean> STEPS = Parameter.of(
                    "steps",
                    "Term by term",
                    Kind.FLAG,
                    "Whether to build the" + " one analysis's formula up a term at a time.")
            .orElse("false");

    static final Parameter<Folds.Scheme> VALIDATION = Parameter.of(
                    "validation",
                    "Cross-validation",
                    Kind.choice(Folds.Scheme.class),
                    "Which records to hold out together: random ones, or blocks of ground, which tests prediction"
                            + " away from the sets.")
            .orElse("random");

    static final Parameter<Integer> FOLDS = Parameter.of(
                    "folds",
                    "Folds",
                    Kind.whole(2, 100),
                    "How many times each" + " model is fitted again, each time with other records held out.")
            .orElse("5");

    static final Parameter<Double> BLOCK_KM = Parameter.of(
            "block-km",
            "Block size (km)",
            Kind.POSITIVE,
            "The side" + " of the blocks. Left out, the largest that gives each fold about four.");

    static final Parameter<List<Path>> OUTSIDE = Parameter.of(
            "outside",
            "Outside indices",
            Kind.FILES,
            "Tables with the columns year and index, to plot and correlate with the others.");

    static final Parameter<Integer> PEEL = Parameter.of(
                    "peel",
                    "Years to peel off",
                    Kind.whole(0, 50),
                    "For a retrospective run: fit each analysis again without its last 1, 2 and up to this many"
                            + " time steps.")
            .orElse("0");

    static final Parameter<String> INDEX = Parameter.of(
                    "index",
                    "Index to compare",
                    Kind.TEXT,
                    "Which index of each model to plot and peel: mean, median, fished, glm, or another"
                            + " of index.csv, such as the blend w0.8.")
            .orElse("mean");
    static final Parameter<Integer> FORECAST = Parameter.of(
                    "forecast",
                    "Steps to forecast",
                    Kind.whole(0, 20),
                    "To score forecasts: fit each model without its last time steps, and predict up to"
                            + " this many ahead.")
            .orElse("0");
    static final Parameter<Integer> ORIGINS = Parameter.of(
            "origins",
            "Cut-offs",
            Kind.whole(1, 50),
            "How many forecasts each model makes, each from one time step earlier."
                    + " Left out, 5, or as many as there is room for.");

    @Override
    public String id() {
        return "compare";
    }

    @Override
    public String title() {
        return "Compare";
    }

    @Override
    public String summary() {
        return "Ranks models, and shows how their indices differ.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                MODELS,
                CommonParameters.OUT,
                STEPS,
                VALIDATION,
                FOLDS,
                BLOCK_KM,
                INDEX,
                PEEL,
                FORECAST,
                ORIGINS,
                OUTSIDE,
                SplitYear.PARAMETER,
                CommonParameters.SEED,
                CommonParameters.THREADS);
    }

    @Override
    public List<Control.Page> pages() {
        return List.of(
                new Control.Page("Compare", List.of(MODELS, STEPS, INDEX, VALIDATION, PEEL)),
                new Control.Page("Cross-validation", List.of(FOLDS, BLOCK_KM)),
                new Control.Page("Forecasts", List.of(FORECAST, ORIGINS)),
                new Control.Page("Outside indices", List.of(OUTSIDE, SplitYear.PARAMETER)));
    }

    @Override
    public void check(Arguments arguments) {
        int models = arguments.get(MODELS).size();
        if (arguments.get(STEPS) && models > 1) {
            throw arguments.fault(
                    STEPS, "One formula is built up at a time, and " + models + " models are given. Give one.");
        }
        if (arguments.find(ORIGINS).isPresent() && arguments.get(FORECAST) == 0) {
            throw arguments.fault(
                    ORIGINS, "This is for scoring forecasts. Give the steps to forecast, or leave this out.");
        }
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        check(arguments);
        ResultFolder results = ResultFolder.of(arguments);
        Notes notes = new Notes();
        Seed seed = new Seed(arguments.get(CommonParameters.SEED));
        List<CandidateModel> given;
        try (Workers workers = CommonParameters.workers(arguments)) {
            given = CandidateModel.read(arguments.get(MODELS), workers, notes, progress.between(0, 0.05));
        }
        List<CandidateModel> candidates = arguments.get(STEPS) ? given.get(0).steps() : given;
        // Whatever can be refused is tried before the wait for the fits.
        ScaledIndices.Outside outside = ScaledIndices.Outside.read(arguments, candidates, notes);
        List<Optional<Folds>> folds = candidates.stream()
                .map(candidate -> Folds.of(candidate.study().records(), arguments, seed.child(3), notes))
                .toList();
        ComparedIndex index = arguments.using(INDEX, () -> ComparedIndex.of(arguments.get(INDEX), candidates));
        List<Optional<ForecastPlan>> forecasts = ForecastPlan.of(candidates, arguments, notes);
        given.forEach(candidate -> arguments.using(PEEL, () -> Retrospective.check(candidate, arguments.get(PEEL))));
        try (Workers workers = CommonParameters.workers(arguments)) {
            List<Progress> pieces = progress.between(0.05, 0.95)
                    .split(candidates.size() + (arguments.get(PEEL) > 0 ? given.size() : 0));
            List<ModelScores> scores = IntStream.range(0, candidates.size())
                    .mapToObj(c -> new ModelScorer(seed, workers, pieces.get(c), index, notes)
                            .score(candidates.get(c), folds.get(c), forecasts.get(c)))
                    .toList();

            List<Retrospective> peeled = IntStream.range(0, arguments.get(PEEL) > 0 ? given.size() : 0)
                    .mapToObj(g -> Retrospective.of(
                            scores.get(scores.size() - given.size() + g),
                            arguments.get(PEEL),
                            new ModelScorer(seed, workers, pieces.get(scores.size() + g), index, notes)))
                    .toList();
            Comparison comparison = new Comparison(
                    Ranking.of(scores, notes),
                    ScaledIndices.of(scores, outside, index.level()),
                    index.name(),
                    peeled,
                    ForecastSkill.of(scores),
                    arguments.get(STEPS),
                    arguments.get(VALIDATION));
            Report.remark().ifPresent(notes::remark);
            results.write(folder -> {
                comparison.writeTables(folder);
                new ComparisonReport(comparison).of(notes).write(folder, workers, progress.between(0.95, 1));
                return folder;
            });
            return new Outcome(
                    results.path(),
                    comparison.converged(),
                    comparison.headline(),
                    notes,
                    List.of(),
                    Optional.of(new Outcome.Exhibit(Report.png(ComparisonReport.MAIN_FIGURE), Report.PAGE)));
        }
    }
}
