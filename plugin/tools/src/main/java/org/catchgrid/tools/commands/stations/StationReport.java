package org.catchgrid.tools.commands.stations;

import static org.catchgrid.tools.commands.stations.StationTables.cv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.TextTable;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Value;

/** Says what a plan gains: in a few lines, and on a page. */
record StationReport(SurveyInputs survey, SurveyPlan plan, DesignComparison comparison) {
    private StationTables tables() {
        return new StationTables(survey, plan, comparison);
    }

    private int count() {
        return plan.chosen().length;
    }

    private String verdict() {
        return count() + " stations are expected to "
                + (Double.isFinite(comparison.before())
                        ? "lower the CV of " + survey.categories().target() + " from " + cv(comparison.before())
                                + " to "
                        : "give " + survey.categories().target() + " a CV of ")
                + cv(comparison.after()) + ".";
    }

    List<String> headline() {
        List<String> lines = new ArrayList<>(List.of(verdict()));
        comparison
                .uncalibrated()
                .ifPresent(variance ->
                        lines.add("If the survey's catchability is unknown, they give " + cv(variance) + "."));
        comparison
                .scored()
                .ifPresent(variance -> lines.add(
                        "Your own " + survey.surveySites().scored().length + " stations give " + cv(variance) + "."));
        Stream.concat(tables().categories().stream(), Stream.of(tables().designs()))
                .forEach(table -> {
                    lines.add("");
                    lines.addAll(TextTable.lines(table.header(), table.rows()));
                });
        return lines;
    }

    /** Writes the tables and the page. */
    void write(Path folder, Table stations, StationMaps maps, Notes notes, Workers workers, Progress progress)
            throws IOException {
        boolean converged = survey.categories().converged();
        List<ReportBlock> blocks = new ArrayList<>(List.of(
                new ReportBlock.Notice(
                        !converged
                                ? ReportBlock.Tone.BAD
                                : notes.warnings().isEmpty() ? ReportBlock.Tone.GOOD : ReportBlock.Tone.DOUBT,
                        converged ? verdict() : "The fit did not converge, so do not rely on this plan.",
                        notes.warnings()),
                new ReportBlock.Picture(maps.stations()),
                new ReportBlock.Heading("What the survey gains"),
                new ReportBlock.Picture(curves())));
        for (StationTables.ResultTable table : tables().all()) {
            CsvOutput.write(folder.resolve(table.file()), table.columns(), table.rows().stream());
            blocks.add(new ReportBlock.Tabulation(table.caption(), table.header(), table.rows()));
        }
        blocks.addAll(List.of(
                new ReportBlock.Picture(maps.change()),
                new ReportBlock.Heading("What is assumed"),
                new ReportBlock.Bullets(
                        Stream.concat(assumptions(), notes.remarks().stream()).toList()),
                new ReportBlock.Heading("Stations"),
                tables().list(stations)));
        new Report("Survey plan for " + survey.categories().target(), blocks).write(folder, workers, progress);
    }

    private Figure curves() {
        List<Series> series = new ArrayList<>();
        comparison
                .curves()
                .forEach((name, curve) -> series.add(new Series(
                        name,
                        Series.Mark.LINE,
                        Arrays.stream(curve.counts()).asDoubleStream().toArray(),
                        Arrays.stream(curve.variances()).map(Math::sqrt).toArray())));
        series.add(new Series(
                "This plan", Series.Mark.POINTS, new double[] {count()}, new double[] {Math.sqrt(comparison.after())}));
        comparison
                .scored()
                .ifPresent(variance -> series.add(new Series(
                        "Your stations",
                        Series.Mark.POINTS,
                        new double[] {survey.surveySites().scored().length},
                        new double[] {Math.sqrt(variance)})));
        double last = series.stream()
                .flatMapToDouble(own -> Arrays.stream(own.x()))
                .max()
                .orElseThrow();
        Optional<Double> target = survey.arguments().find(StationKeys.TARGET_CV);
        target.ifPresent(cv -> series.add(Series.guide(0, cv, last, cv)));
        String label = "Expected CV of " + survey.categories().target();
        return new Figure(
                "cv",
                "Expected CV against the number of stations",
                "Lower is better. Read across from this plan to see how many stations another design needs to match"
                        + " it. The random designs keep the fixed stations and the allowed ground, but no spacing."
                        + (target.isPresent() ? " The dashed line is the CV to reach." : ""),
                new Panel.Plot(
                        "",
                        Axis.fromZero("Number of stations"),
                        survey.categories().levelFree() ? Axis.log(label) : Axis.of(label),
                        series));
    }

    private Stream<String> assumptions() {
        Arguments arguments = survey.arguments();
        double sd = survey.objective().gear().catchabilitySd();
        return Stream.of(
                        Stream.of(
                                "The model is right, and its variances and ranges stay at their posterior means."
                                        + " A CV here is the standard deviation of a log.",
                                survey.objective().time().next()
                                                || !survey.fit()
                                                        .times()
                                                        .isObserved(survey.objective()
                                                                .time()
                                                                .step())
                                        ? "The survey is all that is fished in "
                                                + survey.objective().time().label()
                                                + ". Records from the fleet would lower every CV."
                                        : "The stations are added to the records of "
                                                + survey.objective().time().label() + ".",
                                "A station has an effort of "
                                        + Numbers.format(
                                                survey.objective().gear().haul().effort(), 4) + ", and "
                                        + Numbers.format(arguments.get(StationKeys.NOISE))
                                        + " times the noise of a typical record.",
                                "Beside "
                                        + arguments
                                                .given(StationKeys.FISHED_AS)
                                                .map(Value::text)
                                                .orElse("the standard set of the index")
                                        + ", the survey's catchability is "
                                        + (sd == 0
                                                ? "known exactly."
                                                : Double.isInfinite(sd)
                                                        ? "unknown."
                                                        : "known to a standard deviation of " + Numbers.format(sd)
                                                                + ".")
                                        + comparison.uncalibrated().stream()
                                                .mapToObj(variance ->
                                                        " If it were unknown, these stations would give a CV of "
                                                                + cv(variance) + ".")
                                                .findAny()
                                                .orElse("")),
                        Stream.of("Every station records all the categories."
                                        + " What one's catch tells of another is not counted, even if they"
                                        + " were fitted together.")
                                .filter(any -> survey.categories().all().size() > 1),
                        comparison.scored().stream()
                                .mapToObj(variance -> "On the same terms, your own "
                                        + survey.surveySites().scored().length + " stations give a CV of "
                                        + cv(variance)
                                        + "."))
                .flatMap(Function.identity());
    }
}
