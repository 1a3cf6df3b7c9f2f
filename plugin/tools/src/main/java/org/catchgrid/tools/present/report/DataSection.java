package org.catchgrid.tools.present.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.diagnose.EffectCurve;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;
import org.catchgrid.tools.results.diagnose.FleetOverlap;
import org.catchgrid.tools.results.diagnose.ModelCovariate;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.records.Records;

/** What the records can and cannot tell, before any model. */
record DataSection(FitResults findings, AxisLabels labels, TimeAxis time, Confidentiality privacy) {
    private static final double BUSY_SHARE = 0.01;

    List<ReportBlock> blocks() {
        List<ModelCovariate> covariates =
                findings.checks().curves().stream().map(EffectCurve::covariate).toList();
        Stream<Figure> figures = Stream.of(
                coverage(),
                new Figure(
                        "fleet",
                        "Can vessel and place be told apart?",
                        "They can if most cells were fished by several vessels, and most vessels fished several"
                                + " cells. Tall bars at 1 mean that a good vessel may be taken for good ground.",
                        FleetOverlap.of(findings.study(), findings.checks().terms()).stream()
                                .limit(1)
                                .flatMap(fleet -> Stream.of(
                                        counts(
                                                "Levels of " + fleet.name() + " in a cell",
                                                "Cells",
                                                fleet.vesselsPerCell()),
                                        counts("Cells fished", "Levels of " + fleet.name(), fleet.cellsPerVessel())))
                                .toList()),
                new Figure(
                        "nominal_covariates",
                        "The records against each covariate",
                        "The plain mean of each group of records, with its "
                                + labels.level().percent() + " interval."
                                + " Nothing else is held equal, so a pattern here that the effect curve lacks is"
                                + " due to another term." + privacy.caption(),
                        covariates.stream()
                                .flatMap(covariate -> nominal(covariate).stream())
                                .toList()),
                associations(covariates));
        return figures.filter(figure -> !figure.panels().isEmpty())
                .<ReportBlock>map(ReportBlock.Picture::new)
                .toList();
    }

    private Figure coverage() {
        Records records = findings.study().records();
        int[] timeOf = Arrays.copyOf(
                records.timeOfRecord(), findings.study().indexCatches().size());
        double[] efforts = labels.efforts();
        double[] effort = FitDiagnostics.sumByTime(findings.study(), record -> efforts[record]);
        List<Map<Integer, Double>> inCells = Stream.<Map<Integer, Double>>generate(HashMap::new)
                .limit(effort.length)
                .toList();
        IntStream.range(0, timeOf.length)
                .forEach(record -> inCells.get(timeOf[record])
                        .merge(
                                findings.study().domain().cellOfRecord()[record],
                                efforts[record] / effort[timeOf[record]],
                                Double::sum));
        return new Figure(
                "coverage",
                "Effort, and the ground that it covered",
                "The domain has " + findings.study().domain().cells().size()
                        + " cells. The fewer that are fished in a year, the more that year's index rests on the"
                        + " model. A fleet that concentrates can hold its catch rate while the stock falls.",
                List.of(
                        new Panel.Plot(
                                "Effort",
                                time.axis(),
                                Axis.fromZero(labels.effort()),
                                List.of(new Series("", Series.Mark.BARS, time.positions(), effort))),
                        new Panel.Plot(
                                "Cells",
                                time.axis(),
                                Axis.fromZero("Cells (count)"),
                                List.of(
                                        new Series(
                                                "fished",
                                                Series.Mark.LINE,
                                                time.positions(),
                                                SharedSeries.each(
                                                        inCells,
                                                        shares -> shares.isEmpty() ? Double.NaN : shares.size())),
                                        new Series(
                                                "with 1% or more of the effort",
                                                Series.Mark.LINE,
                                                time.positions(),
                                                SharedSeries.each(
                                                        inCells,
                                                        shares -> shares.isEmpty()
                                                                ? Double.NaN
                                                                : (double) shares.values().stream()
                                                                        .filter(share -> share >= BUSY_SHARE)
                                                                        .count()))))));
    }

