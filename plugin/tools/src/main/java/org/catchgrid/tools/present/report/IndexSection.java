package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.index.SquareWeights;
import org.catchgrid.tools.results.index.Tonnage;
import org.catchgrid.tools.results.model.FishedStrata;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.records.Records;

/** The indices. */
record IndexSection(FitResults findings, AxisLabels labels, TimeAxis time) {
    /** The figure that is shown first. */
    static final String MAIN = "index";

    private static final int MOST_PANELS = 36;

    List<ReportBlock> blocks() {
        List<ReportBlock> blocks = new ArrayList<>(
                List.of(new ReportBlock.Heading("The index"), new ReportBlock.Picture(main()), table()));
        blocks.addAll(new SurveySection(findings, labels, time).blocks());
        blocks.add(new ReportBlock.Picture(together()));
        blocks.add(IndexCorrelations.of(findings.forecast().indices()).table());
        blocks.add(new ReportBlock.Picture(differences()));
        findings.model().designs().strata(findings.model().designs().main()).ifPresent(strata -> {
            blocks.add(new ReportBlock.Picture(squares()));
            blocks.add(new ReportBlock.Picture(weights(SquareWeights.of(findings.study(), strata, findings.plan()))));
        });
        if (!findings.byLevel().isEmpty()) {
            blocks.add(
                    new ReportBlock.Picture(findings.plan().subareas().labels().isEmpty() ? byLevel() : bySubarea()));
        }
        return blocks;
    }

    private Index index(String name) {
        return findings.forecast().index(name);
    }

    private Panel plot(String title, Axis y, List<Series> series) {
        return new Panel.Plot(title, time.axis(), y, series);
    }

    private Series band(String name, List<Index.Value> values) {
        return SharedSeries.withInterval(name, Series.Mark.LINE, time.positions(), values);
    }

    private Series relative(String name) {
        return SharedSeries.line(
                name.replace('_', ' '), time.positions(), index(name).relative());
    }

    private Axis relativeAxis() {
        return Axis.fromZero(labels.relative(findings.plan().base()));
    }

    private Figure main() {
        return new Figure(
                MAIN,
                "Abundance index",
                "The line is the prediction averaged over the whole ground, fished or not, with its "
                        + labels.level().percent() + " interval."
                        + " The points are the plain mean of the records."
                        + " Where the two move apart, the fleet has changed where or how it fishes, and the line is"
                        + " the better guide to the stock.",
                plot(
                        "",
                        Axis.fromZero(labels.cpue()),
                        List.of(
                                band("spatial mean", index(Indices.MEAN).values()),
                                new Series(
                                        "nominal",
                                        Series.Mark.POINTS,
                                        time.positions(),
                                        SharedSeries.each(index("nominal").values(), Index.Value::estimate)))));
    }

    private ReportBlock table() {
        Index mean = index(Indices.MEAN);
        Records records = findings.study().records();
        double[] efforts = labels.efforts();
        List<List<String>> columns = List.of(
                IntStream.range(0, findings.times().size())
                        .mapToObj(findings.steps()::marked)
                        .toList(),
                NumberCells.column(records.sumByTime(record -> 1), 0),
                NumberCells.column(records.sumByTime(record -> efforts[record]), 3),
                NumberCells.column(SharedSeries.each(index("nominal").values(), Index.Value::estimate), 3),
                NumberCells.column(SharedSeries.each(mean.values(), Index.Value::estimate), 3),
                NumberCells.column(SharedSeries.each(mean.values(), Index.Value::lower), 3),
                NumberCells.column(SharedSeries.each(mean.values(), Index.Value::upper), 3),
                NumberCells.column(SharedSeries.each(mean.values(), Index.Value::cv), 2),
                NumberCells.column(mean.trend(), 3),
                NumberCells.column(SharedSeries.each(mean.relative(), Index.Value::cv), 2));
        return new ReportBlock.Tabulation(
                "The index and the nominal mean, as " + labels.cpue()
                        + ". The last CV is that of the relative index, in which the uncertainty that all years"
                        + " share has cancelled.",
                List.of(
                        time.axis().label(),
                        "Records",
                        labels.effort(),
                        "Nominal",
                        "Index",
                        labels.level().lowerLabel(),
                        labels.level().upperLabel(),
                        "CV",
                        "Relative",
                        "CV"),
                NumberCells.rows(columns));
    }

    private Figure together() {
        return new Figure(
                "indices",
                "The indices side by side",
                "Each is scaled alike, so only the trends compare. Nominal is the mean of the records;"
                        + " glm is the model without its fields; fished covers the cells fished at that time;"
                        + " mean and median cover the whole ground. Bands are the "
                        + labels.level().percent() + " intervals of mean and fished.",
                plot(
                        "",
                        relativeAxis(),
                        List.of(
                                band(Indices.MEAN, index(Indices.MEAN).relative()),
                                relative("nominal"),
                                relative("glm"),
                                band("fished", index("fished").relative()),
                                relative("median"))));
    }

    private Figure differences() {
        Stream<Series> lines = Stream.of(Indices.MEAN, "nominal", "glm", "fished", "median")
                .map(name -> new Series(
                        name,
                        Series.Mark.LINE,
                        time.positions(),
                        Vectors.times(
                                100,
                                index(name)
                                        .differenceFrom(
                                                index("nominal"),
                                                findings.plan().base()))));
        return new Figure(
                "difference_from_nominal",
                "Each index against the nominal",
                "How far each index is above or below the nominal one, once both are scaled alike. A line that falls"
                        + " means that the plain catch rate makes the later years look better than the model does.",
                plot("", Axis.of("Difference from nominal (%)"), lines.toList()));
    }

