package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.catchgrid.engine.diagnose.Departures;
import org.catchgrid.engine.diagnose.Residuals;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.diagnose.LayerAgreement;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.records.RecordLayers;

/** How well each layer of records is fitted, and whether the layers agree. */
record LayerSection(FitResults findings, AxisLabels labels, TimeAxis time) {
    /** Returns nothing if there is one layer. */
    List<ReportBlock> blocks() {
        RecordLayers layers = findings.study().layers();
        if (layers.names().size() == 1) {
            return List.of();
        }
        List<ReportBlock> blocks = new ArrayList<>(List.of(
                new ReportBlock.Heading("The layers of records"),
                overview(layers),
                new ReportBlock.Picture(fitted(layers))));
        if (!findings.checks().layers().agreements().isEmpty()) {
            blocks.addAll(List.of(tests(), new ReportBlock.Picture(departures())));
        }
        return blocks;
    }

    private ReportBlock overview(RecordLayers layers) {
        Arguments analysis = findings.study().analysis();
        double[] amount = findings.study().records().catches().amount();
        int[] timeOf = findings.study().records().timeOfRecord();
        return new ReportBlock.Tabulation(
                "All the layers inform one density. The index is in the unit of the first, unless another is held."
                        + (LayerFamilies.apply(analysis)
                                ? " The nominal index, and the charts and maps of plain catch and effort,"
                                        + " are of the first layer alone."
                                : ""),
                List.of("Layer", "Family", "Records", "With a catch", "Time steps"),
                IntStream.range(0, layers.names().size())
                        .mapToObj(layer -> {
                            int[] rows = layers.rows(layer);
                            return List.of(
                                    layers.names().get(layer),
                                    Kind.word(LayerFamilies.of(
                                            analysis, layers.names().get(layer))),
                                    Integer.toString(rows.length),
                                    Long.toString(Arrays.stream(rows)
                                            .filter(record -> amount[record] != 0)
                                            .count()),
                                    Long.toString(Arrays.stream(rows)
                                            .map(record -> timeOf[record])
                                            .distinct()
                                            .count()));
                        })
                        .toList());
    }

    private Figure fitted(RecordLayers layers) {
        boolean apart = LayerFamilies.apply(findings.study().analysis());

        return new Figure(
                "layers_fitted",
                "Each layer against the fit",
                "The mean of each layer's records with its " + labels.level().percent()
                        + " interval, and the mean that the model expects of the same records."
                        + " Both are on the scale on which the layer is fitted, and move with its effort"
                        + " and its ground as well as with the stock.",
                IntStream.range(0, layers.names().size())
                        .boxed()
                        .flatMap(layer -> IntStream.range(
                                        0, findings.fit().models().size())
                                .filter(m -> !apart || m == layer)
                                .mapToObj(m -> fitted(layers, layer, m)))
                        .toList());
    }

    private Panel fitted(RecordLayers layers, int layer, int model) {
        Residuals residuals = findings.checks().parts().get(model).residuals();
        int[] timeOf = findings.study().records().timeOfRecord();
        int[] stepOf = Arrays.stream(residuals.records())
                .map(record -> layers.ofRecord()[record] == layer ? timeOf[record] : -1)
                .toArray();
        SharedSeries.Groups steps = new SharedSeries.Groups(time.axis(), time.positions(), stepOf);
        LevelScale plain = new LevelScale.Identity();
        String name = layers.names().get(layer);
        String part = ResidualSection.title(findings, residuals);
        return new Panel.Plot(
                part.isEmpty() || part.equals(name) ? name : name + ": " + part.toLowerCase(Locale.ROOT),
                time.axis(),
                Axis.of(
                        LayerFamilies.of(findings.study().analysis(), name).has(FamilyName.Trait.PRESENCE_ONLY)
                                ? "Share with a catch"
                                : "Mean of the records"),
                List.of(
                        new Series(
                                "fitted",
                                Series.Mark.LINE,
                                time.positions(),
                                steps.means(
                                                "",
                                                findings.checks()
                                                        .layers()
                                                        .expected()
                                                        .get(model),
                                                plain,
                                                labels.level())
                                        .y()),
                        steps.means("observed", residuals.observed(), plain, labels.level())));
    }

    private ReportBlock tests() {
        List<LayerAgreement> all = findings.checks().layers().agreements();
        return new ReportBlock.Tabulation(
                "Each layer against the others, in the time steps and regions that they share."
                        + " The drift is its change from one step to the next, with its "
                        + labels.level().percent()
                        + " interval. The spread is the typical factor by which it differs between"
                        + " regions, beyond chance. A test fails"
                        + " at a p below " + Numbers.format(all.get(0).sure(), 2)
                        + ". Layers that fish different ground can disagree unseen.",
                List.of("Layer", "In its", "Drift (% a step)", "p", "Spread (factor)", "p", "Verdict"),
                all.stream().map(this::row).toList());
    }

    private List<String> row(LayerAgreement own) {
        Departures.Trend trend = own.inTime().trend();
        Departures.Heterogeneity regions = own.inSpace().heterogeneity();
        double reach = labels.level().z() * trend.se();
        return List.of(
                own.layer(),
                own.quantity(),
                cell(
                        "%+.1f (%+.1f to %+.1f)",
                        100 * Math.expm1(trend.slope()),
                        100 * Math.expm1(trend.slope() - reach),
                        100 * Math.expm1(trend.slope() + reach)),
                cell("%.4f", trend.p()),
                cell("%.2f", Math.exp(regions.sd())),
                cell("%.4f", regions.p()),
                "trend " + verdict(trend.p(), own.driftsInTime()) + "; map "
                        + verdict(regions.p(), own.variesInSpace()));
    }

    private static String cell(String format, double... values) {
        return Double.isNaN(values[0])
                ? ""
                : String.format(
                        Locale.ROOT, format, Arrays.stream(values).boxed().toArray());
    }

    private static String verdict(double p, boolean fails) {
        return Double.isNaN(p) ? "cannot be compared" : fails ? "disagrees" : "consistent";
    }

    private Figure departures() {
        return new Figure(
                "layers_departures",
                "Each layer against the others",
                "How far a layer's records lie above the others' in each time step, once the model has"
                        + " allowed for catchability and place, with the "
                        + labels.level().percent()
                        + " interval. A difference of 0.1 is about 10%."
                        + " A steady rise or fall means that the layers disagree on the trend.",
                findings.checks().layers().agreements().stream()
                        .filter(own -> Double.isFinite(own.inTime().trend().p()))
                        .map(this::departures)
                        .toList());
    }

    private Panel departures(LayerAgreement own) {
        double[] centred = own.inTime().centred();
        double[] se = Arrays.stream(own.inTime().variance()).map(Math::sqrt).toArray();
        double z = labels.level().z();
        return new Panel.Plot(
                own.layer(),
                time.axis(),
                Axis.of("Difference in log " + own.quantity()),
                List.of(
                        SharedSeries.level(time.positions(), 0),
                        new Series(
                                "",
                                Series.Mark.POINTS,
                                time.positions(),
                                centred,
                                Vectors.plus(centred, -z, se),
                                Vectors.plus(centred, z, se))));
    }
}
