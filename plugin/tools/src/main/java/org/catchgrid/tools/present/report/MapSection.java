package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.model.Extrapolation;
import org.catchgrid.tools.results.model.FieldPeriods;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.Domain;
import org.locationtech.jts.geom.Geometry;

/**
 * The maps of a fit, and of its records.
 *
 * @param coast in the raster's coordinates
 */
record MapSection(
        FitResults findings, AxisLabels labels, GridRaster raster, List<Geometry> coast, Confidentiality privacy) {
    private static final int MOST_MAPS = 60;
    private static final int MOST_LESSER_MAPS = 6;

    List<ReportBlock> blocks() {
        LevelScale scale = findings.fit().family().scale();
        boolean log = scale instanceof LevelScale.Log;
        List<ReportBlock> blocks = new ArrayList<>(List.of(new ReportBlock.Heading("Maps"), masking(privacy)));
        blocks.add(byTime(
                MapKind.CPUE,
                MOST_MAPS,
                "Predicted " + (labels.quantity().equals("CPUE") ? "CPUE" : "chance"),
                labels.cpue(),
                "The mean prediction for a standard set. Light is high."));
        if (!findings.model().fields().isEmpty()) {
            blocks.add(byTime(
                    MapKind.EFFECT,
                    MOST_LESSER_MAPS,
                    "Spatial effect",
                    log ? "Multiplier" : "Difference (" + labels.unit() + ")",
                    "What the spatial field adds beyond the covariates."
                            + " The middle colour is average ground, or ground of which nothing is known."));
        }
        blocks.add(byTime(
                MapKind.VARIANCE,
                MOST_LESSER_MAPS,
                "Uncertainty",
                log ? "Variance of the log" : "Variance (" + labels.unit() + ")²",
                "The variance of the prediction. Dark ground is least known, and new stations would help most there."));
        findings.decline().ifPresent(chance -> {
            IndexPlan.Change change = findings.plan().change().orElseThrow();
            blocks.add(new ReportBlock.Picture(new Figure(
                    "decline",
                    "Chance of a decline",
                    "The probability that the prediction, averaged over "
                            + IndexPlan.name(change.after(), findings.steps()) + ", is below that over "
                            + IndexPlan.name(change.before(), findings.steps())
                            + ". Near 1 it has surely fallen, near 0 it has surely risen, and near 0.5 the records"
                            + " cannot tell. It says nothing of the size of the change.",
                    map(
                            "",
                            privacy.maskPrediction(privacy.maskPrediction(chance, change.before()), change.after()),
                            Scale.ofChance(),
                            "Chance (0 to 1)"))));
        });
        return blocks;
    }

    /** Returns the map of the ground that the records do not support, and its share of the index. */
    List<ReportBlock> extrapolation() {
        Extrapolation beyond = findings.model().designs().extrapolation();
        if (beyond.far().isEmpty() && beyond.unfishedDepth().isEmpty()) {
            return List.of(new ReportBlock.Paragraph("All of the ground is within " + Numbers.format(beyond.supportKm())
                    + " km of a record, so none of the index is extrapolation."));
        }
        TimeAxis time = labels.time();
        double[] classes = privacy.mask(
                beyond.classes(),
                IntStream.range(0, findings.study().indexCatches().size()).toArray());
        return List.of(
                new ReportBlock.Picture(new Figure(
                        "extrapolation",
                        "Extrapolation",
                        "Ground that is far from every record, or is deeper or shallower than all the"
                                + " records nearby. The prediction there is the model's guess.",
                        map("", classes, beyond.scale(), "Ground"))),
                new ReportBlock.Picture(new Figure(
                        "extrapolated_share",
                        "The share of the index that is extrapolation",
                        "How much of each time step's index comes from that ground.",
                        new Panel.Plot(
                                "",
                                time.axis(),
                                Axis.fromZero("Share of the index (%)"),
                                List.of(new Series(
                                        "",
                                        Series.Mark.BARS,
                                        time.positions(),
                                        Vectors.times(100, findings.extrapolatedShares())))))));
    }

    static ReportBlock masking(Confidentiality privacy) {
        return new ReportBlock.Paragraph(
                privacy.applies()
                        ? "Cells fished by " + privacy.limit() + " are masked in every map of this report."
                                + " The rasters and the layer of residuals are not masked."
                        : "No cell is masked for confidentiality in this report.");
    }

    private Panel map(String title, double[] masked, Scale scale, String quantity) {
        return new Panel.Raster(
                title,
                raster.grid(),
                raster.draw(masked),
                privacy.applies() ? scale.withMask(privacy.label()) : scale,
                quantity,
                coast);
    }

    /** The classes are set from what is shown, so that the legend gives nothing away. */
    private Panel rawMap(String title, double[] atPoints, String quantity) {
        double[] masked = privacy.mask(
                atPoints, IntStream.range(0, findings.study().records().size()).toArray());
        return map(title, masked, Scale.sequential(Scheme.CPUE, masked), quantity);
    }

    private ReportBlock byTime(MapKind kind, int most, String title, String quantity, String caption) {
        List<Surface> surfaces = findings.forecast().surfaces();
        Scale scale = kind.scale(surfaces, findings.fit().family().scale());
        FieldPeriods fields = new FieldPeriods(findings.model());
        boolean effect = kind == MapKind.EFFECT;
        int[] all = IntStream.range(0, surfaces.size()).toArray();
        int[] distinct =
                effect ? fields.oneOfEach(all, findings.study().records().wholeSteps()) : all;
        int[] shown = Arrays.stream(SharedSeries.spaced(distinct.length, most))
                .map(i -> distinct[i])
                .toArray();
        return new ReportBlock.Picture(new Figure(
                Kind.word(kind) + "_maps",
                title,
                caption
                        + (effect ? fields.caveat(shown) : "")
                        + (shown.length > 1 ? " All years share one scale." : "")
                        + (shown.length < distinct.length ? " The rasters folder has the other years." : ""),
                Arrays.stream(shown)
                        .mapToObj(t -> map(
                                effect
                                        ? fields.name(t).replace("all years", "All years")
                                        : findings.steps().marked(t),
                                privacy.maskPrediction(kind.of(surfaces.get(t)), t),
                                scale,
                                quantity))
                        .toList()));
    }

    /** Returns, at each point, a sum over the records of its cell; NaN where there are none. */
    private double[] sums(int[] records, IntToDoubleFunction valueOfRow) {
        Domain domain = findings.study().domain();
        double[] sums = Vectors.filled(domain.cells().size(), Double.NaN);
        for (int row = 0; row < records.length; row++) {
            int cell = domain.cellOfRecord()[records[row]];
            sums[cell] = (Double.isNaN(sums[cell]) ? 0 : sums[cell]) + valueOfRow.applyAsDouble(row);
        }
        return Vectors.select(sums, domain.ground().cell());
    }

    private static double[] over(double[] above, double[] below) {
        return IntStream.range(0, above.length)
                .mapToDouble(i -> above[i] / below[i])
                .toArray();
    }

    /** Returns the maps of the records as they are. */
    List<ReportBlock> raw() {
        Catches catches = findings.study().indexCatches();
        int[] all = IntStream.range(0, catches.size()).toArray();
        double[] caught = sums(all, record -> catches.amount()[record]);
        double[] efforts = labels.efforts();
        double[] effort = sums(all, record -> efforts[record]);
        double[] nominal =
                over(sums(all, record -> findings.fit().family().observed(catches, record)), sums(all, record -> 1));
        return List.of(new ReportBlock.Picture(new Figure(
                "raw_maps",
                "The records by cell",
                "Total catch, total effort and the mean of the records in each cell, over all years."
                        + " If effort is highest where the catch rate is, the nominal index overstates the stock.",
                List.of(
                        rawMap("Catch", caught, labels.totalCatch()),
                        rawMap("Effort", effort, labels.effort()),
                        rawMap("Nominal", nominal, labels.cpue())))));
    }

    /** Returns the map of each part's residuals. */
    ReportBlock residuals() {
        Scale scale = Scale.aboutZero(new double[] {-3, 3});
        return new ReportBlock.Picture(new Figure(
                "residual_map",
                "Residuals by cell",
                "The sum of each cell's quantile residuals over the root of their number, which should be standard"
                        + " normal. Colours should be scattered;"
                        + " a patch of one colour is a pattern that the model lacks."
                        + " The layer residuals.shp has every record.",
                findings.checks().parts().stream()
                        .map(FitDiagnostics.OfPart::residuals)
                        .map(own -> map(
                                ResidualSection.title(findings, own),
                                privacy.mask(
                                        over(
                                                sums(own.records(), row -> own.quantile()[row]),
                                                Arrays.stream(sums(own.records(), row -> 1))
                                                        .map(Math::sqrt)
                                                        .toArray()),
                                        own.records()),
                                scale,
                                "Pooled residual (sd)"))
                        .toList()));
    }
}
