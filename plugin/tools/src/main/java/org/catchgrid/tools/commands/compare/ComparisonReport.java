package org.catchgrid.tools.commands.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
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

/** The page of a comparison, with its charts. */
record ComparisonReport(Comparison comparison) {
    static final String MAIN_FIGURE = "indices";

    private TimeAxis time() {
        return TimeAxis.of(
                        new AxisLabels(comparison
                                        .ranking()
                                        .rows()
                                        .get(0)
                                        .scores()
                                        .candidate()
                                        .study())
                                .time()
                                .axis()
                                .label(),
                        comparison.trends().times())
                .marking(comparison.trends().statuses());
    }

    Report of(Notes notes) {
        TimeAxis time = time();
        Axis relative = Axis.fromZero("Relative index (mean = 1)");
        Function<ScaledIndices.Trend, Series> line =
                trend -> SharedSeries.line(trend.name(), time.positions(), trend.values());
        List<ReportBlock> blocks = new ArrayList<>(List.of(
                FitReport.verdict(
                        comparison.ranking().rows().size() == 1
                                ? "The fit"
                                : comparison.converged() ? "Every fit" : "A fit",
                        comparison.converged(),
                        notes),
                new ReportBlock.Heading("The models"),
                comparison.table(),
                new ReportBlock.Tabulation(
                        "What each model is. The method is the one that gives its index.",
                        List.of("Model", "Family", "Method", "Formula"),
                        comparison.ranking().rows().stream()
                                .map(Comparison::describe)
                                .toList()),
                new ReportBlock.Heading("The indices"),
                new ReportBlock.Picture(new Figure(
                        MAIN_FIGURE,
                        "Every index",
                        "Each model's line is its index '" + comparison.index()
                                + "'. All are scaled to a mean of 1 over the"
                                + " years that all share. Where the lines agree, the choice of model does not"
                                + " matter to the trend, however far apart the criteria are.",
                        new Panel.Plot(
                                "",
                                time.axis(),
                                relative,
                                comparison.trends().indices().stream().map(line).toList()))),
                comparison.trends().correlations().table()));
        if (comparison.steps()) {
            blocks.add(new ReportBlock.Picture(stepPlot(time, relative)));
        }
        if (!comparison.peeled().isEmpty()) {
            blocks.add(new ReportBlock.Heading("Retrospective"));
            blocks.add(new ReportBlock.Picture(new Figure(
                    "retrospective",
                    "The index as it would have been in earlier years",
                    "Each line leaves out the last years of records."
                            + " They should end inside the band, the whole fit's "
                            + comparison.trends().level().percent() + " interval, and not all on one"
                            + " side. Mohn's ρ is the mean share by which their last values were off.",
                    comparison.peeled().stream().map(ComparisonReport::panel).toList())));
        }
        if (!comparison.forecasts().models().isEmpty()) {
            blocks.add(new ReportBlock.Heading("Forecasts"));
            blocks.add(comparison.forecasts().table());
            blocks.add(new ReportBlock.Picture(
                    comparison.forecasts().figure(comparison.trends().level())));
        }
        blocks.add(new ReportBlock.Bullets(notes.remarks()));
        return new Report("Comparison of CPUE models", blocks);
    }

    private Figure stepPlot(TimeAxis time, Axis relative) {
        int count = comparison.ranking().rows().size();
        return new Figure(
                "steps",
                "The index, term by term",
                "Each panel adds one term,"
                        + " and shows the index before and after it; the first starts from the nominal index."
                        + " The terms at which the lines part are why the standardised index departs from the"
                        + " nominal.",
                IntStream.range(0, count)
                        .<Panel>mapToObj(k -> new Panel.Plot(
                                comparison.trends().indices().get(k).name(),
                                time.axis(),
                                relative,
                                List.of(
                                        SharedSeries.line(
                                                "after",
                                                time.positions(),
                                                comparison
                                                        .trends()
                                                        .indices()
                                                        .get(k)
                                                        .values()),
                                        SharedSeries.line(
                                                "before",
                                                time.positions(),
                                                comparison
                                                        .trends()
                                                        .indices()
                                                        .get(k == 0 ? count : k - 1)
                                                        .values()))))
                        .toList());
    }

    private static Panel panel(Retrospective own) {
        TimeAxis time = new AxisLabels(own.candidate().study()).time();
        Index whole = own.runs().get(0);
        return new Panel.Plot(
                own.candidate().name() + " (Mohn's ρ = " + Numbers.format(own.rho(), 2) + ")",
                time.axis(),
                Axis.fromZero("Relative index (shared years = 1)"),
                Stream.concat(
                                Stream.of(SharedSeries.withInterval(
                                        whole.name(),
                                        Series.Mark.LINE,
                                        Arrays.copyOf(
                                                time.positions(),
                                                whole.relative().size()),
                                        whole.relative())),
                                own.runs().stream()
                                        .skip(1)
                                        .map(run -> SharedSeries.line(
                                                run.name(),
                                                Arrays.copyOf(
                                                        time.positions(),
                                                        run.relative().size()),
                                                run.relative())))
                        .toList());
    }
}
