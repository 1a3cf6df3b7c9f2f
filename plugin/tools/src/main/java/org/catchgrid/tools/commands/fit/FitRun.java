package org.catchgrid.tools.commands.fit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.HeapGuard;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.explore.MapCatalogue;
import org.catchgrid.tools.present.report.FitReport;
import org.catchgrid.tools.present.report.FitResults;
import org.catchgrid.tools.results.diagnose.CovariateScreening;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;
import org.catchgrid.tools.results.diagnose.InformationCriteria;
import org.catchgrid.tools.results.diagnose.ResidualLayer;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.IndexLevel;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.index.IndexWarnings;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.index.OrdinaryIndex;
import org.catchgrid.tools.results.index.PredictedSurfaces;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.CatchabilityScenario;
import org.catchgrid.tools.results.model.Fitter;
import org.catchgrid.tools.results.model.MemoryNeed;
import org.catchgrid.tools.results.model.RecordedChoices;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.output.ParallelWrites;
import org.catchgrid.tools.results.output.RejectedRecords;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.results.search.MeshCheck;
import org.catchgrid.tools.results.search.ModelChoice;
import org.catchgrid.tools.results.search.ModelSearch;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.CandidateColumns;
import org.catchgrid.tools.study.records.DroppedRecords;

/** The fit of one species or class, stage by stage. */
final class FitRun {
    private final Arguments analysis;
    private final Seed seed;
    private final Workers workers;
    private final Progress progress;
    private final Notes notes;
    private final DroppedRecords dropped;
    private final StageClock clock = new StageClock();

    /** A model that is ready to fit, with all that could be found wrong before the wait. */
    record Prepared(
            ModelChoice choice,
            CatchModel model,
            IndexPlan plan,
            Optional<CatchModel> plain,
            CandidateColumns candidates) {}

    /** What was found, and what was written of it. Its maps are no longer held. */
    record Finished(FitResults findings, Outcome outcome) {}

    /** Takes the notes and the dropped records, which the reading of the layers begins. */
    FitRun(Arguments analysis, Notes notes, DroppedRecords dropped, Seed seed, Workers workers, Progress progress) {
        this.analysis = analysis;
        this.notes = notes;
        this.dropped = dropped;
        this.seed = seed;
        this.workers = workers;
        this.progress = progress;
    }

    Outcome into(ResultFolder results, Consumer<ProvisionalFigure> offer) {
        Study read = StudyReader.read(analysis, dropped, notes, progress.between(0, 0.05));
        MapFrame frame = MapFrame.of(read);
        Coast coast = Coast.of(read, notes);
        offer.accept(new ProvisionalFigure(Map.of("", read), frame, coast));
        clock.end("prepare");
        return finish(prepare(choose(read)), Optional.empty(), frame, coast, results)
                .outcome();
    }

    ModelChoice choose(Study read) {
        clock.resume();
        ModelChoice choice = ModelSearch.choose(read, workers, progress.between(0.05, 0.3), notes);
        clock.end("search");
        return choice;
    }

    Prepared prepare(ModelChoice choice) {
        clock.resume();
        CatchModel model = CatchModel.of(choice.study(), notes);
        MemoryNeed.check(model);
        Prepared prepared = new Prepared(
                choice,
                model,
                IndexPlan.of(model, notes),
                model.withoutFields(),
                CandidateColumns.of(analysis, model.study().records(), dropped));
        clock.end("prepare");
        return prepared;
    }

    /**
     * Fits, predicts, checks and writes.
     *
     * @param joint the model's fit, if it has been fitted together with others
     */
    Finished finish(Prepared prepared, Optional<Fit> joint, MapFrame frame, Coast coast, ResultFolder results) {
        clock.resume();
        ModelChoice choice = prepared.choice();
        CatchModel model = prepared.model();
        Study study = model.study();
        IndexPlan plan = prepared.plan();

        Fitter fitter = Fitter.of(analysis, notes);
        Optional<Indices> glm = prepared.plain()
                .map(other -> new Indices(
                        other,
                        fitter.aside()
                                .withoutChains()
                                .fit(
                                        other,
                                        new Job(other.models(), seed.child(1), workers, progress.between(0.3, 0.33)),
                                        "For the glm index only: "),
                        plan,
                        workers,
                        progress.between(0.55, 0.55)));
        clock.end("glm");
        List<String> times = study.records().times().labels();
        Function<List<Posterior>, List<Trace>> watched = posteriors -> DrawTables.ofIndex(
                times, Indices.meanDraws(model, model.fitted(posteriors), workers, progress.between(0.55, 0.55)));
        joint.ifPresent(own -> fitter.tell(own, ""));
        Fit fit = joint.orElseGet(() -> fitter.fit(
                model, new Job(model.models(), watched, seed.child(0), workers, progress.between(0.33, 0.55)), ""));
        MaternRanges.doubtOfMesh(study, fit)
                .filter(doubt -> !choice.meshTried())
                .ifPresent(doubt -> MeshCheck.tell(study, doubt, workers, progress.between(0.55, 0.55), notes));
        clock.end("fit");
        try (PredictedSurfaces surfaces = new PredictedSurfaces(times.size(), plan.weights().length)) {
            Indices indices = new Indices(model, fit, plan, workers, progress.between(0.55, 0.8));
            FitResults findings = examine(indices, glm, surfaces, choice);
            CovariateScreening screening = CovariateScreening.of(prepared.candidates(), model, findings.checks());
            screening.remark(notes);
            clock.end("screen");
            return new Finished(findings, write(results, findings, screening, frame, coast));
        }
    }

