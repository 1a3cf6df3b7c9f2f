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
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.RecordKeys;

/** The report of the areas tool. */
record AreaReport(AreaTables tables, PublishableFit fit, Notes notes) {
    /** The figure to show first. */
    static final String MAIN = "areas";

    private static final int MOST_PANELS = 36;

    Report report() {
        AxisLabels labels = new AxisLabels(fit.study());
        List<ReportBlock> blocks = new ArrayList<>();
        if (!notes.warnings().isEmpty()) {
            blocks.add(FitReport.verdict("The fit", fit.converged(), notes));
        }
        blocks.add(new ReportBlock.Tabulation(
                labels.cpue() + " in " + tables.latest() + ", and its share of the whole."
                        + tables.periods()
                                .map(periods -> " The change is that of " + periods + ".")
                                .orElse("")
                        + " Each figure is for the km² of the area that the fit covers, and says nothing of the rest.",
                tables.header(),
                tables.summary()));
        blocks.add(byTime(
                MAIN,
                labels.quantity() + " by area",
                "The mean over each area's ground",
                labels.cpue(),
                AreaFigures.Step::cpue));
        blocks.add(byTime(
                "shares",
                "Share of the total",
                "Each area's share of " + labels.quantity() + " × km² over the whole ground",
                "Share (0 to 1)",
                AreaFigures.Step::share));
        blocks.add(new ReportBlock.Heading("Notes"));
        blocks.add(new ReportBlock.Paragraph("Every figure was worked out within each of the fit's "
                + fit.saved().fit().draws()
                + " joint draws. Ground that a boundary cuts counts by the part inside."
                + " An area that is small beside the model's cells takes its trend from the ground around it."));
        blocks.add(new ReportBlock.Bullets(notes.remarks()));
        return new Report(
                labels.quantity() + " of " + fit.study().analysis().get(RecordKeys.CATCH) + " by area", blocks);
    }

    private ReportBlock byTime(
            String id, String title, String caption, String axis, Function<AreaFigures.Step, Index.Value> value) {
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
                id,
                title,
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
