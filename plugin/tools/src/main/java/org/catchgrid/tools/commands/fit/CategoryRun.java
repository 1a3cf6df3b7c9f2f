package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.HeapGuard;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.report.CategoryMapSeries;
import org.catchgrid.tools.present.report.CategoryReport;
import org.catchgrid.tools.present.report.CategoryResults;
import org.catchgrid.tools.present.report.FitResults;
import org.catchgrid.tools.results.index.BycatchPair;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.CategoryModel;
import org.catchgrid.tools.results.model.FieldJoin;
import org.catchgrid.tools.results.model.Fitter;
import org.catchgrid.tools.results.model.MemoryNeed;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.results.search.CategorySearch;
import org.catchgrid.tools.results.search.ModelChoice;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.CategoryStudies;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.Study;

/** The fit of several species or classes: a folder of results for each, and their sum beside those. */
final class CategoryRun {
    private final Arguments analysis;
    private final Seed seed;
    private final Workers workers;
    private final Progress progress;
    private final Notes notes = new Notes();
    private final StageClock clock = new StageClock();

    CategoryRun(Arguments analysis, Seed seed, Workers workers, Progress progress) {
        this.analysis = analysis;
        this.seed = seed;
        this.workers = workers;
        this.progress = progress;
    }

    private void checkKeys() {
        StudyReader.checkTerms(analysis);
        if (analysis.given(CategoryKeys.FACTORS).isPresent()
                && analysis.get(CategoryKeys.JOIN) != CategoryKeys.Join.FACTORS) {
            throw analysis.fault(
                    CategoryKeys.FACTORS,
                    UserMessage.of("The categories are not joined by factors. Remove this, or ")
                            .set(CategoryKeys.JOIN, "\"factors\"")
                            .text("."));
        }
    }

    Outcome into(ResultFolder results, Consumer<ProvisionalFigure> offer) {
        checkKeys();
        List<CategoryStudies.Category> categories =
                CategoryStudies.read(analysis, notes, progress.between(0, 0.05)).all();
        List<String> names =
                categories.stream().map(CategoryStudies.Category::name).toList();
        MapFrame frame = MapFrame.of(categories.get(0).study());
        Coast coast = Coast.of(categories.get(0).study(), notes);
        Optional<BycatchPair> pair = BycatchPair.of(analysis, categories);
        offer.accept(new ProvisionalFigure(
                categories.stream()
                        .collect(Collectors.toMap(CategoryStudies.Category::name, CategoryStudies.Category::study)),
                frame,
                coast));
        clock.end("prepare");

        boolean joined = FieldJoin.asked(analysis);
        List<Progress> pieces = progress.between(joined ? 0.6 : 0.05, 0.9).split(names.size());
        List<FitRun> runs = IntStream.range(0, names.size())
                .mapToObj(c -> new FitRun(
                        categories.get(c).study().analysis(),
                        categories.get(c).notes(),
                        categories.get(c).dropped(),
                        seed.child(1).child(c),
                        workers,
                        pieces.get(c)))
                .toList();
        List<ModelChoice> choices = joined
                ? CategorySearch.choose(categories, workers, progress.between(0.05, 0.2), notes)
                : each(names, c -> runs.get(c).choose(meshed(categories.get(c))));
        clock.end("search");
        List<FitRun.Prepared> prepared = each(names, c -> runs.get(c).prepare(choices.get(c)));
        MemoryNeed.check(prepared.stream().map(FitRun.Prepared::model).toList());
        Optional<CategoryResults.Joint> joint =
                joined ? Optional.of(fitJointly(categories, prepared)) : Optional.empty();
        clock.end("joint_fit");

        return results.write(folder -> {
            categories.forEach(own -> inherit(own.notes()));
            List<CategoryFolders.Entry> folders = CategoryFolders.of(names);
            List<FitResults> findings = each(
                    names,
                    c -> runs.get(c)
                            .finish(
                                    prepared.get(c),
                                    joint.map(own -> own.model().fitOf(c, own.wholes())),
                                    frame,
                                    coast,
                                    results.within(folder, folders.get(c).folder()))
                            .findings());
            clock.end("categories");
            gather(categories);
            CategoryFolders.write(folder, names);
            progress.report("Adding up the categories", 0.9);
            CategoryResults all = CategoryResults.of(names, findings, joint, pair, workers, progress);
            clock.end("predict");
            return write(folder, results.path(), all, frame, coast);
        });
    }

    private Study meshed(CategoryStudies.Category category) {
        return StudyReader.meshed(category.study(), category.notes(), progress.between(0.05, 0.05));
    }

    /** Works on the categories in parallel, and says which one any fault is in. */
    private <T> List<T> each(List<String> names, IntFunction<T> work) {
        return workers.map(names.size(), c -> InputException.about(names.get(c), () -> work.apply(c)));
    }

