package org.catchgrid.tools.commands.assess;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.check.Convergence;
import org.catchgrid.engine.stock.StockModel;
import org.catchgrid.engine.stock.StockPrior;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.commands.assess.Assessment.Quantity;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.TextTable;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/** The assessments side by side, as tables and as a report. */
record AssessmentReport(
        List<Assessment> assessments, Landings landings, StockPrior prior, StockModel model, IntervalLevel level) {
    void writeTables(Path folder) throws IOException {
        CsvOutput.write(
                folder.resolve("assessment.csv"),
                header("index", "quantity"),
                assessments.stream()
                        .flatMap(one -> one.quantities().stream()
                                .map(quantity -> one.interval(quantity).row(one.name(), key(quantity)))));
        CsvOutput.write(
                folder.resolve("trajectory.csv"),
                header("index", "quantity", "year"),
                assessments.stream()
                        .flatMap(one -> one.courses().stream()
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
        List<ReportBlock> blocks = new ArrayList<>(List.of(
                new ReportBlock.Notice(tone, verdict(), notes.warnings()),
                new ReportBlock.Heading("Status"),
                status(),
                new ReportBlock.Picture(figures.depletion()),
                new ReportBlock.Picture(figures.kobe()),
                new ReportBlock.Picture(figures.catches()),
                new ReportBlock.Heading("Fit and parameters"),
                new ReportBlock.Picture(figures.fits(model))));
        if (model.hasProcessError()) {
            blocks.add(new ReportBlock.Picture(figures.deviations()));
        }
        blocks.add(parameters());
        if (model.needsSampling()) {
            blocks.add(sampled());
        }
        blocks.addAll(List.of(
                new ReportBlock.Picture(figures.posteriors(prior, model)),
                new ReportBlock.Heading("Method"),
                new ReportBlock.Paragraph(method()),
                new ReportBlock.Paragraph("The model " + (model.hasProcessError() ? "" : "has no process error, and ")
                        + "does not use the indices' own standard errors. It shows how much"
                        + " the choice of index matters, and does not replace a full assessment."
                        + " If the stock was already fished before "
                        + landings.firstYear() + ", it will be more depleted than is shown here."),
                new ReportBlock.Bullets(notes.remarks())));
        return new Report("What the choice of index means for the stock", blocks);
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

    private ReportBlock sampled() {
        List<Quantity> shown = Stream.of(Quantity.POWER, Quantity.PROCESS_SD, Quantity.OBSERVATION_SD)
                .filter(quantity -> quantity.isEstimatedBy(model))
                .toList();
        return new ReportBlock.Tabulation(
                "The other parameters, and the worst mixing of any."
                        + " R-hat should be under 1.01, with 400 effective draws or more.",
                Stream.of(
                                Stream.of("Index"),
                                shown.stream().map(quantity -> StockFigures.label(quantity, landings)),
                                Stream.of("Chains"))
                        .flatMap(Function.identity())
                        .toList(),
                assessments.stream()
                        .map(one -> Stream.of(
                                        Stream.of(one.name()),
                                        shown.stream()
                                                .map(quantity ->
                                                        one.interval(quantity).brief()),
                                        Stream.of(mixing(one)))
                                .flatMap(Function.identity())
                                .toList())
                        .toList());
    }

    /** Words how well a sampled assessment's chains have mixed. */
    static String mixing(Assessment assessment) {
        Convergence worst = assessment.posterior().mixing().orElseThrow();
        return String.format(
                Locale.ROOT,
                "R-hat %.3f, %.0f effective draws",
                worst.rhat(),
                Math.min(worst.bulkSize(), worst.tailSize()));
    }

    private String processError() {
        return !model.hasProcessError()
                ? ""
                : " That was multiplied each year by an independent lognormal process error of median 1,"
                        + " whose log had a standard deviation "
                        + (model.processSd().isPresent()
                                ? "of " + Numbers.format(model.processSd().getAsDouble())
                                : "with an exponential prior of mean " + Numbers.format(StockModel.MEAN_PROCESS_SD))
                        + ".";
    }

    private String observation() {
        double power = model.power().orElse(Double.NaN);
        return " The index of year t is taken as q P[t]"
                + (power == 1 ? "" : "^" + (model.power().isEmpty() ? "c" : Numbers.format(power)))
                + ", before that year's catch, with independent lognormal errors; "
                + (model.needsSampling()
                        ? "log q had a flat prior, and the errors' standard deviation an exponential one of mean "
                                + Numbers.format(StockModel.MEAN_OBSERVATION_SD) + "."
                        : "q and their variance were profiled out.")
                + (model.power().isEmpty()
                        ? " The prior for log c was normal about 0, with a standard deviation of "
                                + Numbers.format(StockModel.LOG_POWER.sd()) + "."
                        : "");
    }

    private String method() {
        return "A Schaefer model was fitted to each index in turn, with the catches C of " + landings.firstYear()
                + " to " + landings.lastYear()
                + ". P[t] is the biomass at the start of year t as a share of K = 2 MSY / h. It is 1 in "
                + landings.firstYear()
                + ", and P[t+1] = P[t] + 2h P[t] (1 − P[t]) − C[t] / K."
                + processError() + observation()
                + " The priors were h ~ Beta("
                + Numbers.format(prior.alpha()) + ", " + Numbers.format(prior.beta())
                + ") and, for MSY, a normal of mean "
                + Numbers.format(prior.msy().mean(), 4) + " and standard deviation "
                + Numbers.format(prior.msy().sd(), 4) + " " + landings.unit()
                + ", cut at zero. Stocks that could not have yielded all the catches were ruled out."
                + " The posterior was "
                + (model.needsSampling() ? "sampled by Markov chain Monte Carlo." : "integrated numerically.");
    }
}
