package org.catchgrid.tools.present.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.StockDistribution;
import org.catchgrid.tools.results.index.StockRange;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.IndexKeys;

/** How the stock lies over the ground, and where. */
record DistributionSection(FitResults findings, AxisLabels labels, TimeAxis time) {
    private static final String LONGITUDE = "Longitude (° east)";
    private static final String LATITUDE = "Latitude (° north)";

    List<ReportBlock> blocks() {
        return Stream.<ReportBlock>concat(
                        Stream.of(new ReportBlock.Heading("Distribution")),
                        Stream.of(distribution(), centre(), edges(), habitat())
                                .filter(figure -> !figure.panels().isEmpty())
                                .map(ReportBlock.Picture::new))
                .toList();
    }

    private Panel plot(String title, Axis y, List<Series> series) {
        return new Panel.Plot(title, time.axis(), y, series);
    }

    private Series band(String name, List<Index.Value> values) {
        return SharedSeries.withInterval(name, Series.Mark.LINE, time.positions(), values);
    }

    private List<Index.Value> quantity(String name) {
        return findings.forecast().distribution().stream()
                .filter(quantity -> quantity.name().equals(name))
                .findFirst()
                .orElseThrow()
                .values();
    }

    private Figure distribution() {
        return new Figure(
                "distribution",
                "How the stock lies over the ground",
                "A percentile such as p90 is the value that 90% of the ground falls below."
                        + " Heterogeneity is the gap between a high percentile and a low one."
                        + " Ground is occupied where the prediction is above "
                        + Numbers.format(findings.plan().occupiedAbove(), 3) + " (" + labels.unit()
                        + "). The effective area needs no such limit: it would hold the whole stock at the"
                        + " density at which the average fish lives."
                        + " A stock that is contracting loses its low percentiles and its area first."
                        + " Bands are " + labels.level().percent() + " intervals.",
                Stream.of(
                                Stream.of(
                                        plot(
                                                "Percentiles",
                                                Axis.fromZero(labels.cpue()),
                                                Stream.of("p90", "p70", "p50", "p30", "p10")
                                                        .map(name -> band(name, quantity(name)))
                                                        .toList()),
                                        plot(
                                                "Heterogeneity",
                                                Axis.fromZero(labels.cpue()),
                                                List.of(band("", quantity(StockDistribution.HETEROGENEITY))))),
                                area("Area occupied", StockDistribution.AREA_OCCUPIED),
                                area("Effective area occupied", StockRange.EFFECTIVE_AREA))
                        .flatMap(Function.identity())
                        .toList());
    }

    private Figure centre() {
        return new Figure(
                "centre",
                "Centre of gravity",
                "The mean position of the stock, with " + labels.level().percent() + " intervals."
                        + " It can show a real shift only if the model has a term that changes over both space"
                        + " and time.",
                List.of(
                        plot("", Axis.of(LONGITUDE), List.of(band("", quantity(StockDistribution.LONGITUDE)))),
                        plot("", Axis.of(LATITUDE), List.of(band("", quantity(StockDistribution.LATITUDE))))));
    }

    private Stream<String> names() {
        return findings.forecast().distribution().stream().map(StockDistribution.Quantity::name);
    }

    private Stream<Panel> area(String title, String name) {
        return names().filter(name::equals)
                .map(own -> plot(
                        title,
                        Axis.fromZero("Area (1000 km²)"),
                        List.of(band(
                                "",
                                quantity(name).stream()
                                        .map(km2 -> km2.times(1e-3))
                                        .toList()))));
    }

    private Figure edges() {
        return new Figure(
                "range_edges",
                "Edges of the range",
                "Each line has that share of the stock to its west, to its south, or in shallower water. Bands are "
                        + labels.level().percent()
                        + " intervals. An edge cannot pass the edge of the ground, wherever the fish go.",
                Stream.of(
                                edges("longitude", LONGITUDE),
                                edges("latitude", LATITUDE),
                                edges(HabitatSource.DEPTH, "Depth (m)"))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private Optional<Panel> edges(String axis, String label) {
        List<Series> lines = findings.study().analysis().get(IndexKeys.EDGES).stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .filter(share -> names().anyMatch(StockRange.edge(axis, share)::equals))
                .map(share ->
                        band(Numbers.format(100 * share, 6) + "% of the stock", quantity(StockRange.edge(axis, share))))
                .toList();
        return lines.isEmpty() ? Optional.empty() : Optional.of(plot("", Axis.of(label), lines));
    }

    private Figure habitat() {
        return new Figure(
                "stock_habitat",
                "The habitat of the stock",
                "The mean of each habitat over the ground, weighted by the stock there, with "
                        + labels.level().percent()
                        + " intervals. It changes if the fish move, or if the habitat changes around them.",
                names().filter(name -> name.startsWith(StockRange.MEAN_OF))
                        .map(name -> plot(
                                "",
                                Axis.of("Mean " + AxisLabels.covariate(name.substring(StockRange.MEAN_OF.length()))),
                                List.of(band("", quantity(name)))))
                        .toList());
    }
}
