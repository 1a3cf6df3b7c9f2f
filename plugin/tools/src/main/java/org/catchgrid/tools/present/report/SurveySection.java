package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.index.DesignIndex;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.index.Tonnage;

/** The total in tonnes, and the design-based index beside the model's. */
record SurveySection(FitResults findings, AxisLabels labels, TimeAxis time) {
    List<ReportBlock> blocks() {
        List<ReportBlock> blocks = new ArrayList<>();
        findings.plan()
                .design()
                .ifPresent(design -> blocks.addAll(List.of(new ReportBlock.Picture(means()), table(design))));
        if (findings.plan().tonnes().isPresent()) {
            blocks.add(new ReportBlock.Picture(tonnes()));
        }
        return blocks;
    }

    private List<Index.Value> values(String name) {
        return findings.forecast().index(name).values();
    }

    private Panel beside(String label, String model, String design) {
        return new Panel.Plot(
                "",
                time.axis(),
                Axis.fromZero(label),
                Stream.concat(
                                Stream.of(SharedSeries.withInterval(
                                        "model", Series.Mark.LINE, time.positions(), values(model))),
                                findings.plan().design().stream()
                                        .map(any -> SharedSeries.withInterval(
                                                "design-based", Series.Mark.POINTS, time.positions(), values(design))))
                        .toList());
    }

    private Figure means() {
        return new Figure(
                "design",
                "The model against the survey's design",
                "The points are the stratified mean of the tows, which needs no model. Both have "
                        + labels.level().percent() + " intervals."
                        + " One huge tow can lift a point well above the line."
                        + " If the line is on one side in most years, check the family and the ground.",
                beside(labels.cpue(), Indices.MEAN, DesignIndex.NAME));
    }

    private Figure tonnes() {
        return new Figure(
                "tonnes",
                "The total in tonnes",
                "Density times area, with " + labels.level().percent()
                        + " intervals. It is the biomass only if the gear catches every fish in its path.",
                beside("Total (t)", "total" + Tonnage.SUFFIX, DesignIndex.TOTAL + Tonnage.SUFFIX));
    }

    private ReportBlock table(DesignIndex design) {
        Function<ToDoubleFunction<DesignIndex.Coverage>, List<String>> counts =
                count -> NumberCells.column(SharedSeries.each(design.coverage(), count), 0);
        List<List<String>> rows = NumberCells.rows(List.of(
                findings.times(),
                counts.apply(DesignIndex.Coverage::tows),
                NumberCells.column(SharedSeries.each(design.values(), Index.Value::estimate), 3),
                NumberCells.column(SharedSeries.each(design.values(), Index.Value::cv), 2),
                NumberCells.column(SharedSeries.each(values(Indices.MEAN), Index.Value::estimate), 3),
                NumberCells.column(SharedSeries.each(values(Indices.MEAN), Index.Value::cv), 2),
                counts.apply(step -> step.oneTow().size()),
                counts.apply(step -> step.noTow().size()),
                counts.apply(step -> 100 * step.sampled())));
        return new ReportBlock.Tabulation(
                "The design-based index and the model's, as " + labels.cpue() + ". There are " + design.strata()
                        + " strata."
                        + " One with a single tow takes the relative variance of the others, and one with"
                        + " none takes their mean.",
                List.of(
                        time.axis().label(),
                        "Tows",
                        "Design-based",
                        "CV",
                        "Model",
                        "CV",
                        "Strata with one tow",
                        "With none",
                        "Area sampled (%)"),
                Arrays.stream(findings.steps().observed()).mapToObj(rows::get).toList());
    }
}