    private Figure squares() {
        Stream<String> blends =
                findings.forecast().indices().stream().map(Index::name).filter(name -> name.startsWith("w0"));
        return new Figure(
                "squares",
                "Constant and variable squares",
                "Constant squares takes the fish to be still on all the ground that was ever fished;"
                        + " variable squares takes them to be only where the fleet went that year."
                        + " The truth should lie between."
                        + " A blend such as w0.8 is 0.8 of the first and 0.2 of the second. Bands are "
                        + labels.level().percent() + " intervals.",
                plot(
                        "",
                        relativeAxis(),
                        Stream.concat(
                                        Stream.of(
                                                band(
                                                        "constant squares",
                                                        index("constant_squares")
                                                                .relative()),
                                                band(
                                                        "variable squares",
                                                        index("variable_squares")
                                                                .relative())),
                                        blends.map(this::relative))
                                .toList()));
    }

    private Figure weights(SquareWeights weights) {
        FishedStrata strata = weights.strata();
        List<double[]> yearly = IntStream.range(0, time.positions().length)
                .mapToObj(weights.variable())
                .toList();
        List<Panel> panels = new ArrayList<>();
        double whole = Vectors.sum(weights.constant());
        panels.add(plot(
                "All strata",
                Axis.fromZero("Share of the constant weight (%)"),
                List.of(new Series(
                        "",
                        Series.Mark.BARS,
                        time.positions(),
                        SharedSeries.each(yearly, own -> 100 * Vectors.sum(own) / whole)))));
        Scale scale = Scale.of(Scheme.CELLS, 0, 10, 20, 40, 60, 80);
        for (String name : strata.labels().names()) {
            Levels levels = Levels.of(strata.labels().column(name));
            int[] level = Vectors.select(levels.codes(strata.labels().column(name)), strata.stratum());
            double[][] shares = IntStream.range(0, levels.size())
                    .mapToObj(l -> {
                        int[] places = IntStream.range(0, level.length)
                                .filter(place -> level[place] == l)
                                .toArray();
                        return SharedSeries.each(
                                yearly,
                                own -> 100
                                        * Vectors.sum(Vectors.select(own, places))
                                        / Vectors.sum(Vectors.select(weights.constant(), places)));
                    })
                    .toArray(double[][]::new);
            panels.add(new Panel.Heat(
                    "By " + name,
                    Axis.of(
                            time.axis().label(),
                            IntStream.range(0, yearly.size())
                                    .mapToObj(findings.steps()::marked)
                                    .toList()),
                    Axis.of(name, levels.labels()),
                    shares,
                    scale,
                    "Share of the constant weight (%)"));
        }
        return new Figure(
                "square_weights",
                "The variable-squares weights",
                "How much of the ground that was ever fished in each stratum was fished in each year."
                        + " A fall here pulls the variable-squares index down, whatever the catch rates did.",
                panels);
    }

    private Figure byLevel() {
        String name = String.join(":", findings.study().analysis().get(IndexKeys.BY));
        return new Figure(
                "index_by",
                "The index for each " + name,
                "The spatial mean with " + name
                        + " held at each of its levels, and " + labels.level().percent() + " intervals."
                        + " The lines have one shape unless the formula lets "
                        + name + " interact with time.",
                plot(
                        "",
                        Axis.fromZero(labels.cpue()),
                        findings.byLevel().stream()
                                .flatMap(level -> level.indices().stream()
                                        .filter(index -> index.name().equals(Indices.MEAN))
                                        .map(index -> band(name + " " + level.label(), index.values())))
                                .toList()));
    }

    private Figure bySubarea() {
        String name = String.join(":", findings.study().analysis().get(IndexKeys.BY));
        boolean tonnes = findings.plan().tonnes().isPresent();
        String shown = tonnes ? "total" + Tonnage.SUFFIX : Indices.MEAN;
        return new Figure(
                "index_by",
                "The index for each " + name,
                (tonnes ? "The total on" : "The mean over") + " each part of the ground, with its "
                        + labels.level().percent() + " interval."
                        + " The parts have trends of their own only if the model has a term that changes"
                        + " over both space and time."
                        + Confidentiality.of(findings.model()).caption()
                        + (findings.byLevel().size() > MOST_PANELS
                                ? " These are the first parts; index_by.csv has them all."
                                : ""),
                findings.byLevel().stream()
                        .limit(MOST_PANELS)
                        .flatMap(level -> level.indices().stream()
                                .filter(index -> index.name().equals(shown))
                                .map(index -> plot(
                                        level.label(),
                                        Axis.fromZero(tonnes ? "Total (t)" : labels.cpue()),
                                        List.of(band("", index.values())))))
                        .toList());
    }

    /** Returns the way from the nominal index to the spatial one. */
    Figure steps() {
        List<String> names = List.of("nominal", "glm", "fished", Indices.MEAN);
        List<String> titles = List.of(
                "1. Add the covariates (glm)", "2. Predict on the fished cells", "3. Predict on all the ground");
        return new Figure(
                "steps",
                "From the nominal index to the spatial one",
                "Each panel takes one step, and shows the index before and after it."
                        + " Any spatial field comes in at the second."
                        + " The step at which the lines part is the reason that the index departs from the nominal."
                        + " For a step for each term, run compare with steps.",
                IntStream.range(0, titles.size())
                        .mapToObj(k -> plot(
                                titles.get(k),
                                relativeAxis(),
                                List.of(
                                        SharedSeries.line(
                                                "after",
                                                time.positions(),
                                                index(names.get(k + 1)).relative()),
                                        SharedSeries.line(
                                                "before",
                                                time.positions(),
                                                index(names.get(k)).relative()))))
                        .toList());
    }
}
