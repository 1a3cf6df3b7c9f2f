package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.diagnose.Replicates;
import org.catchgrid.engine.diagnose.Residuals;
import org.catchgrid.engine.family.BetaBinomialDistribution;
import org.catchgrid.engine.family.BetaDistribution;
import org.catchgrid.engine.family.BinomialDistribution;
import org.catchgrid.engine.family.Distribution;
import org.catchgrid.engine.family.EffortScaledDistribution;
import org.catchgrid.engine.family.GammaDistribution;
import org.catchgrid.engine.family.GeneralisedGammaDistribution;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.family.NormalDistribution;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.StudentDistribution;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.diagnose.EffectCurve;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.Study;

/** Whether the model describes the records. */
record ResidualSection(FitResults findings, AxisLabels labels, TimeAxis time) {
    private static final int POINTS_A_PANEL = 600;
    private static final int POINTS_A_FIGURE = 3000;
    static final int MOST_PANELS = 60;
    static final String QUANTILE = "Quantile residual (sd)";
    private static final String PEARSON = "Pearson residual (sd)";

    private static final String SIZED =
            " A point's area shows its effort. Small points should scatter no more than large ones.";
    private static final double[] ALIKE = {};
    private static final LevelScale PLAIN = new LevelScale.Identity();

    /** Names a response, if the family has several. */
    static String title(FitResults findings, Residuals residuals) {
        return FitDiagnostics.layerOf(findings.study(), residuals)
                .orElse(
                        findings.checks().parts().size() == 1
                                ? ""
                                : residuals.part() == Part.MAIN ? "Catches above zero" : "Zero or not");
    }

    /** Says which records the first response holds, as a phrase that starts with a space; empty if it has them all. */
    static String ofFirstResponse(FitResults findings) {
        String title = title(findings, findings.checks().parts().get(0).residuals());
        return title.isEmpty()
                ? ""
                : LayerFamilies.apply(findings.study().analysis())
                        ? " of the layer " + title
                        : " of the catches above zero";
    }

    List<ReportBlock> blocks() {

        List<Figure> figures = new ArrayList<>(List.of(quantiles()));
        figures.addAll(new PeriodQuantiles(findings, findings.study().records().timeOfRecord()).figures());
        figures.addAll(List.of(
                againstFitted(),
                againstCovariates(),
                byTime("fitted", "fitted values", fittedAxis(main()), main().fitted(), sizes(main()))));
        if (hasEffort()) {
            figures.addAll(List.of(
                    againstEffort(), byTime("effort", "effort", Axis.log(labels.effort()), effort(main()), ALIKE)));
        }
        figures.add(predicted());
        return figures.stream().<ReportBlock>map(ReportBlock.Picture::new).toList();
    }

    private Figure quantiles() {
        return new Figure(
                "qq",
                "Residuals against the normal",
                "Quantile residuals follow the dashed line if the family is right, whatever the family."
                        + " Ends that bend away mean tails that are heavier or lighter than the family's."
                        + " Pearson residuals follow it only for a normal or lognormal response.",
                each(own -> Stream.of(
                        SharedSeries.quantiles(title(findings, own), QUANTILE, own.quantile(), 0, 1, 200),
                        SharedSeries.quantiles(title(findings, own), PEARSON, own.pearson(), 0, 1, 200))));
    }

    private Figure againstFitted() {
        return new Figure(
                "residuals_fitted",
                "Residuals against fitted values",
                "Look for a level band of even width"
                        + " about zero. A curve means a missing term, and a funnel a wrong variance." + sampleNote()
                        + (hasEffort() ? SIZED : ""),
                each(own -> Stream.of(
                        scatter(
                                title(findings, own),
                                fittedAxis(own),
                                own.fitted(),
                                QUANTILE,
                                own.quantile(),
                                sizes(own),
                                POINTS_A_PANEL),
                        scatter(
                                title(findings, own),
                                fittedAxis(own),
                                own.fitted(),
                                PEARSON,
                                own.pearson(),
                                sizes(own),
                                POINTS_A_PANEL))));
    }

