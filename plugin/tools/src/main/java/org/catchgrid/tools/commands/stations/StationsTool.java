package org.catchgrid.tools.commands.stations;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.method.FitException;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.ChosenFits;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;

/** Plans a survey from a saved fit. */
public final class StationsTool implements Tool {
    @Override
    public String id() {
        return "stations";
    }

    @Override
    public String title() {
        return "Plan stations";
    }

    @Override
    public String summary() {
        return "Chooses the survey stations that most lower the variance of a fit's index or map.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>();
        pages().forEach(page -> all.addAll(page.parameters()));
        all.add(2, CommonParameters.OUT);
        return all;
    }

    @Override
    public List<Control.Page> pages() {
        return StationKeys.PAGES;
    }

    @Override
    public void check(Arguments arguments) {
        StationKeys.refuseIdle(arguments);
        SurveyCategories.weights(arguments);
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        check(arguments);
        ResultFolder results = ResultFolder.of(arguments);
        Notes notes = new Notes();
        progress.report("Reading the fit", 0);
        ChosenFits fits = new ChosenFits(arguments, notes);
        PublishableFit fit = fits.first();
        SurveySites surveySites =
                SurveySites.read(arguments, fit.study().domain().ground(), notes);
        SiteOverlays overlays = new SiteOverlays(fit, fit.globe().place(surveySites.sites()), notes);
        StationConstraints constraints = StationConstraints.read(overlays, surveySites, notes);
        int count = arguments.find(StationKeys.COUNT).orElse(surveySites.scored().length);
        constraints.check(arguments, count);
        try (Workers workers = CommonParameters.workers(arguments)) {
            progress.report("Working out what a station would tell", 0.05);
            long start = System.nanoTime();
            SurveyCategories categories = SurveyCategories.of(
                    fits,
                    SurveyCategories.weights(arguments),
                    surveySites,
                    overlays.degrees(),
                    progress.between(0.05, 0.1));
            SurveyInputs survey = new SurveyInputs(fit, surveySites, constraints, categories);
            SurveyPlan plan = survey.random()
                    ? SurveyPlan.random(arguments, count, categories, constraints.rules(), workers, progress)
                    : SurveyPlan.optimal(arguments, count, categories, constraints.rules(), progress.between(0.1, 0.6));
            double seconds = (System.nanoTime() - start) / 1e9;
            DesignComparison comparison = DesignComparison.of(survey, plan, workers, progress.between(0.6, 0.9));
            PlanWarnings.raise(survey, plan, comparison, notes);
            Report.remark().ifPresent(notes::remark);
            StationFiles files = new StationFiles(survey, plan);
            StationMaps maps = new StationMaps(survey, plan, notes);
            StationReport report = new StationReport(survey, plan, comparison);
            List<Outcome.Layer> layers = results.write(folder -> {
                List<Outcome.Layer> written = new ArrayList<>(List.of(files.write(folder)));
                written.addAll(maps.write(folder));
                report.write(folder, files.table(), maps, notes, workers, progress.between(0.9, 1));
                Files.writeString(
                        folder.resolve("summary.json"),
                        Json.text(PlanSummary.of(survey, plan, comparison, notes, seconds)));
                return written;
            });
            return new Outcome(
                    results.path(),
                    categories.converged(),
                    report.headline(),
                    notes,
                    layers,
                    Optional.of(new Outcome.Exhibit(Report.png(StationMaps.MAIN), Report.PAGE)));
        } catch (FitException e) {
            throw arguments.fault(CommonParameters.FIT, String.valueOf(e.getMessage()));
        }
    }
}
