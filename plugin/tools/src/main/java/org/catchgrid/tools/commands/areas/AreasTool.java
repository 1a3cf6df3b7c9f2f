package org.catchgrid.tools.commands.areas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.ChosenFits;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IndexWeighting;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.SharedKinds;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.domain.Region;

/** Gives a saved fit's CPUE, share of the total and change for each of some polygons. */
public final class AreasTool implements Tool {
    private static final Parameter<LayerSource> POLYGONS = Parameter.of(
                    "polygons",
                    "Areas",
                    SharedKinds.layer(Control.Shape.POLYGONS),
                    "Polygons, such as management areas, in any coordinate system. They may overlap.")
            .needed();
    private static final Parameter<String> NAME = PublishableFit.nameOf(POLYGONS);

    @Override
    public String id() {
        return "areas";
    }

    @Override
    public String title() {
        return "Areas";
    }

    @Override
    public String summary() {
        return "Gives each area's mean CPUE, share of the total and chance of a decline, from a saved fit.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                CommonParameters.FIT,
                POLYGONS,
                NAME,
                CommonParameters.OUT,
                ChosenFits.CATEGORIES,
                PublishableFit.BEFORE,
                PublishableFit.AFTER,
                PublishableFit.MIN_VESSELS,
                PublishableFit.LAND,
                PublishableFit.LAYER,
                PublishableFit.CRS,
                CommonParameters.THREADS);
    }

    @Override
    public List<Control.Page> pages() {
        return List.of(new Control.Page(
                "Areas",
                List.of(
                        CommonParameters.FIT,
                        POLYGONS,
                        NAME,
                        ChosenFits.CATEGORIES,
                        PublishableFit.BEFORE,
                        PublishableFit.AFTER)));
    }

    @Override
    public void check(Arguments arguments) {
        ChosenFits.chosen(arguments);
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        ResultFolder results = ResultFolder.of(arguments);
        Notes notes = new Notes();
        progress.report("Reading the fit", 0);
        ChosenFits fits = new ChosenFits(arguments, notes);
        PublishableFit fit = fits.first();
        Optional<IndexPlan.Change> change = fit.change();
        progress.report("Laying the areas over the ground", 0.1);
        List<Region> regions = fit.regions(POLYGONS, NAME, notes);
        List<ManagementArea> areas = arguments.using(POLYGONS, () -> ManagementArea.of(fit, regions, notes, progress));
        try (Workers workers = CommonParameters.workers(arguments)) {
            List<AreaTables> each = new AreaTabulator(fits, areas, change, workers).tables(progress.between(0.3, 0.9));
            if (fit.study().analysis().get(IndexKeys.WEIGHTS) == IndexWeighting.OfCells.EQUAL) {
                notes.remark("Areas weigh their ground by km²."
                        + " The fit's index weighs its cells equally, so they do not add up to it.");
            }
            Report.remark().ifPresent(notes::remark);
            AreaReport report = new AreaReport(each, fits, notes);
            List<Outcome.Layer> layers = results.write(folder -> {
                AreaTables.write(folder, each);
                List<Outcome.Layer> written = new ArrayList<>();
                for (AreaTables tables : each) {
                    written.addAll(new AreaLayers(tables, fit, notes).write(folder, written.isEmpty()));
                }
                report.report().write(folder, workers, progress.between(0.9, 1));
                return written;
            });
            List<String> lines = new ArrayList<>(List.of(new AxisLabels(fit.study()).cpue()
                    + each.get(0)
                            .periods()
                            .map(periods -> "; change: " + periods)
                            .orElse("")));
            for (AreaTables tables : each) {
                lines.add("");
                lines.addAll(tables.lines());
            }
            return new Outcome(
                    results.path(),
                    fits.converged(),
                    lines,
                    notes,
                    layers,
                    Optional.of(new Outcome.Exhibit(Report.png(report.mainFigure()), Report.PAGE)));
        }
    }
}