    /** Predicts and checks. With no field, the model is its own glm. */
    private FitResults examine(
            Indices indices, Optional<Indices> plain, PredictedSurfaces surfaces, ModelChoice choice) {
        CatchModel model = indices.model();
        Fit fit = indices.fit();
        Indices rest = new Indices(model, fit, indices.plan(), workers, progress.between(0.8, 0.8));
        Function<CatchabilityScenario, Index> glm =
                scenario -> plain.orElse(rest).standardSet("glm", scenario);
        Indices.Forecast own = indices.forecast(glm.apply(model.designs().main()), surfaces);
        Indices.Forecast forecast = OrdinaryIndex.of(
                        model,
                        indices.plan(),
                        Fitter.of(analysis, notes),
                        seed.child(0),
                        workers,
                        progress.between(0.8, 0.8))
                .map(own::plus)
                .orElse(own);
        boolean estimable = IndexWarnings.warn(model, indices.plan(), forecast, notes);
        List<IndexLevel> byLevel = rest.byLevel(forecast, glm);
        Optional<double[]> decline = indices.plan().change().map(rest::chanceOfDecline);
        clock.end("predict");

        progress.report("Checking the fit", 0.8);
        FitDiagnostics checks = FitDiagnostics.of(model, fit, seed.child(2), workers, notes, progress);
        checks.warn(model, notes);
        checks.regions().warn(indices.plan().weights(), forecast.surfaces(), notes);
        clock.end("check");
        return new FitResults(
                model, fit, indices.plan(), forecast, byLevel, decline, checks, choice, fit.converged() && estimable);
    }

    private Outcome write(
            ResultFolder results, FitResults findings, CovariateScreening screening, MapFrame frame, Coast coast) {
        progress.report("Writing the results", 0.9);
        Study study = findings.study();
        Fit fit = findings.fit();
        GridRaster raster = new GridRaster(study.domain().ground(), frame, notes);
        InformationCriteria criteria = InformationCriteria.of(
                fit, analysis.get(ModelKeys.METHOD), study.records().size());
        List<Trace> traces = Stream.concat(
                        fit.traces().stream(),
                        DrawTables.ofIndex(findings.times(), findings.forecast().meanDraws()).stream())
                .toList();
        boolean reported = analysis.get(DomainKeys.REPORT);
        FitRasters rasters = new FitRasters(findings, raster, frame.epsg(), workers, progress);
        List<Outcome.Layer> layers = results.write(folder -> {
            String text = AnalysisFile.text(RecordedChoices.of(findings.model()), results.path());
            Files.writeString(folder.resolve("analysis.toml"), text);
            List<Outcome.Layer> written = new ArrayList<>();
            ParallelWrites.all(
                    workers,
                    () -> written.addAll(rasters.write(folder)),
                    () -> FitTables.write(folder, findings),
                    () -> screening.write(folder),
                    () -> DrawTables.write(folder, fit, traces),
                    () -> new SavedFit(findings.model(), fit, seed.value(), coast).write(folder, text));
            MapCatalogue.write(folder, study, frame, written, rasters.kinds());
            written.addAll(RejectedRecords.write(folder, dropped, frame));
            clock.end("write");
            if (reported) {
                Report.remark().ifPresent(notes::remark);
                FitReport.Run run = new FitReport.Run(seed.value(), criteria, traces, screening, dropped, notes, text);
                report(folder, findings, frame, () -> FitReport.of(findings, raster.forPage(), coast, run, workers))
                        .ifPresent(residuals -> written.add(0, residuals));
                clock.end("report");
            }
            Files.writeString(
                    folder.resolve("summary.json"),
                    Json.text(FitSummary.of(findings, criteria, seed.value(), dropped, notes, clock.seconds())));
            return written;
        });
        return new Outcome(
                results.path(),
                findings.converged(),
                FitTables.headline(findings, notes),
                notes,
                layers,
                Optional.of(new Outcome.Exhibit(Report.png(FitReport.MAIN_FIGURE), Report.PAGE))
                        .filter(exhibit -> Files.exists(results.path().resolve(Report.PAGE))));
    }

    /** Writes the report and returns the layer of residuals. A fit that may have taken hours is not lost for them. */
    private Optional<Outcome.Layer> report(Path folder, FitResults findings, MapFrame frame, Supplier<Report> report) {
        Optional<Outcome.Layer> residuals = ResultFolder.extra(folder, progress.between(0.92, 1), guard -> {
            List<Outcome.Layer> written = new ArrayList<>();
            ParallelWrites.all(
                    workers,
                    () -> report.get().write(folder, workers, guard),
                    () -> written.add(ResidualLayer.write(folder, findings.study(), findings.checks(), frame)));
            return written.get(0);
        });
        if (residuals.isEmpty()) {
            notes.warn(
                    Notes.Grade.MINOR,
                    "The report and the layer of residuals were left out, since they need more than "
                            + HeapGuard.allowance()
                            + ". The other results are whole. For the report, give Java more with"
                            + " -Xmx.");
        }
        return residuals;
    }
}
