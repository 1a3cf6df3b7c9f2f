package org.catchgrid.tools.commands.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.output.RecordLayer;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.records.RecordLedger;
import org.catchgrid.tools.study.records.ReportingProbabilities;
import org.catchgrid.tools.study.records.StepResults;
import org.catchgrid.tools.study.records.TargetingClusters;
import org.catchgrid.tools.study.records.TripScores;
import org.catchgrid.tools.study.records.YearlySummary;

/**
 * The figures of one layer's preparation.
 *
 * @param layer its place among the layers, which tells their figures apart
 */
record PrepareCharts(int layer, RecordLedger ledger) {
    /** The id of the first layer's chart by year. */
    static final String BY_YEAR = "by_year";

    /** Trips are spread over this share of a time step, so that equal scores do not hide each other. */
    private static final double SPREAD = 0.7;

    List<ReportBlock> blocks() {
        StepResults findings = ledger.findings();
        List<YearlySummary> totals = findings.beforeAndAfter();
        TimeAxis time = TimeAxis.of(findings.kept().time(), totals.get(0).times());
        List<ReportBlock> blocks = new ArrayList<>(List.of(new ReportBlock.Picture(byYear(totals, time))));
        findings.reportingRates()
                .ifPresent(scores -> blocks.add(new ReportBlock.Picture(new Figure(
                        RecordLayer.stem("reporting_rate", layer),
                        "Reporting rate of each trip",
                        "Each point is a trip, in the time step in which it began. Trips below the dashed line, at "
                                + Numbers.format(scores.cutOff())
                                + ", were dropped. Honest trips on poor ground fall there too,"
                                + " which raises the index: the filter is safe only if nearly every honest set"
                                + " catches something.",
                        trips(scores, time, totals.get(0).times(), "Share of sets with a reported species")))));
        findings.reliability()
                .ifPresent(scores -> blocks.add(new ReportBlock.Picture(new Figure(
                        RecordLayer.stem("reliability", layer),
                        "Reliability of each trip",
                        "Each point is a trip. At 1 it recorded the reported species in as many sets as the trusted"
                                + " trips did"
                                + " in the same circumstances. Suspect trips below the dashed line, at "
                                + Numbers.format(scores.cutOff(), 3)
                                + ", were dropped. Hiding shows as a tail of low trips; if"
                                + " the whole cloud sinks, the stock may have fallen, and the filter will mask that.",
                        trips(scores, time, totals.get(0).times(), "Sets with a record, observed / expected")))));
        findings.expectations().map(PrepareCharts::candidates).ifPresent(blocks::add);
        findings.clusters().map(this::clusters).map(ReportBlock.Picture::new).ifPresent(blocks::add);
        return blocks;
    }

    private Figure byYear(List<YearlySummary> totals, TimeAxis time) {
        Arguments analysis = ledger.analysis();
        String amount = analysis.get(RecordKeys.CATCH);
        String effort = RecordKeys.effortName(analysis).orElse("records");
        double per = analysis.get(RecordKeys.PER);
        String unit = analysis.find(RecordKeys.UNIT)
                .orElse(amount + " / " + (per == 1 ? "" : Numbers.format(per) + " ") + effort);
        return new Figure(
                RecordLayer.stem(BY_YEAR, layer),
                "The records before and after the filters",
                "Before is every usable record that meets the condition; after is what the filters keep. The reporting"
                        + " rate is the share of sets that recorded any "
                        + String.join(
                                " or ", analysis.find(PrepareKeys.REPORTED).orElse(List.of(amount)))
                        + ", and nominal CPUE is the mean over sets."
                        + " Where the two lines of CPUE part, the filters have changed the trend.",
                List.of(
                        both("Reporting rate", "Share of sets", time, totals, YearlySummary::reportingRate),
                        both("Nominal CPUE", unit, time, totals, YearlySummary::nominal),
                        both("Catch", "Total of " + amount, time, totals, YearlySummary::amount),
                        both("Effort", "Total of " + effort, time, totals, YearlySummary::effort)));
    }

    private static Panel both(
            String title,
            String unit,
            TimeAxis time,
            List<YearlySummary> totals,
            Function<YearlySummary, double[]> values) {
        return new Panel.Plot(
                title,
                time.axis(),
                Axis.fromZero(unit),
                List.of(
                        new Series("before", Series.Mark.LINE, time.positions(), values.apply(totals.get(0))),
                        new Series("after", Series.Mark.LINE, time.positions(), values.apply(totals.get(1)))));
    }

    private static Panel trips(TripScores scores, TimeAxis time, List<String> steps, String quantity) {
        double[] at = time.positions();
        double width = IntStream.range(1, at.length)
                .mapToDouble(t -> at[t] - at[t - 1])
                .min()
                .orElse(1);
        List<Series> series = new ArrayList<>();
        for (TripScores.Verdict verdict : TripScores.Verdict.values()) {
            List<TripScores.Trip> trips = scores.trips().stream()
                    .filter(trip -> trip.verdict() == verdict)
                    .toList();
            // Multiples of the golden ratio spread any number of points evenly.
            double[] x = IntStream.range(0, trips.size())
                    .mapToDouble(
                            i -> at[steps.indexOf(trips.get(i).time())] + SPREAD * width * ((i * 0.618034) % 1 - 0.5))
                    .toArray();
            if (x.length > 0) {
                series.add(new Series(
                        Kind.word(verdict),
                        Series.Mark.POINTS,
                        x,
                        trips.stream().mapToDouble(TripScores.Trip::score).toArray()));
            }
        }
        series.add(Series.guide(at[0] - width / 2, scores.cutOff(), at[at.length - 1] + width / 2, scores.cutOff()));
        return new Panel.Plot("", time.axis(), Axis.of(quantity), series);
    }

    private static ReportBlock candidates(ReportingProbabilities expectations) {
        double best = expectations.candidates().get(0).bic();
        return new ReportBlock.Tabulation(
                "The reliability filter's models of whether a trusted set recorded any reported species."
                        + " The first was used.",
                List.of("terms", "coefficients", "BIC", "ΔBIC"),
                expectations.candidates().stream()
                        .map(model -> List.of(
                                model.formula(),
                                Integer.toString(model.parameters()),
                                String.format(Locale.ROOT, "%.1f", model.bic()),
                                String.format(Locale.ROOT, "%.1f", model.bic() - best)))
                        .toList());
    }

    private Figure clusters(TargetingClusters found) {
        Axis species = Axis.of("Species", found.species());
        double[] places =
                IntStream.range(0, found.species().size()).asDoubleStream().toArray();
        return new Figure(
                RecordLayer.stem("clusters", layer),
                "Catch composition of the targeting clusters",
                "Each panel is a level of the factor cluster, named for its main species. Bars are the mean share of"
                        + " each species in a set's catch. Clusters that look alike do not stand for different targets:"
                        + " ask for fewer. Sets that caught none of the species are a level of their own, with"
                        + " no panel.",
                found.clusters().stream()
                        .filter(cluster -> Vectors.sum(cluster.shares()) > 0)
                        .<Panel>map(cluster -> new Panel.Plot(
                                cluster.label() + ": " + cluster.sets() + " sets",
                                species,
                                Axis.fromZero("Share of the catch"),
                                List.of(new Series("", Series.Mark.BARS, places, cluster.shares()))))
                        .toList());
    }
}
