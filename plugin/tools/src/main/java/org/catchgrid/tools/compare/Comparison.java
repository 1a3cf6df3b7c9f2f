package org.catchgrid.tools.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.Part;
import org.catchgrid.tools.chart.Axis;
import org.catchgrid.tools.chart.Block;
import org.catchgrid.tools.chart.Figure;
import org.catchgrid.tools.chart.Panel;
import org.catchgrid.tools.chart.Report;
import org.catchgrid.tools.chart.Series;
import org.catchgrid.tools.chart.TimeAxis;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.index.Index;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.model.Families;
import org.catchgrid.tools.output.CsvOutput;
import org.catchgrid.tools.report.FitReport;
import org.catchgrid.tools.report.Labels;
import org.catchgrid.tools.report.Plots;
import org.catchgrid.tools.table.Numbers;

/** The results of a comparison, as tables and a report. */
record Comparison(Ranking ranking, Trends trends, List<Retrospective> peeled, boolean steps, Folds.Scheme scheme) {
    static final String MAIN_FIGURE = "indices";

    /**
     * A column of numbers in the table.
     *
     * @param heading in the report; empty if it is only in the CSV file
     */
    private record Measure(String name, String heading, String format, ToDoubleFunction<Ranking.Row> value) {
        String text(Ranking.Row row) {
            double number = value.applyAsDouble(row);
            return Double.isNaN(number) ? "" : String.format(Locale.ROOT, format, number);
        }
    }

    private static final List<Measure> MEASURES = List.of(
            new Measure(
                    "records",
                    "",
                    "",
                    row -> row.scores().candidate().study().records().size()),
            new Measure(
                    "parameters",
                    "Parameters",
                    "%.0f",
                    atMaximum(fit -> fit.criteria().parameters())),
            new Measure(
                    "deviance",
                    "Deviance",
                    "%.1f",
                    atMaximum(fit -> fit.criteria().deviance())),
            new Measure(
                    "effective_parameters",
                    "",
                    "",
                    row -> row.scores()
                            .bayesian()
                            .map(fit -> fit.criteria().parameters())
                            .orElse(Double.NaN)),
            new Measure("r_squared", "", "", row -> row.scores().rSquared()),
            new Measure("delta_aic", "ΔAIC", "%.1f", Ranking.Row::aic),
            new Measure("delta_bic", "ΔBIC", "%.1f", Ranking.Row::bic),
            new Measure("delta_dic", "ΔDIC", "%.1f", Ranking.Row::dic),
            new Measure("delta_waic", "", "", Ranking.Row::waic),
            new Measure(
                    "log_score",
                    "",
                    "",
                    row -> row.scores()
                            .heldOut()
                            .map(held -> StatUtils.mean(held.logScores()))
                            .orElse(Double.NaN)),
            new Measure("delta_log_score", "Δ score", "%.4f", Ranking.Row::logScore),
            new Measure("delta_log_score_se", "SE", "%.4f", Ranking.Row::logScoreError),
            new Measure("largest_gradient", "Gradient", "%.0e", atMaximum(Scores.AtMaximum::gradient)),
            new Measure("hessian_positive_definite", "Hessian", "%.0f", atMaximum(fit -> fit.definite() ? 1 : 0)),
            new Measure("converged", "", "", row -> row.scores().converged() ? 1 : 0));

    private static ToDoubleFunction<Ranking.Row> atMaximum(ToDoubleFunction<Scores.AtMaximum> value) {
        return row -> row.scores().maximum().map(value::applyAsDouble).orElse(Double.NaN);
    }

    boolean converged() {
        return ranking.rows().stream().allMatch(row -> row.scores().converged());
    }

    private static List<String> describe(Ranking.Row row) {
        Candidate candidate = row.scores().candidate();
        return List.of(
                candidate.name(),
                Kind.word(Families.name(candidate.study())),
                Kind.word(candidate.method()),
                candidate.model().formulas().entrySet().stream()
                        .filter(part -> part.getKey() == Part.MAIN
                                || !part.getValue()
                                        .equals(candidate.model().formulas().get(Part.MAIN)))
                        .map(part ->
                                (part.getKey() == Part.MAIN ? "" : part.getKey().label() + ": ") + part.getValue())
                        .collect(Collectors.joining("; ")));
    }