    private Figure againstEffort() {
        return new Figure(
                "residuals_effort",
                "Residuals against effort",
                "A slope means that the catch is not in"
                        + " proportion to effort. A band that narrows means that larger efforts are more precise,"
                        + " and should have larger weights."
                        + sampleNote(),
                each(own -> Stream.of(scatter(
                        title(findings, own),
                        Axis.log(isFurther(own) ? "Effort" : labels.effort()),
                        effort(own),
                        QUANTILE,
                        own.quantile(),
                        ALIKE,
                        POINTS_A_PANEL))));
    }

    private Figure againstCovariates() {
        return new Figure(
                "residuals_covariates",
                "Residuals against time and the covariates",
                "The mean quantile residual"
                        + " of each group of records, with its "
                        + labels.level().percent() + " interval. Most should cross zero."
                        + " A run on one side means that the term's shape is too simple.",
                each(own -> groups(own.records())
                        .map(groups -> new Panel.Plot(
                                title(findings, own),
                                groups.axis(),
                                Axis.of("Mean residual (sd)"),
                                List.of(
                                        SharedSeries.level(groups.position(), 0),
                                        groups.means("", own.quantile(), PLAIN, labels.level()))))));
    }

    /** Groups some records by time, and by each covariate. */
    private Stream<SharedSeries.Groups> groups(int[] records) {
        return Stream.concat(
                Stream.of(new SharedSeries.Groups(
                        time.axis(),
                        time.positions(),
                        Vectors.select(findings.study().records().timeOfRecord(), records))),
                findings.checks().curves().stream()
                        .map(EffectCurve::covariate)
                        .map(covariate -> SharedSeries.Groups.of(
                                AxisLabels.covariate(covariate.name()),
                                covariate.values().select(records),
                                covariate.factor())));
    }

    private Residuals main() {
        return findings.checks().parts().get(0).residuals();
    }

    private List<Panel> each(Function<Residuals, Stream<Panel>> panels) {
        return findings.checks().parts().stream()
                .map(FitDiagnostics.OfPart::residuals)
                .flatMap(panels)
                .toList();
    }

    private double[] effort(Residuals own) {
        return Vectors.select(labels.efforts(), own.records());
    }

    private boolean hasEffort() {
        return findings.study().analysis().find(RecordKeys.EFFORT).isPresent();
    }

    /** Returns each row's effort over the mean. */
    private double[] sizes(Residuals own) {
        double[] effort = effort(own);
        return hasEffort() ? Vectors.times(effort.length / Vectors.sum(effort), effort) : ALIKE;
    }

    /** A further layer with its own family is in units of its own. */
    private boolean isFurther(Residuals own) {
        return LayerFamilies.apply(findings.study().analysis()) && own.records()[0] > 0;
    }

    /** Names the scale on which a response is fitted. */
    private Axis fittedAxis(Residuals own) {
        if (isFurther(own)) {
            return Axis.log("Fitted mean");
        }
        Distribution fitted = findings.fit()
                .models()
                .get(findings.fit().modelOf(own.part()))
                .response()
                .distribution();
        Distribution distribution = fitted instanceof EffortScaledDistribution scaled ? scaled.base() : fitted;
        if (distribution instanceof BinomialDistribution || distribution instanceof BetaBinomialDistribution) {
            return Axis.of(own.part() == Part.ZERO ? "Fitted zeros (sets)" : "Fitted successes (sets)");
        }
        if (findings.fit().family().scale() instanceof LevelScale.Identity
                || distribution instanceof BetaDistribution) {
            return Axis.of("Fitted " + labels.cpue());
        }
        if (distribution instanceof NormalDistribution || distribution instanceof StudentDistribution) {
            return Axis.of("Fitted log " + labels.cpue());
        }
        return Axis.log("Fitted "
                + (distribution instanceof GammaDistribution || distribution instanceof GeneralisedGammaDistribution
                        ? labels.cpue()
                        : labels.totalCatch().replaceFirst("Catch", "catch")));
    }

    private String sampleNote() {
        return " The points are a sample; the means, with " + labels.level().percent()
                + " intervals, are of all the records.";
    }