    private static Panel counts(String of, String counted, int[] values) {
        int greatest = Arrays.stream(values).max().orElse(0);
        int width = 1 + (greatest - 1) / 20;
        double[] heights = new double[1 + (greatest - 1) / width];
        Arrays.stream(values).filter(value -> value > 0).forEach(value -> heights[(value - 1) / width]++);
        List<String> classes = IntStream.range(0, heights.length)
                .mapToObj(k -> width == 1 ? Integer.toString(k + 1) : (k * width + 1) + "-" + (k + 1) * width)
                .toList();
        return new Panel.Plot(
                "",
                Axis.of(of, classes),
                Axis.fromZero(counted + " (count)"),
                List.of(new Series("", Series.Mark.BARS, SharedSeries.positions(heights.length), heights)));
    }

    private static SharedSeries.Groups groups(ModelCovariate covariate) {
        return SharedSeries.Groups.of(AxisLabels.covariate(covariate.name()), covariate.values(), covariate.factor());
    }

    private Optional<Panel> nominal(ModelCovariate covariate) {
        Family family = findings.fit().family();
        Catches catches = findings.study().indexCatches();
        SharedSeries.Groups groups = SharedSeries.Groups.of(
                AxisLabels.covariate(covariate.name()),
                covariate.values().select(IntStream.range(0, catches.size()).toArray()),
                covariate.factor());
        BitSet hidden = privacy.groupsOfTooFew(record -> record < catches.size() ? groups.ofRow()[record] : -1);
        Series means = groups.means(
                "",
                IntStream.range(0, catches.size())
                        .mapToDouble(record -> family.observed(catches, record))
                        .toArray(),
                family.scale(),
                labels.level());
        return hidden.cardinality() == groups.position().length
                ? Optional.empty()
                : Optional.of(new Panel.Plot(
                        "", groups.axis(), Axis.fromZero(labels.cpue()), List.of(SharedSeries.without(hidden, means))));
    }

    private Figure associations(List<ModelCovariate> covariates) {
        Records records = findings.study().records();
        List<ModelCovariate> all = Stream.concat(
                        Stream.of(new ModelCovariate(
                                records.time(), records.covariates().column(records.time()), true)),
                        covariates.stream())
                .toList();
        List<String> names = all.stream().map(ModelCovariate::name).toList();
        double[][] values = Stream.generate(() -> Vectors.filled(all.size(), Double.NaN))
                .limit(all.size())
                .toArray(double[][]::new);
        List<SharedSeries.Groups> groups = all.stream().map(DataSection::groups).toList();
        for (int a = 0; a < all.size(); a++) {
            for (int b = 0; b < a; b++) {
                values[a][b] = all.get(a).factor() || all.get(b).factor()
                        ? cramersV(groups.get(a), groups.get(b))
                        : Index.correlation(
                                records.covariates().numbers(names.get(a)),
                                records.covariates().numbers(names.get(b)));
                values[b][a] = values[a][b];
            }
        }
        return new Figure(
                "associations",
                "How the covariates go together",
                "Pearson's correlation for two numbers, and Cramér's V, from 0 to 1, where either is a factor."
                        + " Beyond about 0.7 either way, two effects are hard to tell apart.",
                covariates.isEmpty()
                        ? List.of()
                        : List.of(new Panel.Heat(
                                "",
                                Axis.of("Covariate", names),
                                Axis.of("Covariate", names),
                                values,
                                Scale.aboutZero(new double[] {-0.9, 0.9}),
                                "Association (-1 to 1)")));
    }

    /** {@code V² = (Σ n_ab² / (n_a n_b) - 1) / (fewer levels - 1)}. */
    private static double cramersV(SharedSeries.Groups a, SharedSeries.Groups b) {
        double[] inA = new double[a.position().length];
        double[] inB = new double[b.position().length];
        Map<Long, Double> inBoth = new HashMap<>();
        IntStream.range(0, a.ofRow().length)
                .filter(row -> a.ofRow()[row] >= 0 && b.ofRow()[row] >= 0)
                .forEach(row -> {
                    inA[a.ofRow()[row]]++;
                    inB[b.ofRow()[row]]++;
                    inBoth.merge((long) a.ofRow()[row] * inB.length + b.ofRow()[row], 1.0, Double::sum);
                });
        double sum = inBoth.entrySet().stream()
                .mapToDouble(box -> box.getValue()
                        * box.getValue()
                        / inA[(int) (box.getKey() / inB.length)]
                        / inB[(int) (box.getKey() % inB.length)])
                .sum();
        return Math.sqrt(Math.max(0, sum - 1) / (Math.min(inA.length, inB.length) - 1));
    }
}
