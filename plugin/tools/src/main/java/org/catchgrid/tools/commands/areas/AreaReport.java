package org.catchgrid.tools.commands.areas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.present.report.FitReport;
import org.catchgrid.tools.present.report.SharedSeries;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.saved.ChosenFits;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.CategoryKeys;

/**
 * The report of the areas tool.
 *
 * @param each the tables of each category, or of the one fit
 */
record AreaReport(List<AreaTables> each, ChosenFits fits, Notes notes) {
    private static final String MAIN = "areas";

    private static final int MOST_PANELS = 36;

    /** Names the figure to show first. */
    String mainFigure() {
        return each.get(0).category().file(MAIN);
    }

    Report report() {
        PublishableFit fit = fits.first();
        List<ReportBlock> blocks = new ArrayList<>();
        if (!notes.warnings().isEmpty()) {
            blocks.add(FitReport.verdict("The fit", fits.converged(), notes));
        }
        for (AreaTables tables : each) {
            if (tables.category().amongOthers()) {
                blocks.add(new ReportBlock.Heading(tables.category().shown()));
            }
            blocks.addAll(section(tables));
        }
        blocks.add(new ReportBlock.Heading("Notes"));
        blocks.add(new ReportBlock.Paragraph("Every figure was worked out within each of the fit's "
                + fit.saved().fit().draws()
                + " joint draws. Ground that a boundary cuts counts by the part inside."
                + " An area that is small beside the model's cells takes its trend from the ground around it."));
        blocks.add(new ReportBlock.Bullets(notes.remarks()));
        String caught = each.size() > 1
                ? "each category"
                : CategoryKeys.catchName(fit.study().analysis());
        return new Report(new AxisLabels(fit.study()).quantity() + " of " + caught + " by area", blocks);
    }

    private List<ReportBlock> section(AreaTables tables) {
        AxisLabels labels = new AxisLabels(fits.first().study());
        return List.of(
                new ReportBlock.Tabulation(
                        labels.cpue() + " in " + tables.latest() + ", and its share of the whole."
                                + tables.periods()
                                        .map(periods -> " The change is that of " + periods + ".")
                                        .orElse("")
                                + " Each figure is for the km² of the area that the fit covers, and says"
                                + " nothing of the rest.",
                        tables.header(),
                        tables.summary()),
                byTime(
                        tables,
                        MAIN,
                        labels.quantity() + " by area",
                        "The mean over each area's ground",
                        labels.cpue(),
                        AreaFigures.Step::cpue),
                byTime(
                        tables,
                        "shares",
                        "Share of the total",
                        "Each area's share of " + labels.quantity() + " × km² over the whole ground",
                        "Share (0 to 1)",
                        AreaFigures.Step::share));
    }

    private ReportBlock byTime(
            AreaTables tables,
            String id,
            String title,
            String caption,
            String axis,
            Function<AreaFigures.Step, Index.Value> value) {
        PublishableFit fit = fits.first();
        TimeAxis time = new AxisLabels(fit.study()).time();
        List<AreaFigures> fitted = tables.fitted().stream()
                .filter(figures -> !figures.steps().stream().allMatch(AreaFigures.Step::withheld))
                .toList();
        Set<String> largest = fitted.stream()
                .map(AreaFigures::area)
                .sorted(Comparator.comparingDouble(area -> -area.km2()))
                .limit(MOST_PANELS)
                .map(ManagementArea::name)
                .collect(Collectors.toSet());
        return new ReportBlock.Picture(new Figure(
                tables.category().file(id),
                tables.category().title(title),
                caption + ", with its " + tables.level().percent() + " interval."
                        + (fit.privacy().applies() ? " What is missing is withheld." : "")
                        + (fitted.size() > MOST_PANELS ? " These are the largest areas; areas.csv has them all." : ""),
                fitted.stream()
                        .filter(figures -> largest.contains(figures.area().name()))
                        .<Panel>map(figures -> new Panel.Plot(
                                figures.area().name(),
                                time.axis(),
                                Axis.fromZero(axis),
                                List.of(SharedSeries.withInterval(
                                        "",
                                        Series.Mark.LINE,
                                        time.positions(),
                                        figures.steps().stream().map(value).toList()))))
                        .toList()));
    }
}