    private static List<String> join(List<String> first, Stream<String> rest) {
        return Stream.concat(first.stream(), rest).toList();
    }

    void writeTables(Path folder) throws IOException {
        CsvOutput.write(
                folder.resolve("comparison.csv"),
                join(
                        join(
                                List.of("model", "family", "method", "formula"),
                                MEASURES.stream().map(Measure::name)),
                        Stream.of("not_ranked")),
                ranking.rows().stream()
                        .map(row -> join(
                                CsvOutput.row(
                                        describe(row),
                                        MEASURES.stream()
                                                .mapToDouble(measure ->
                                                        measure.value().applyAsDouble(row))
                                                .toArray()),
                                Stream.of(row.objection()))));
        CsvOutput.write(
                folder.resolve("indices.csv"),
                List.of("index", "time", "relative", "lower", "upper"),
                trends.indices().stream()
                        .flatMap(trend -> rows(List.of(trend.name()), trends.times(), trend.values())));
        trends.correlations().write(folder);
        if (!peeled.isEmpty()) {
            CsvOutput.write(
                    folder.resolve("retrospective.csv"),
                    List.of("model", "peel", "time", "relative", "lower", "upper"),
                    peeled.stream()
                            .flatMap(own -> IntStream.range(0, own.runs().size())
                                    .boxed()
                                    .flatMap(peel -> rows(
                                            List.of(own.candidate().name(), peel.toString()),
                                            own.candidate()
                                                    .study()
                                                    .records()
                                                    .times()
                                                    .labels(),
                                            own.runs().get(peel).relative()))));
        }
    }

    private static Stream<List<String>> rows(List<String> first, List<String> times, List<Index.Value> values) {
        return IntStream.range(0, values.size())
                .mapToObj(t -> CsvOutput.row(
                        join(first, Stream.of(times.get(t))),
                        values.get(t).estimate(),
                        values.get(t).lower(),
                        values.get(t).upper()));
    }

    private Block.Tabulation table() {
        List<Measure> shown = MEASURES.stream()
                .filter(measure -> !measure.heading().isEmpty())
                .filter(measure ->
                        scheme != Folds.Scheme.NONE || !measure.name().contains("score"))
                .toList();
        return new Block.Tabulation(
                "Each Δ is the distance from the best model, which has 0;"
                        + " under about 2 in AIC or DIC is no real difference. A blank is not ranked."
                        + " Parameters, deviance, AIC, BIC, the largest gradient and the Hessian (1 if positive"
                        + " definite) are of a fit by likelihood, and DIC of a fit with priors."
                        + (scheme == Folds.Scheme.NONE
                                ? ""
                                : " The score is the mean log density of a record held out "
                                        + (scheme == Folds.Scheme.RANDOM ? "at random" : "with its block of ground")
                                        + "; a model more than two SE below the best predicts worse."),
                join(List.of("Model"), shown.stream().map(Measure::heading)),
                ranking.rows().stream()
                        .map(row -> join(
                                List.of(row.scores().candidate().name()),
                                shown.stream().map(measure -> measure.text(row))))
                        .toList());
    }

