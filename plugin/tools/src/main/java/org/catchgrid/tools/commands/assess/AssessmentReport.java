package org.catchgrid.tools.commands.assess;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.stock.StockPrior;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.commands.assess.Assessment.Course;
import org.catchgrid.tools.commands.assess.Assessment.Quantity;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.TextTable;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/** The assessments side by side, as tables and as a report. */
record AssessmentReport(List<Assessment> assessments, Landings landings, StockPrior prior, IntervalLevel level) {
    void writeTables(Path folder) throws IOException {
        CsvOutput.write(
                folder.resolve("assessment.csv"),
                header("index", "quantity"),
                assessments.stream()
                        .flatMap(one -> Arrays.stream(Quantity.values())
                                .map(quantity -> one.interval(quantity).row(one.name(), key(quantity)))));
        CsvOutput.write(
                folder.resolve("trajectory.csv"),
                header("index", "quantity", "year"),
                assessments.stream()
                        .flatMap(one -> Arrays.stream(Course.values())
                                .flatMap(course -> IntStream.range(0, landings.catches().length)
                                        .mapToObj(t -> one.course(course)
                                                .get(t)
                                                .row(
                                                        one.name(),
                                                        key(course),
                                                        Integer.toString(landings.firstYear() + t))))));
    }

    private static List<String> header(String... labels) {
        return Stream.concat(Stream.of(labels), PosteriorInterval.COLUMNS.stream())
                .toList();
    }

    private static String key(Enum<?> quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the main results, for a fixed-width font. */
    List<String> headline() {
        List<String> table = TextTable.lines(
                List.of("index", "biomass / K in " + landings.lastYear(), "MSY (" + landings.unit() + ")"),
                assessments.stream()
                        .map(one -> List.of(
                                one.name(),
                                one.interval(Quantity.FINAL_DEPLETION).brief(),
                                one.interval(Quantity.MSY).brief()))
                        .toList(),
                column -> true);
        return Stream.concat(Stream.of("Medians, with " + level.percent() + " intervals", ""), table.stream())
                .toList();
    }

    Report report(boolean converged, Notes notes) {
        StockFigures figures = new StockFigures(assessments, landings, level);
        ReportBlock.Tone tone = !converged
                ? ReportBlock.Tone.BAD
                : notes.warnings().isEmpty() ? ReportBlock.Tone.NEUTRAL : ReportBlock.Tone.DOUBT;
        return new Report(
                "What the choice of index means for the stock",
                List.of(
                        new ReportBlock.Notice(tone, verdict(), notes.warnings()),
                        new ReportBlock.Heading("Status"),
                        status(),
                        new ReportBlock.Picture(figures.depletion()),
                        new ReportBlock.Picture(figures.kobe()),
                        new ReportBlock.Picture(figures.catches()),
                        new ReportBlock.Heading("Fit and parameters"),
                        new ReportBlock.Picture(figures.fits()),
                        parameters(),
                        new ReportBlock.Picture(figures.posteriors(prior)),
                        new ReportBlock.Heading("Method"),
                        new ReportBlock.Paragraph(method()),
                        new ReportBlock.Paragraph(
                                "The model has no process error, and does not use the indices' own standard errors."
                                        + " It shows how much"
                                        + " the choice of index matters, and does not replace a full assessment."
                                        + " If the stock was already fished before "
                                        + landings.firstYear() + ", it will be more depleted than is shown here."),
                        new ReportBlock.Bullets(notes.remarks())));
    }

    private String verdict() {
        List<Assessment> ranked = assessments.stream()
                .sorted(Comparator.comparingDouble(AssessmentReport::depletion))
                .toList();
        Assessment lowest = ranked.get(0);
        Assessment highest = ranked.get(ranked.size() - 1);
        return "At the start of " + landings.lastYear() + " the stock is at " + percent(depletion(lowest))
                + " of its unfished size by the index '" + lowest.name()
                + (ranked.size() == 1
                        ? "'."
                        : "', and at " + percent(depletion(highest)) + " by '" + highest.name() + "'.");
    }

    private static double depletion(Assessment assessment) {
        return assessment.interval(Quantity.FINAL_DEPLETION).median();
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private ReportBlock status() {
        return new ReportBlock.Tabulation(
                "Status in " + landings.lastYear()
                        + ": medians, with " + level.percent()
                        + " intervals. Overfished means a biomass below half of the unfished"
                        + " one, K. Overfishing means a harvest rate above h, the rate that gives the maximum"
                        + " sustainable yield (MSY).",
                List.of("Index", "Biomass / K", "Harvest rate / h", "Chance overfished", "Chance of overfishing"),
                assessments.stream()
                        .map(one -> List.of(
                                one.name(),
                                one.interval(Quantity.FINAL_DEPLETION).brief(),
                                one.interval(Quantity.FINAL_HARVEST_RATIO).brief(),
                                percent(one.chanceOverfished()),
                                percent(one.chanceOverfishing())))
                        .toList());
    }

    private ReportBlock parameters() {
        return new ReportBlock.Tabulation(
                "Parameters: medians, with " + level.percent() + " intervals. assessment.csv also has the means.",
                List.of(
                        "Index",
                        "h (a year)",
                        "MSY (" + landings.unit() + " a year)",
                        "K (" + landings.unit() + ")",
                        "Mean catch / MSY"),
                assessments.stream()
                        .map(one -> Stream.concat(
                                        Stream.of(one.name()),
                                        Stream.of(Quantity.H, Quantity.MSY, Quantity.K, Quantity.MEAN_CATCH_OVER_MSY)
                                                .map(quantity ->
                                                        one.interval(quantity).brief()))
                                .toList())
                        .toList());
    }

    private String method() {
        return "A Schaefer model was fitted to each index in turn, with the catches C of " + landings.firstYear()
                + " to " + landings.lastYear()
                + ". P[t] is the biomass at the start of year t as a share of K = 2 MSY / h. It is 1 in "
                + landings.firstYear()
                + ", and P[t+1] = P[t] + 2h P[t] (1 − P[t]) − C[t] / K."
                + " The index of year t is taken as q P[t], before that year's catch,"
                + " with independent lognormal errors; q and their variance were profiled out."
                + " The priors were h ~ Beta("
                + Numbers.format(prior.alpha()) + ", " + Numbers.format(prior.beta())
                + ") and, for MSY, a normal of mean "
                + Numbers.format(prior.msy().mean(), 4) + " and standard deviation "
                + Numbers.format(prior.msy().sd(), 4) + " " + landings.unit()
                + ", cut at zero. Stocks that could not have yielded all the catches were ruled out."
                + " The posterior was integrated numerically.";
    }
}
