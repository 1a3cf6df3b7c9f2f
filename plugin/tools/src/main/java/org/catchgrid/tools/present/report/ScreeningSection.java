package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.results.diagnose.CovariateScreening;
import org.catchgrid.tools.results.diagnose.ModelCovariate;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.analysis.RecordKeys;

/** The columns that might be added to the model. */
record ScreeningSection(CovariateScreening screening, FitResults findings, AxisLabels labels, Confidentiality privacy) {
    private static final int MOST_PLOTTED = 6;
    private static final int MOST_IN_MATRIX = 15;
    private static final int MOST_LEVELS = 30;

    List<ReportBlock> blocks() {
        if (screening.candidates().isEmpty()) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(new ReportBlock.Heading("Candidate covariates"), table()),
                        Stream.concat(patterns(), Stream.of(overlaps()))
                                .filter(figure -> !figure.panels().isEmpty())
                                .<ReportBlock>map(ReportBlock.Picture::new))
                .toList();
    }

    private String partName(int part) {
        return ResidualSection.title(
                findings, findings.checks().parts().get(part).residuals());
    }

    private ReportBlock table() {
        List<String> header = new ArrayList<>(List.of("Column", "Records", "CPUE"));
        IntStream.range(0, screening.residuals().size())
                .forEach(part -> header.add(
                        partName(part).isEmpty()
                                ? "Residuals"
                                : "Residuals: " + partName(part).toLowerCase(Locale.ROOT)));
        header.addAll(List.of("By time", "By place", "By vessel", "Closest covariate"));
        return new ReportBlock.Tabulation(
                "Percentages of variation, less what chance would give."
                        + " First, how much of the CPUE (by rank) and of the residuals each column"
                        + " accounts for. A star marks one that is worth trying."
                        + " Then, how much of the column itself is accounted for by time,"
                        + " place, vessel and the closest covariate."
                        + " Above about 50, its effect is hard to tell from theirs."
                        + " Add a column only if it changes catchability: one that follows the stock would"
                        + " take the trend out of the index.",
                header,
                screening.candidates().stream().map(this::row).toList());
    }

    private List<String> row(CovariateScreening.Candidate one) {
        List<String> row = new ArrayList<>(List.of(
                one.covariate().name() + (one.isPromising() ? " *" : ""),
                Integer.toString(one.known()),
                percent(one.ofCpue())));
        one.ofResiduals().forEach(part -> row.add(percent(part.share())));
        IntStream.of(CovariateScreening.TIME, CovariateScreening.PLACE, CovariateScreening.VESSEL)
                .forEach(other -> row.add(percent(one.dueTo()[other])));
        row.add(one.closest()
                .map(other -> screening.others().get(other) + " (" + percent(one.dueTo()[other]) + ")")
                .orElse(""));
        return row;
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "" : String.format(Locale.ROOT, "%.1f", 100 * share);
    }

    /** One candidate's panels. */
    private record Plots(Panel cpue, Panel residuals) {}

    private Stream<Figure> patterns() {
        List<Plots> leading = screening.candidates().stream()
                .map(CovariateScreening.Candidate::covariate)
                .filter(this::mayShow)
                .flatMap(covariate -> plots(covariate).stream())
                .limit(MOST_PLOTTED)
                .toList();
        return Stream.of(
                new Figure(
                        "screening_cpue",
                        "The records against the leading candidates",
                        "The plain mean of each group of records, with its "
                                + labels.level().percent() + " interval." + privacy.caption(),
                        leading.stream().map(Plots::cpue).toList()),
                new Figure(
                        "screening_residuals",
                        "Residuals against the leading candidates",
                        "The mean quantile residual of the same groups."
                                + " A pattern in the CPUE that is gone here is in the model already, through"
                                + " another term. One that stays shows the shape of the term to try."
                                + privacy.caption(),
                        leading.stream().map(Plots::residuals).toList()));
    }

    /** Where the vessels are not known, any factor that nobody asked for could be the vessel or the skipper. */
    private boolean mayShow(ModelCovariate covariate) {
        return !covariate.factor()
                || (Levels.of(covariate.values()).size() <= MOST_LEVELS
                        && (screening.named()
                                || findings.study()
                                        .analysis()
                                        .find(RecordKeys.VESSEL)
                                        .isPresent()
                                || Names.fold(covariate.name()).equals(DatePart.MONTH.column())));
    }

    private Optional<Plots> plots(ModelCovariate covariate) {
        String label = AxisLabels.covariate(covariate.name());
        SharedSeries.Groups all = SharedSeries.Groups.of(label, covariate.values(), covariate.factor());
        // A level's very name may be confidential, so its records are taken out before the axis is made.
        int[] open = publishable(all, new double[screening.records().length]);
        if (open.length == 0) {
            return Optional.empty();
        }
        SharedSeries.Groups groups =
                SharedSeries.Groups.of(label, covariate.values().select(open), covariate.factor());
        List<Series> residuals = new ArrayList<>(List.of(SharedSeries.level(groups.position(), 0)));
        for (int part = 0; part < screening.residuals().size(); part++) {
            residuals.add(
                    means(partName(part), groups, open, screening.residuals().get(part), new LevelScale.Identity()));
        }
        return Optional.of(new Plots(
                new Panel.Plot(
                        "",
                        groups.axis(),
                        Axis.fromZero(labels.cpue()),
                        List.of(means(
                                "",
                                groups,
                                open,
                                screening.cpue(),
                                findings.fit().family().scale()))),
                new Panel.Plot("", groups.axis(), Axis.of("Mean residual (sd)"), residuals)));
    }

    /** Lists the rows of the sample that have a value, in groups to which enough vessels gave one. */
    private int[] publishable(SharedSeries.Groups groups, double[] values) {
        int[] groupOf = IntStream.range(0, values.length)
                .map(row -> Double.isNaN(values[row]) ? -1 : groups.ofRow()[row])
                .toArray();
        BitSet hidden = privacy.groupsOfTooFew(record -> {
            int row = Arrays.binarySearch(screening.records(), record);
            return row < 0 ? -1 : groupOf[row];
        });
        return IntStream.range(0, values.length)
                .filter(row -> groupOf[row] >= 0 && !hidden.get(groupOf[row]))
                .toArray();
    }

    /** Returns the means of a value of the sample, in groups of some of its rows. */
    private Series means(String name, SharedSeries.Groups groups, int[] rows, double[] values, LevelScale scale) {
        int[] groupOf = new int[values.length];
        Arrays.fill(groupOf, -1);
        IntStream.range(0, rows.length).forEach(i -> groupOf[rows[i]] = groups.ofRow()[i]);
        int[] shown = publishable(new SharedSeries.Groups(groups.axis(), groups.position(), groupOf), values);
        return new SharedSeries.Groups(groups.axis(), groups.position(), Vectors.select(groupOf, shown))
                .means(name, Vectors.select(values, shown), scale, labels.level());
    }

    private Figure overlaps() {
        List<CovariateScreening.Candidate> shown = new ArrayList<>(
                screening.candidates().stream().limit(MOST_IN_MATRIX).toList());
        Set<String> leftOut = screening.candidates().stream()
                .skip(MOST_IN_MATRIX)
                .map(one -> one.covariate().name())
                .collect(Collectors.toSet());
        int[] others = IntStream.range(0, screening.others().size())
                .filter(other -> !leftOut.contains(screening.others().get(other)))
                .filter(other -> shown.stream().anyMatch(one -> !Double.isNaN(one.dueTo()[other])))
                .toArray();
        // The rows are drawn from the bottom.
        Collections.reverse(shown);
        return new Figure(
                "screening_overlap",
                "What the candidates go with",
                "The share of each candidate's variation that time, place, vessel and each other"
                        + " covariate accounts for." + " Of two that are much alike, use one.",
                shown.size() < 2 || others.length == 0
                        ? List.of()
                        : List.of(new Panel.Heat(
                                "",
                                Axis.of(
                                        "Accounted for by",
                                        Arrays.stream(others)
                                                .mapToObj(screening.others()::get)
                                                .toList()),
                                Axis.of(
                                        "Candidate",
                                        shown.stream()
                                                .map(one -> one.covariate().name())
                                                .toList()),
                                shown.stream()
                                        .map(one -> Vectors.select(one.dueTo(), others))
                                        .toArray(double[][]::new),
                                Scale.of(Scheme.VARIANCE, 0, 0.1, 0.25, 0.5, 0.75),
                                "Share (0 to 1)")));
    }
}