    /** Lays the table out for a fixed-width font. */
    List<String> headline() {
        Block.Tabulation table = table();
        List<List<String>> lines = Stream.concat(
                        Stream.of(table.header().stream()
                                .map(heading -> heading.replace("Δ", "d"))
                                .toList()),
                        table.rows().stream())
                .toList();
        int[] widths = IntStream.range(0, table.header().size())
                .map(c -> lines.stream()
                        .mapToInt(line -> line.get(c).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return Stream.concat(
                        lines.stream()
                                .map(line -> IntStream.range(0, widths.length)
                                        .mapToObj(c -> String.format(
                                                Locale.ROOT, "%" + (c == 0 ? "-" : "") + widths[c] + "s", line.get(c)))
                                        .collect(Collectors.joining("  "))),
                        peeled.stream()
                                .map(own -> "Mohn's rho of " + own.candidate().name() + ": "
                                        + Numbers.format(own.rho(), 2)))
                .toList();
    }

    Report report(Notes notes) {
        TimeAxis time = TimeAxis.of(
                new Labels(ranking.rows().get(0).scores().candidate().study())
                        .time()
                        .axis()
                        .label(),
                trends.times());
        Axis relative = Axis.fromZero("Relative index (mean = 1)");
        Function<Trends.Trend, Series> line = trend -> Plots.line(trend.name(), time.positions(), trend.values());
        List<Block> blocks = new ArrayList<>(List.of(
                FitReport.verdict(
                        ranking.rows().size() == 1 ? "The fit" : converged() ? "Every fit" : "A fit",
                        converged(),
                        notes),
                new Block.Heading("The models"),
                table(),
                new Block.Tabulation(
                        "What each model is. The method is the one that gives" + " its index.",
                        List.of("Model", "Family", "Method", "Formula"),
                        ranking.rows().stream().map(Comparison::describe).toList()),
                new Block.Heading("The indices"),
                new Block.Picture(new Figure(
                        MAIN_FIGURE,
                        "Every index",
                        "Each is scaled to a mean of 1 over the"
                                + " years that all share. Where the lines agree, the choice of model does not"
                                + " matter to the trend, however far apart the criteria are.",
                        new Panel.Plot(
                                "",
                                time.axis(),
                                relative,
                                trends.indices().stream().map(line).toList()))),
                trends.correlations().table()));
        if (steps) {
            blocks.add(new Block.Picture(stepPlot(time, relative)));
        }
        if (!peeled.isEmpty()) {
            blocks.add(new Block.Heading("Retrospective"));
            blocks.add(new Block.Picture(new Figure(
                    "retrospective",
                    "The index as it would have been in earlier years",
                    "Each line leaves out the last years of records."
                            + " They should end inside the band, the whole fit's 95% interval, and not all on one"
                            + " side. Mohn's ρ is the mean share by which their last values were off.",
                    peeled.stream().map(Comparison::panel).toList())));
        }
        blocks.add(new Block.Bullets(notes.remarks()));
        return new Report("Comparison of CPUE models", blocks);
    }

    private Figure stepPlot(TimeAxis time, Axis relative) {
        int count = ranking.rows().size();
        return new Figure(
                "steps",
                "The index, term by term",
                "Each panel adds one term,"
                        + " and shows the index before and after it; the first starts from the nominal index."
                        + " The terms at which the lines part are why the standardised index departs from the"
                        + " nominal.",
                IntStream.range(0, count)
                        .<Panel>mapToObj(k -> new Panel.Plot(
                                trends.indices().get(k).name(),
                                time.axis(),
                                relative,
                                List.of(
                                        Plots.line(
                                                "after",
                                                time.positions(),
                                                trends.indices().get(k).values()),
                                        Plots.line(
                                                "before",
                                                time.positions(),
                                                trends.indices()
                                                        .get(k == 0 ? count : k - 1)
                                                        .values()))))
                        .toList());
    }

    private static Panel panel(Retrospective own) {
        TimeAxis time = new Labels(own.candidate().study()).time();
        Index whole = own.runs().get(0);
        return new Panel.Plot(
                own.candidate().name() + " (Mohn's ρ = " + Numbers.format(own.rho(), 2) + ")",
                time.axis(),
                Axis.fromZero("Relative index (shared years = 1)"),
                Stream.concat(
                                Stream.of(Plots.withInterval(
                                        whole.name(), Series.Mark.LINE, time.positions(), whole.relative())),
                                own.runs().stream()
                                        .skip(1)
                                        .map(run -> Plots.line(
                                                run.name(),
                                                Arrays.copyOf(
                                                        time.positions(),
                                                        run.relative().size()),
                                                run.relative())))
                        .toList());
    }
}
