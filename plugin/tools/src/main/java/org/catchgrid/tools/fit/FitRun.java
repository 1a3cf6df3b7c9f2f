package org.catchgrid.tools.fit;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.method.FitException;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.analysis.AnalysisFile;
import org.catchgrid.tools.analysis.ModelKeys;
import org.catchgrid.tools.analysis.RecordKeys;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.Outcome;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.model.CatchModel;
import org.catchgrid.tools.model.Families;
import org.catchgrid.tools.output.GroundRaster;
import org.catchgrid.tools.output.Json;
import org.catchgrid.tools.output.MapFrame;
import org.catchgrid.tools.output.ResultFolder;
import org.catchgrid.tools.records.Dropped;
import org.catchgrid.tools.saved.SavedFit;

/** One run of the fit tool, stage by stage. */
final class FitRun {
    private final Arguments analysis;
    private final Seed seed;
    private final Workers workers;
    private final Progress progress;
    private final Notes notes = new Notes();
    private final Dropped dropped = new Dropped();
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private long stageStart = System.nanoTime();

    /**
     * The latest prediction. A sampler asks for one to judge the index by, and its last is of the draws that it
     * returns.
     */
    private List<Surface> surfaces = List.of();

    FitRun(Arguments analysis, Seed seed, Workers workers, Progress progress) {
        this.analysis = analysis;
        this.seed = seed;
        this.workers = workers;
        this.progress = progress;
    }

    Outcome into(ResultFolder results) {
        Study study = Study.read(analysis, dropped, notes, progress.between(0, 0.15));
        MapFrame frame = MapFrame.of(study);
        CatchModel model = CatchModel.of(study, notes);
        Optional<CatchModel> plain = model.withoutFields();
        endStage("prepare");

        Optional<Fit> plainFit = plain.map(other -> fit(
                other,
                new Job(other.models(), seed.child(1), workers, progress.between(0.15, 0.25)),
                "For the glm index only: "));
        endStage("glm");
        Fit fit = fit(
                model,
                new Job(
                        model.models(),
                        posteriors -> predict(model, model.fitted(posteriors)),
                        seed.child(0),
                        workers,
                        progress.between(0.25, 0.6)),
                "");
        Ranges.warnIfMeshIsCoarse(study, fit, notes);
        endStage("fit");

        if (surfaces.isEmpty()) {
            predict(model, fit);
        }
        if (fit.family().scale() instanceof LevelScale.Log) {
            Predictions.warnIfFragile(study, surfaces, notes);
        }
        Predictions.warnIfFlat(study, surfaces, notes);
        Index nominal = Index.nominal(study.records(), fit.family());
        Index glm = Index.of(
                "glm", Predictions.atStandardSet(plain.orElse(model), plainFit.orElse(fit), progress), Surface::mean);
        Index mean = Index.of("mean", surfaces, Surface::mean);
        List<Index> indices = List.of(
                nominal,
                glm,
                mean,
                Index.of("median", surfaces, Surface::median),
                Index.of("fished", surfaces, Surface::subsetMean));
        endStage("predict");

        return write(results, new SavedFit(model, fit, seed.value()), frame, indices);
    }

    private Outcome write(ResultFolder results, SavedFit saved, MapFrame frame, List<Index> indices) {
        progress.report("Writing the results", 0.9);
        Study study = saved.model().study();
        Fit fit = saved.fit();
        List<String> times = study.records().times().labels();
        boolean chance = Families.name(study).predictsChance();
        String unit = chance ? "" : analysis.find(RecordKeys.UNIT).orElse("");
        FitRasters rasters = new FitRasters(
                times, surfaces, new GroundRaster(study.domain().ground(), frame, notes), frame.epsg(), progress);
        List<Outcome.Layer> layers = results.write(folder -> {
            String text = AnalysisFile.text(analysis, results.path());
            Files.writeString(folder.resolve("analysis.toml"), text);
            FitTables.writeIndices(folder, times, indices);
            FitTables.writeParameters(
                    folder,
                    Stream.concat(
                                    fit.estimates().stream(),
                                    Ranges.ellipses(
                                            fit, analysis.get(ModelKeys.METHOD).bayesian())
                                            .stream())
                            .toList());
            DrawTables.write(folder, fit, DrawTables.ofIndex(times, surfaces));
            saved.write(folder, text);
            List<Outcome.Layer> written = rasters.write(folder, fit.family().scale(), chance ? "Chance" : "CPUE", unit);
            endStage("write");
            Files.writeString(folder.resolve("summary.json"), Json.text(FitSummary.of(saved, dropped, notes, seconds)));
            return written;
        });
        return new Outcome(
                results.path(),
                fit.converged(),
                FitTables.headline(study, indices.get(0), indices.get(2), unit),
                notes,
                layers);
    }

    private List<Trace> predict(CatchModel model, Fit fit) {
        surfaces = Predictions.overGround(model, fit, workers, progress.between(0.6, 0.9));
        return DrawTables.ofIndex(model.study().records().times().labels(), surfaces);
    }

    private Fit fit(CatchModel model, Job job, String context) {
        Fit fit;
        try {
            fit = model.fitted(analysis.get(ModelKeys.METHOD).create(analysis).fit(job));
        } catch (FitException e) {
            throw analysis.fault(ModelKeys.FORMULA, context + e.getMessage());
        }
        for (int m = 0; m < fit.models().size(); m++) {
            String where = fit.models().size() == 1
                    ? ""
                    : "In the "
                            + fit.models()
                                    .get(m)
                                    .response()
                                    .predictors()
                                    .get(0)
                                    .part()
                                    .label() + " part: ";
            fit.posteriors().get(m).diagnostics().warnings().forEach(warning -> notes.warn(context + where + warning));
        }
        return fit;
    }

    private void endStage(String name) {
        long now = System.nanoTime();
        seconds.put(name, Math.rint((now - stageStart) / 1e6) / 1e3);
        stageStart = now;
    }
}