    private Panel scatter(String title, Axis axis, double[] x, String label, double[] y, double[] sizes, int most) {
        int[] shown = SharedSeries.spaced(x.length, most);
        List<Series> series = new ArrayList<>();
        if (x.length > 0) {
            Series means = SharedSeries.Groups.of(axis, x).means("mean", y, PLAIN, labels.level());
            series.add(SharedSeries.level(x, 0));
            series.add(new Series("records", Series.Mark.POINTS, Vectors.select(x, shown), Vectors.select(y, shown))
                    .sized(some(sizes, shown)));
            series.add(new Series(means.name(), Series.Mark.LINE, means.x(), means.y(), means.lower(), means.upper()));
        }
        return new Panel.Plot(title, axis, Axis.of(label), series);
    }

    private static double[] some(double[] sizes, int[] rows) {
        return sizes.length == 0 ? sizes : Vectors.select(sizes, rows);
    }

    private Figure byTime(String id, String against, Axis axis, double[] x, double[] sizes) {
        int[] timeOf = Vectors.select(findings.study().records().timeOfRecord(), main().records());
        int[] observed = findings.steps().observed();
        int[] shown = Vectors.select(observed, SharedSeries.spaced(observed.length, MOST_PANELS));
        return new Figure(
                "residuals_" + id + "_by_time",
                "Residuals against " + against + ", year by year",
                "The quantile residuals" + ofFirstResponse(findings)
                        + ", a panel for each time step."
                        + " A year whose band tilts or is wider than the rest is fitted less well, and its index is"
                        + " less sure than it seems." + (sizes.length > 0 ? SIZED : ""),
                Arrays.stream(shown)
                        .mapToObj(t -> {
                            int[] rows = IntStream.range(0, timeOf.length)
                                    .filter(row -> timeOf[row] == t)
                                    .toArray();
                            return scatter(
                                    findings.times().get(t),
                                    axis,
                                    Vectors.select(x, rows),
                                    QUANTILE,
                                    Vectors.select(main().quantile(), rows),
                                    some(sizes, rows),
                                    Math.min(POINTS_A_PANEL, POINTS_A_FIGURE / shown.length));
                        })
                        .toList());
    }

    private Figure predicted() {
        Study study = findings.study();
        Replicates replicates = findings.checks().replicates();
        double[] counts = FitDiagnostics.sumByTime(study, record -> 1);
        double[] zeros = FitDiagnostics.observedZeros(study);
        List<Panel> panels = new ArrayList<>(List.of(against(
                "Total catch",
                labels.totalCatch(),
                replicates.totals(),
                FitDiagnostics.observedTotals(study, findings.fit().family()),
                t -> counts[t] > 0 ? 1 : Double.NaN)));
        if (Vectors.sum(zeros) + Vectors.sum(Vectors.mean(replicates.zeros())) > 0) {
            panels.add(against("Zeros", "Records with no catch (%)", replicates.zeros(), zeros, t -> 100 / counts[t]));
        }
        return new Figure(
                "predicted",
                "Predicted against observed",
                "The same records were fished again in simulation from the fitted model."
                        + " The line is the median outcome, and the band holds "
                        + labels.level().percent() + " of them."
                        + " The observed points should fall in the band in most years.",
                panels);
    }

    private Panel against(
            String title, String label, double[][] replicates, double[] observed, IntToDoubleFunction scale) {
        Function<IntToDoubleFunction, double[]> scaled = value -> IntStream.range(0, observed.length)
                .mapToDouble(t -> scale.applyAsDouble(t) * value.applyAsDouble(t))
                .toArray();
        DoubleFunction<double[]> percentile =
                percent -> scaled.apply(t -> StatUtils.percentile(replicates[t], percent));
        return new Panel.Plot(
                title,
                time.axis(),
                Axis.fromZero(label),
                List.of(
                        new Series(
                                "predicted",
                                Series.Mark.LINE,
                                time.positions(),
                                percentile.apply(50),
                                percentile.apply(labels.level().lowerPercent()),
                                percentile.apply(labels.level().upperPercent())),
                        new Series("observed", Series.Mark.POINTS, time.positions(), scaled.apply(t -> observed[t]))));
    }
}
