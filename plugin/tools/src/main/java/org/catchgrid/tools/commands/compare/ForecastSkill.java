package org.catchgrid.tools.commands.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.present.report.SharedSeries;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/** How well the models forecast, as tables and a figure. */
record ForecastSkill(List<ModelScores> models, List<ForecastSkill.Row> rows) {
    /**
     * One model's forecasts of one number of steps ahead.
     *
     * @param behind in the log score; NaN if it is not ranked
     * @param bias the mean share by which the forecast index exceeds the full fit's
     * @param error the mean of that share without its sign
     * @param mase the mean absolute error over that of forecasting no change
     * @param coverage the share of the intervals that hold the full fit's index
     */
    record Row(
            String model,
            int ahead,
            int forecasts,
            double logScore,
            Ranking.Gap behind,
            double bias,
            double error,
            double mase,
            double coverage) {}

    static ForecastSkill of(List<ModelScores> all) {
        List<ModelScores> able =
                all.stream().filter(model -> model.forecasts().isPresent()).toList();
        return new ForecastSkill(
                able,
                able.stream()
                        .flatMap(model -> IntStream.rangeClosed(
                                        1, hindcast(model).plan().horizon())
                                .mapToObj(ahead -> row(model, ahead, able)))
                        .toList());
    }

    private static Hindcast hindcast(ModelScores model) {
        return model.forecasts().orElseThrow();
    }

    private static Row row(ModelScores model, int ahead, List<ModelScores> able) {
        Hindcast own = hindcast(model);
        // Models of the same records may still divide them into different time steps.
        List<ModelScores> rivals = able.stream()
                .filter(other -> Arrays.equals(steps(other), steps(model)))
                .toList();
        return new Row(
                model.candidate().name(),
                ahead,
                own.plan().origins(),
                StatUtils.mean(own.heldOut(ahead).logScores()),
                Ranking.gap(model, rivals, other -> Optional.of(hindcast(other).heldOut(ahead))),
                own.mean(ahead, (trial, outcome) -> trial.forecast().estimate() / outcome - 1),
                own.mean(ahead, (trial, outcome) -> Math.abs(trial.forecast().estimate() / outcome - 1)),
                own.mean(ahead, (trial, outcome) -> Math.abs(trial.forecast().estimate() - outcome))
                        / own.mean(ahead, (trial, outcome) -> Math.abs(trial.unchanged() - outcome)),
                own.mean(
                        ahead,
                        (trial, outcome) -> trial.forecast().lower() <= outcome
                                        && outcome <= trial.forecast().upper()
                                ? 1
                                : 0));
    }

    /** Returns each record's position among the steps that have records. */
    private static int[] steps(ModelScores model) {
        return model.candidate().study().records().withSteps(List.of()).timeOfRecord();
    }

    void writeTables(Path folder) throws IOException {
        if (models.isEmpty()) {
            return;
        }
        CsvOutput.write(
                folder.resolve("forecast_skill.csv"),
                List.of(
                        "model",
                        "ahead",
                        "forecasts",
                        "log_score",
                        "delta_log_score",
                        "delta_log_score_se",
                        "index_bias",
                        "index_error",
                        "mase",
                        "coverage"),
                rows.stream()
                        .map(row -> CsvOutput.row(
                                List.of(row.model()),
                                row.ahead(),
                                row.forecasts(),
                                row.logScore(),
                                row.behind().score(),
                                row.behind().error(),
                                row.bias(),
                                row.error(),
                                row.mase(),
                                row.coverage())));
        CsvOutput.write(
                folder.resolve("forecasts.csv"),
                List.of("model", "origin", "time", "ahead", "relative", "lower", "upper", "full_fit", "log_score"),
                models.stream().flatMap(model -> {
                    List<String> times =
                            model.candidate().study().records().times().labels();
                    return hindcast(model).trials().stream()
                            .map(trial -> CsvOutput.row(
                                    List.of(
                                            model.candidate().name(),
                                            times.get(trial.origin()),
                                            times.get(trial.step())),
                                    trial.ahead(),
                                    trial.forecast().estimate(),
                                    trial.forecast().lower(),
                                    trial.forecast().upper(),
                                    hindcast(model).outcome(trial),
                                    StatUtils.mean(trial.logScores())));
                }));
    }

    ReportBlock.Tabulation table() {
        BiFunction<String, Double, String> text =
                (format, value) -> Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "";
        return new ReportBlock.Tabulation(
                "Each model was fitted without its last time steps, and forecast them."
                        + " The score is the mean log density of their catches,"
                        + " and its SE counts each step as one observation."
                        + " Bias and error are of the mean index, against the model's own fit to all the"
                        + " records, which flatters a rigid model, so rank by the score."
                        + " A MASE under 1 beats the forecast of no change."
                        + " So few forecasts show only large differences.",
                List.of("Model", "Ahead", "Δ score", "SE", "Bias %", "Error %", "MASE", "In interval"),
                rows.stream()
                        .map(row -> List.of(
                                row.model(),
                                Integer.toString(row.ahead()),
                                text.apply("%.4f", row.behind().score()),
                                text.apply("%.4f", row.behind().error()),
                                text.apply("%.1f", 100 * row.bias()),
                                text.apply("%.1f", 100 * row.error()),
                                text.apply("%.2f", row.mase()),
                                Math.round(row.coverage() * row.forecasts()) + " of " + row.forecasts()))
                        .toList());
    }

    Figure figure(IntervalLevel level) {
        return new Figure(
                "forecasts",
                "Forecasts against the fit to all the records",
                "The line is the mean index from all the records."
                        + " Each point is a forecast made without that step's records, with its " + level.percent()
                        + " interval, which should usually reach the line.",
                models.stream()
                        .flatMap(model -> IntStream.rangeClosed(
                                        1, hindcast(model).plan().horizon())
                                .mapToObj(ahead -> panel(model, ahead)))
                        .toList());
    }

    private static Panel panel(ModelScores model, int ahead) {
        Hindcast own = hindcast(model);
        TimeAxis time = new AxisLabels(model.candidate().study()).time();
        int[] observed = own.plan().observed();
        List<Hindcast.Trial> trials = own.trials(ahead);
        return new Panel.Plot(
                model.candidate().name() + ", " + ahead + " ahead",
                time.axis(),
                Axis.fromZero("Relative index (early years = 1)"),
                List.of(
                        SharedSeries.line(
                                "all records",
                                Vectors.select(time.positions(), observed),
                                Arrays.stream(observed)
                                        .mapToObj(own.full().relative()::get)
                                        .toList()),
                        SharedSeries.withInterval(
                                "forecast",
                                Series.Mark.POINTS,
                                trials.stream()
                                        .mapToDouble(trial -> time.positions()[trial.step()])
                                        .toArray(),
                                trials.stream().map(Hindcast.Trial::forecast).toList())));
    }
}
