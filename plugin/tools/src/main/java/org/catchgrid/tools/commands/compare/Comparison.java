package org.catchgrid.tools.commands.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.Part;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.TextTable;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.records.StepStatus;

/** The results of a comparison, as tables. */
record Comparison(
        Ranking ranking,
        ScaledIndices trends,
        String index,
        List<Retrospective> peeled,
        ForecastSkill forecasts,
        boolean steps,
        Folds.Scheme scheme) {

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
            new Measure(
                    "delta_log_score", "Δ score", "%.4f", row -> row.heldOut().score()),
            new Measure("delta_log_score_se", "SE", "%.4f", row -> row.heldOut().error()),
            new Measure("largest_gradient", "Gradient", "%.0e", atMaximum(ModelScores.AtMaximum::gradient)),
            new Measure("hessian_positive_definite", "Hessian", "%.0f", atMaximum(fit -> fit.definite() ? 1 : 0)),
            new Measure("converged", "", "", row -> row.scores().converged() ? 1 : 0));

    /** These come last in the CSV file, after the reason for not ranking. */
    private static final List<Measure> LATER_MEASURES = List.of(new Measure(
            "r_squared_cpue", "R² of CPUE", "%.3f", row -> row.scores().cpueRSquared()));

    private static ToDoubleFunction<Ranking.Row> atMaximum(ToDoubleFunction<ModelScores.AtMaximum> value) {
        return row -> row.scores().maximum().map(value::applyAsDouble).orElse(Double.NaN);
    }

    boolean converged() {
        return ranking.rows().stream().allMatch(row -> row.scores().converged());
    }

    static List<String> describe(Ranking.Row row) {
        CandidateModel candidate = row.scores().candidate();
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

    private static double[] values(List<Measure> measures, Ranking.Row row) {
        return measures.stream()
                .mapToDouble(measure -> measure.value().applyAsDouble(row))
                .toArray();
    }

    void writeTables(Path folder) throws IOException {
        CsvOutput.write(
                folder.resolve("comparison.csv"),
                join(
                        join(
                                List.of("model", "family", "method", "formula"),
                                MEASURES.stream().map(Measure::name)),
                        Stream.concat(
                                Stream.of("not_ranked"), LATER_MEASURES.stream().map(Measure::name))),
                ranking.rows().stream()
                        .map(row -> CsvOutput.row(
                                join(CsvOutput.row(describe(row), values(MEASURES, row)), Stream.of(row.objection())),
                                values(LATER_MEASURES, row))));
        forecasts.writeTables(folder);
        CsvOutput.write(
                folder.resolve("indices.csv"),
                List.of("index", "time", "relative", "lower", "upper", StepStatus.COLUMN),
                trends.indices().stream()
                        .flatMap(trend -> IntStream.range(0, trends.times().size())
                                .mapToObj(t -> join(
                                        row(
                                                List.of(
                                                        trend.name(),
                                                        trends.times().get(t)),
                                                trend.values().get(t)),
                                        Stream.of(trend.statuses()
                                                .get(t)
                                                .map(StepStatus::word)
                                                .orElse(""))))));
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
                .mapToObj(t -> row(join(first, Stream.of(times.get(t))), values.get(t)));
    }

    private static List<String> row(List<String> labels, Index.Value value) {
        return CsvOutput.row(labels, value.estimate(), value.lower(), value.upper());
    }

    ReportBlock.Tabulation table() {
        List<Measure> shown = Stream.concat(MEASURES.stream(), LATER_MEASURES.stream())
                .filter(measure -> !measure.heading().isEmpty())
                .filter(measure ->
                        scheme != Folds.Scheme.NONE || !measure.name().contains("score"))
                .toList();
        return new ReportBlock.Tabulation(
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
        List<String> lines = new ArrayList<>(lines(table()));
        peeled.forEach(
                own -> lines.add("Mohn's rho of " + own.candidate().name() + ": " + Numbers.format(own.rho(), 2)));
        if (!forecasts.models().isEmpty()) {
            lines.add("");
            lines.addAll(lines(forecasts.table()));
        }
        return lines;
    }

    private static List<String> lines(ReportBlock.Tabulation table) {
        return TextTable.lines(
                table.header().stream()
                        .map(heading -> heading.replace("Δ", "d"))
                        .toList(),
                table.rows());
    }
}
