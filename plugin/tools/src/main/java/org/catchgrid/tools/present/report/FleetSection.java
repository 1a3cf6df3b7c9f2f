package org.catchgrid.tools.present.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.joint.PreferentialSampling;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.diagnose.TargetingTrend;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.index.OrdinaryIndex;
import org.catchgrid.tools.results.model.LogbookSets;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.analysis.FleetKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** How closely the fleet follows the fish: as the model of preferential sampling has it, or else by a quick test. */
record FleetSection(FitResults findings, AxisLabels labels, TimeAxis time, Confidentiality privacy) {
    private static final String SCALE =
            " At 0 the sets ignore the fish, and at 1 ground with twice the density gets twice the sets.";

    List<ReportBlock> blocks() {
        return findings.model().countsSets()
                ? List.of(
                        heading(),
                        new ReportBlock.Paragraph(account()),
                        new ReportBlock.Picture(strength()),
                        new ReportBlock.Picture(bothIndices()))
                : TargetingTrend.of(findings.model(), findings.forecast().surfaces())
                        .map(trend -> List.of(
                                heading(),
                                new ReportBlock.Paragraph(verdict(trend)),
                                new ReportBlock.Picture(targeting(trend))))
                        .orElse(List.of());
    }

    /** Describes the model of the counts for a working paper; empty if there is none. */
    static String methods(Arguments analysis) {
        return analysis.get(FleetKeys.PREFERENTIAL)
                ? "To allow for preferential sampling, the number of logbook sets in each group of open"
                        + " cells and time step was fitted jointly as negative binomial."
                        + " Its log mean had a level for each time step, a multiple of the log density,"
                        + " and conditional autoregressive fields of the fleet's own for a lasting pattern"
                        + " and its trend."
                : "";
    }

    private static ReportBlock heading() {
        return new ReportBlock.Heading("Where the sets were made");
    }

    private Optional<Summary> estimate(String name) {
        return findings.fit().estimates().stream()
                .filter(estimate -> estimate.name().equals(name))
                .map(Estimate::summary)
                .findFirst();
    }

    private String account() {
        double[] difference = findings.forecast()
                .index(Indices.MEAN)
                .differenceFrom(
                        findings.forecast().index(OrdinaryIndex.NAME),
                        findings.plan().base());
        return "The number of sets in each place was modelled together with the catches, so it also"
                + " counts as evidence of the density there."
                + estimate(PreferentialSampling.CHANGE)
                        .map(change -> String.format(
                                Locale.ROOT,
                                " From the first time step to the last, the strength with which the sets"
                                        + " follow the fish changed by %+.2f (%s interval %+.2f to %+.2f).",
                                change.mean(),
                                labels.level().percent(),
                                change.lower(),
                                change.upper()))
                        .orElse("")
                + String.format(
                        Locale.ROOT,
                        " The relative index differs from that of the catches alone by at most %.0f%% in"
                                + " any time step.",
                        100 * Vectors.largest(difference));
    }

    private Figure strength() {
        List<Optional<Summary>> byTime = findings.times().stream()
                .map(label -> estimate(PreferentialSampling.strengthAt(label))
                        .or(() -> estimate(PreferentialSampling.CONSTANT)))
                .toList();
        int[] times = IntStream.range(0, byTime.size())
                .filter(t -> byTime.get(t).isPresent())
                .toArray();
        List<Summary> known = byTime.stream().flatMap(Optional::stream).toList();
        return new Figure(
                "fleet_strength",
                "How strongly the sets follow the fish",
                "The strength with its " + labels.level().percent()
                        + " interval, once the fleet's own habits are allowed for." + SCALE,
                new Panel.Plot(
                        "",
                        time.axis(),
                        Axis.of("Strength"),
                        List.of(
                                SharedSeries.level(time.positions(), 0),
                                new Series(
                                        "",
                                        known.size() > 1 ? Series.Mark.LINE : Series.Mark.POINTS,
                                        Vectors.select(time.positions(), times),
                                        SharedSeries.each(known, Summary::mean),
                                        SharedSeries.each(known, Summary::lower),
                                        SharedSeries.each(known, Summary::upper)))));
    }

    private Figure bothIndices() {
        Function<Function<Index, List<Index.Value>>, List<Series>> bands = values -> List.of(
                SharedSeries.withInterval(
                        "with the sets' positions",
                        Series.Mark.LINE,
                        time.positions(),
                        values.apply(findings.forecast().index(Indices.MEAN))),
                SharedSeries.withInterval(
                        "catches alone",
                        Series.Mark.LINE,
                        time.positions(),
                        values.apply(findings.forecast().index(OrdinaryIndex.NAME))));
        return new Figure(
                "fleet_indices",
                "The index with and without preferential sampling",
                "Bands are " + labels.level().percent()
                        + " intervals. Where the lines part, the index rests on the assumption that ground"
                        + " which the fleet shuns is poor.",
                List.of(
                        new Panel.Plot("Level", time.axis(), Axis.fromZero(labels.cpue()), bands.apply(Index::values)),
                        new Panel.Plot(
                                "Trend",
                                time.axis(),
                                Axis.fromZero(labels.relative(findings.plan().base())),
                                bands.apply(Index::relative))));
    }

    private static String verdict(TargetingTrend trend) {
        String figures = String.format(
                Locale.ROOT,
                "from %.2f to %.2f (%s)",
                trend.first(),
                trend.last(),
                trend.p() < 0.001 ? "p < 0.001" : String.format(Locale.ROOT, "p = %.3f", trend.p()));
        return trend.changed()
                ? "The targeting has changed: the sets follow the fish "
                        + (trend.last() > trend.first() ? "more" : "less") + " closely than they did. Its trend runs "
                        + figures
                        + ". The nominal index takes that for a change in the stock."
                        + " The spatial index allows for it as far as the catches show where the fish are."
                        + " To see how much that matters, fit again with [fleet] preferential = true."
                : "There is no clear sign that the targeting has changed. Its trend runs " + figures + ".";
    }

    private Figure targeting(TargetingTrend trend) {
        IntPredicate logbook = LogbookSets.isLogbook(findings.study());
        int[] timeOf = findings.study().records().timeOfRecord();
        BitSet hidden = privacy.groupsOfTooFew(
                record -> logbook.test(record) ? Arrays.binarySearch(trend.times(), timeOf[record]) : -1);
        double[] x = Vectors.select(time.positions(), trend.times());
        return new Figure(
                "targeting",
                "How closely the sets follow the fish",
                "Each point compares where the sets were made with the predicted map of that time." + SCALE
                        + " The dashed line is the trend." + privacy.caption(),
                new Panel.Plot(
                        "",
                        time.axis(),
                        Axis.of("Targeting"),
                        List.of(
                                Series.guide(x[0], trend.first(), x[x.length - 1], trend.last()),
                                SharedSeries.without(
                                        hidden, new Series("", Series.Mark.POINTS, x, trend.exponents())))));
    }
}
