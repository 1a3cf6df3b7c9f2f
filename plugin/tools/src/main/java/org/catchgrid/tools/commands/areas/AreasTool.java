package org.catchgrid.tools.commands.areas;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IndexWeighting;
import org.catchgrid.tools.study.analysis.IntervalLevel;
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
                "Areas", List.of(CommonParameters.FIT, POLYGONS, NAME, PublishableFit.BEFORE, PublishableFit.AFTER)));
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        ResultFolder results = ResultFolder.of(arguments);
        Notes notes = new Notes();
        progress.report("Reading the fit", 0);
        PublishableFit fit = PublishableFit.of(arguments, notes);
        Optional<IndexPlan.Change> change = fit.change();
        progress.report("Laying the areas over the ground", 0.1);
        List<Region> regions = fit.regions(POLYGONS, NAME, notes);
        List<ManagementArea> areas = arguments.using(POLYGONS, () -> ManagementArea.of(fit, regions, notes, progress));
        try (Workers workers = CommonParameters.workers(arguments)) {
            Iterator<AreaFigures> fitted = AreaFigures.of(
                            fit,
                            areas.stream().filter(ManagementArea::hasGround).toList(),
                            change,
                            workers,
                            progress.between(0.3, 0.9))
                    .iterator();
            AreaTables tables = new AreaTables(
                    areas.stream()
                            .map(area -> area.hasGround()
                                    ? fitted.next()
                                    : AreaFigures.blank(area, fit.times().size()))
                            .toList(),
                    fit.times(),
                    fit.study().records().lastWholeStep(),
                    change,
                    IntervalLevel.of(fit.study().analysis()));
            remark(fit, tables, notes);
            List<Outcome.Layer> layers = results.write(folder -> {
                tables.write(folder);
                List<Outcome.Layer> written = new AreaLayers(tables, fit, notes).write(folder);
                new AreaReport(tables, fit, notes).report().write(folder, workers, progress.between(0.9, 1));
                return written;
            });
            String heading = new AxisLabels(fit.study()).cpue()
                    + tables.periods().map(periods -> "; change: " + periods).orElse("");
            return new Outcome(
                    results.path(),
                    fit.converged(),
                    Stream.concat(Stream.of(heading, ""), tables.lines().stream())
                            .toList(),
                    notes,
                    layers,
                    Optional.of(new Outcome.Exhibit(Report.png(AreaReport.MAIN), Report.PAGE)));
        }
    }

    private static void remark(PublishableFit fit, AreaTables tables, Notes notes) {
        long withheld = tables.all().stream()
                .flatMap(figures -> figures.steps().stream())
                .filter(AreaFigures.Step::withheld)
                .count();
        if (fit.privacy().applies()) {
            notes.remark("Figures that rest on " + fit.privacy().limit()
                    + ", or would give such a figure away, are withheld: " + withheld + " of "
                    + tables.fitted().size() * fit.times().size() + ".");
        }
        CatchModel model = fit.saved().model();
        if (tables.fitted().size() > 1 && fit.times().size() > 1 && !model.hasLocalTrends()) {
            notes.warn("This fit has one pattern over the ground for all years, so its areas share much the same trend"
                    + " whatever the records say. To let them differ,"
                    + " fit a pattern that changes, such as car(years = 4).");
        }
        if (fit.study().analysis().get(IndexKeys.WEIGHTS) == IndexWeighting.OfCells.EQUAL) {
            notes.remark("Areas weigh their ground by km²."
                    + " The fit's index weighs its cells equally, so they do not add up to it.");
        }
        Report.remark().ifPresent(notes::remark);
    }
}