    private CategoryResults.Joint fitJointly(
            List<CategoryStudies.Category> categories, List<FitRun.Prepared> prepared) {
        List<String> names =
                categories.stream().map(CategoryStudies.Category::name).toList();
        List<CatchModel> models = prepared.stream().map(FitRun.Prepared::model).toList();
        Fitter fitter = Fitter.of(analysis, notes);
        if (models.stream().anyMatch(CatchModel::hasFurtherLikelihoods)) {
            throw analysis.fault(
                    CategoryKeys.JOIN,
                    "Categories cannot be joined while each has several likelihoods of its own, as with"
                            + " layers of different families or preferential sampling. Fit them apart.");
        }
        CategoryModel model = new CategoryModel(names, models, workers, progress);
        if (model.fields().isEmpty() && analysis.get(CategoryKeys.JOIN) != CategoryKeys.Join.HYPERPARAMETERS) {
            throw analysis.fault(
                    CategoryKeys.JOIN,
                    "The model has no field to join. Add matern() or car() to the formula, or fit the"
                            + " categories apart.");
        }
        notes.remark("The categories (" + Names.list(names)
                + ") were fitted together. The likelihood, the criteria and the method's checks"
                + " are those of the whole.");
        Progress still = progress.between(0.6, 0.6);
        Function<List<Posterior>, List<Trace>> watched = wholes -> IntStream.range(0, names.size())
                .boxed()
                .flatMap(c -> DrawTables.ofIndex(
                                models.get(c).study().records().times().labels(),
                                Indices.meanDraws(models.get(c), model.fitOf(c, wholes), workers, still))
                        .stream()
                        .map(trace -> new Trace(JointModel.labelled(names.get(c), trace.name()), trace.draws())))
                .toList();
        return new CategoryResults.Joint(
                model,
                fitter.fit(
                        analysis,
                        new Job(
                                List.of(),
                                watched,
                                seed.child(0),
                                workers,
                                progress.between(0.2, 0.6),
                                model.joints())));
    }

    /** A category's folder must stand by itself, so it repeats what was found of all. */
    private void inherit(Notes own) {
        notes.gradedWarnings().forEach(warning -> own.warn(warning.grade(), warning.message()));
        notes.remarkMessages().forEach(own::remark);
    }

    /**
     * Takes over the categories' warnings, each once and with the names of those it concerns, and the remarks that all
     * share.
     */
    private void gather(List<CategoryStudies.Category> categories) {
        notes.gatherWarnings(
                categories.stream().map(CategoryStudies.Category::name).toList(),
                categories.stream().map(CategoryStudies.Category::notes).toList());
        categories.get(0).notes().remarkMessages().stream()
                .filter(remark -> categories.stream()
                        .allMatch(other -> other.notes().remarks().contains(remark.toString())))
                .forEach(notes::remark);
    }

    private Outcome write(Path folder, Path destination, CategoryResults findings, MapFrame frame, Coast coast)
            throws IOException {
        progress.report("Writing the results", 0.95);
        String text = AnalysisFile.text(analysis, destination);
        Files.writeString(folder.resolve("analysis.toml"), text);
        CategoryTables.write(folder, findings);
        GridRaster raster = new GridRaster(findings.study().domain().ground(), frame, notes);
        List<CategoryMapSeries> maps = CategoryMapSeries.of(findings);
        List<Outcome.Layer> layers = CategoryRasters.write(
                new RasterFolder(folder, raster, frame.epsg(), progress), maps, findings.study(), frame, workers);
        clock.end("write");
        if (analysis.get(DomainKeys.REPORT)) {
            Optional<Report> written = ResultFolder.extra(folder, progress.between(0.97, 1), guard -> {
                GridRaster page = raster.forPage();
                Report report = new CategoryReport(
                                findings,
                                page,
                                coast.around(page.grid().extent(), page.grid().crs()))
                        .report(maps, notes, text);
                report.write(folder, workers, guard);
                return report;
            });
            if (written.isEmpty()) {
                notes.warn(
                        Notes.Grade.MINOR,
                        "The report of all the categories was left out, since it needs more than "
                                + HeapGuard.allowance()
                                + ". The other results are whole. For the report, give Java more with -Xmx.");
            }
            clock.end("report");
        }
        Files.writeString(
                folder.resolve("summary.json"),
                Json.text(CategorySummary.of(findings, seed.value(), notes, clock.seconds())));
        return new Outcome(
                destination,
                findings.converged(),
                CategoryTables.headline(findings, notes),
                notes,
                layers,
                Optional.of(new Outcome.Exhibit(Report.png(CategoryReport.MAIN_FIGURE), Report.PAGE))
                        .filter(exhibit -> Files.exists(folder.resolve(Report.PAGE))));
    }
}
