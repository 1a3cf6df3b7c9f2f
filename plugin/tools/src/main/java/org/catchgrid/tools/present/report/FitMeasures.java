package org.catchgrid.tools.present.report;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;
import org.catchgrid.tools.results.diagnose.InformationCriteria;
import org.catchgrid.tools.study.analysis.LayerFamilies;

/** The tables of how well a model fits. */
record FitMeasures(FitResults findings) {
    List<ReportBlock> tables(InformationCriteria criteria) {
        BiFunction<String, Double, Stream<List<String>>> row = (name, value) -> Double.isNaN(value)
                ? Stream.empty()
                : Stream.of(List.of(name, String.format(Locale.ROOT, "%.1f", value)));
        return List.of(
                new ReportBlock.Tabulation(
                        "Measures of fit, on the scale of the catch."
                                + " Lower criteria are better, between models that compare allows to be ranked."
                                + " R² of CPUE takes all the parts of the family together, and the zeros"
                                + " too. A few large catches can rule it.",
                        List.of("Measure", "Value"),
                        Stream.of(
                                        row.apply("Deviance", criteria.deviance()),
                                        row.apply(
                                                criteria.bayesian() ? "Effective parameters" : "Parameters",
                                                criteria.parameters()),
                                        row.apply(criteria.bayesian() ? "DIC" : "AIC", criteria.criterion()),
                                        row.apply("BIC", criteria.bic()),
                                        row.apply("WAIC", findings.checks().waic()),
                                        cpueRSquared())
                                .flatMap(Function.identity())
                                .toList()),
                new ReportBlock.Tabulation(
                        "The residuals. R² is on the scale on which each part is fitted."
                                + " The gap is the Kolmogorov-Smirnov distance of the quantile residuals from the"
                                + " normal, with its p-value. Moran's I is between near places at one time;"
                                + " a z above 3 is more than chance.",
                        List.of(
                                LayerFamilies.apply(findings.study().analysis()) ? "Layer" : "Part",
                                "Records",
                                "R²",
                                "Gap",
                                "p",
                                "Moran's I",
                                "z"),
                        findings.checks().parts().stream()
                                .map(part -> Stream.concat(
                                                Stream.of(
                                                        FitDiagnostics.layerOf(findings.study(), part.residuals())
                                                                .orElse(part.residuals()
                                                                        .part()
                                                                        .label()),
                                                        Integer.toString(
                                                                part.residuals().records().length)),
                                                DoubleStream.of(
                                                                part.residuals().rSquared(),
                                                                part.uniformity()
                                                                        .distance(),
                                                                part.uniformity()
                                                                        .p(),
                                                                part.moran().value(),
                                                                part.moran().z())
                                                        .mapToObj(value -> Double.isFinite(value)
                                                                ? String.format(Locale.ROOT, "%.3f", value)
                                                                : ""))
                                        .toList())
                                .toList()));
    }

    private Stream<List<String>> cpueRSquared() {
        return DoubleStream.of(findings.checks().cpueRSquared())
                .filter(Double::isFinite)
                .mapToObj(value -> List.of("R² of CPUE", String.format(Locale.ROOT, "%.3f", value)));
    }
}
