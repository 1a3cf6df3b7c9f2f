package org.catchgrid.tools.commands.areas;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.TextTable;
import org.catchgrid.tools.results.saved.CategoryLabel;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.catchgrid.tools.study.records.StepStatus;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * The figures of every area for one category, as tables.
 *
 * @param all the figures of every area, including those that have no ground
 * @param lastWhole the position of the last time step that has all its months
 */
record AreaTables(
        CategoryLabel category,
        List<AreaFigures> all,
        TimeSteps times,
        int lastWhole,
        Optional<IndexPlan.Change> change,
        IntervalLevel level) {
    private static final String WITHHELD = "withheld";

    /** Lists the areas that have ground. */
    List<AreaFigures> fitted() {
        return all.stream().filter(figures -> figures.area().hasGround()).toList();
    }

    String latest() {
        return times.labels().get(lastWhole);
    }

    AreaFigures.Step latest(AreaFigures figures) {
        return figures.steps().get(lastWhole);
    }

    /** Names the change, as in "2004 to 2006 against 1996 to 1998". */
    Optional<String> periods() {
        return change.map(both -> both.describe(times));
    }

    /** Writes the tables of some categories as one. */
    static void write(Path folder, List<AreaTables> each) throws IOException {
        AreaTables first = each.get(0);
        CsvOutput.write(
                folder.resolve("areas.csv"),
                first.category.header(List.of(
                        "area",
                        "time",
                        "km2",
                        "estimate",
                        "lower",
                        "upper",
                        "share",
                        "share_lower",
                        "share_upper",
                        "se_log",
                        "covered",
                        WITHHELD,
                        StepStatus.COLUMN)),
                each.stream().flatMap(own -> own.stepRows().map(own.category::row)));
        CsvOutput.write(
                folder.resolve("coverage.csv"),
                List.of("area", "polygon_km2", "sea_km2", "km2", "covered"),
                first.all.stream()
                        .map(AreaFigures::area)
                        .map(area -> CsvOutput.row(
                                List.of(area.name()),
                                LonLatPlane.km2(area.region().shape()),
                                area.seaKm2(),
                                area.km2(),
                                area.covered())));
        if (first.change.isPresent()) {
            CsvOutput.write(
                    folder.resolve("change.csv"),
                    first.category.header(List.of(
                            "area",
                            "before",
                            "after",
                            "cpue_before",
                            "cpue_after",
                            "change",
                            "lower",
                            "upper",
                            "difference",
                            "difference_lower",
                            "difference_upper",
                            "p_decline",
                            WITHHELD)),
                    each.stream()
                            .flatMap(own -> own.fitted().stream()
                                    .map(figures -> own.category.row(own.row(figures, first.change.get())))));
        }
    }

    private Stream<List<String>> stepRows() {
        return fitted().stream()
                .flatMap(figures -> IntStream.range(0, times.size())
                        .mapToObj(time -> CsvOutput.plus(
                                row(figures, time), times.status(time).word())));
    }

    private List<String> row(AreaFigures figures, int time) {
        AreaFigures.Step step = figures.steps().get(time);
        return flagged(
                CsvOutput.row(
                        List.of(figures.area().name(), times.labels().get(time)),
                        figures.area().km2(),
                        step.cpue().estimate(),
                        step.cpue().lower(),
                        step.cpue().upper(),
                        step.share().estimate(),
                        step.share().lower(),
                        step.share().upper(),
                        step.cpue().seLog(),
                        figures.area().covered()),
                step.withheld());
    }

    private List<String> row(AreaFigures figures, IndexPlan.Change both) {
        AreaFigures.Trend trend = figures.trend();
        return flagged(
                CsvOutput.row(
                        List.of(
                                figures.area().name(),
                                IndexPlan.name(both.before(), times),
                                IndexPlan.name(both.after(), times)),
                        trend.before(),
                        trend.after(),
                        trend.change().estimate(),
                        trend.change().lower(),
                        trend.change().upper(),
                        trend.difference().estimate(),
                        trend.difference().lower(),
                        trend.difference().upper(),
                        trend.decline()),
                trend.withheld());
    }

    private static List<String> flagged(List<String> row, boolean withheld) {
        return CsvOutput.plus(row, withheld ? "1" : "0");
    }

    /** Returns the headings of the summary. */
    List<String> header() {
        return List.of(
                "Area",
                "km²",
                "Covered",
                latest() + " (" + level.percent() + " interval)",
                "Share",
                "Change (" + level.percent() + " interval)",
                "P(decline)");
    }

    /** Returns a row for each area, rounded for reading. */
    List<List<String>> summary() {
        return all.stream()
                .map(figures -> {
                    AreaFigures.Step step = latest(figures);
                    AreaFigures.Trend trend = figures.trend();
                    return List.of(
                            figures.area().name(),
                            Numbers.format(figures.area().km2(), 4),
                            percent(figures.area().covered()),
                            step.withheld() ? WITHHELD : interval(step.cpue(), value -> Numbers.format(value, 3)),
                            percent(step.share().estimate()),
                            trend.withheld()
                                    ? WITHHELD
                                    : interval(trend.change(), value -> (value > 0 ? "+" : "") + percent(value)),
                            chance(trend.decline()));
                })
                .toList();
    }

    /** Returns the summary for a fixed-width font. */
    List<String> lines() {
        List<String> table = TextTable.lines(header(), summary());
        return category.name().isEmpty()
                ? table
                : Stream.concat(Stream.of(category.shown()), table.stream()).toList();
    }

    private static String interval(Index.Value value, DoubleFunction<String> format) {
        return Double.isNaN(value.estimate())
                ? ""
                : format.apply(value.estimate()) + " (" + format.apply(value.lower()) + " to "
                        + format.apply(value.upper()) + ")";
    }

    /** Formats a probability. It is never shown as 0 or 1, since a finite number of draws cannot show certainty. */
    private static String chance(double probability) {
        if (Double.isNaN(probability)) {
            return "";
        }
        return probability > 0.99
                ? ">0.99"
                : probability < 0.01 ? "<0.01" : String.format(Locale.ROOT, "%.2f", probability);
    }

    static String percent(double share) {
        return Double.isNaN(share)
                ? ""
                : Numbers.format(100 * share, Math.abs(share) < 0.01 ? 1 : Math.abs(share) < 1 ? 2 : 3) + "%";
    }
}
