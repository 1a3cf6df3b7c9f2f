package org.catchgrid.tools.commands.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.design.Allocation;
import org.catchgrid.engine.design.Curve;
import org.catchgrid.engine.design.Rules;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.saved.CategoryLabel;

/** What a plan gains, as tables. */
record StationTables(SurveyInputs survey, SurveyPlan plan, DesignComparison comparison) {
    /** A table that is both shown in the report and written as CSV. */
    record ResultTable(
            String file, String caption, List<String> columns, List<String> header, List<List<String>> rows) {}

    private static String needed(Curve curve, double variance) {
        int[] counts = curve.counts();
        OptionalInt needed = curve.needed(variance);
        return counts.length == 0
                ? ""
                : needed.isEmpty() ? "over " + counts[counts.length - 1] : Integer.toString(needed.getAsInt());
    }

    ResultTable designs() {
        Optional<Double> target = survey.arguments().find(StationKeys.TARGET_CV);
        int width = target.isPresent() ? 4 : 3;
        // Slightly above the plan's variance, so that rounding does not keep a design from matching itself.
        double toMatch = comparison.after() * (1 + 1e-6);
        List<List<String>> rows = new ArrayList<>();
        comparison
                .curves()
                .forEach((name, curve) -> rows.add(List.of(
                                name,
                                cv(curve.at(plan.chosen().length)),
                                needed(curve, toMatch),
                                target.map(cv -> cv * cv >= comparison.before() ? "0" : needed(curve, cv * cv))
                                        .orElse(""))
                        .subList(0, width)));
        return new ResultTable(
                "designs.csv",
                "Each kind of design. A random design's CV is the root mean square over many draws of it.",
                List.of("design", "cv", "stations_to_match", "stations_for_target")
                        .subList(0, width),
                List.of(
                                "Design",
                                "CV with " + plan.chosen().length,
                                "Stations to match",
                                "Stations for CV " + target.map(Numbers::format).orElse(""))
                        .subList(0, width),
                rows);
    }

    private Optional<ResultTable> strata() {
        Rules rules = survey.constraints().rules();
        List<String> names = survey.constraints().strata();
        double[] km2 = Allocation.km2(rules);
        double[] sd = survey.categories().strataSd(rules);
        int[] neyman = Allocation.neyman(rules, sd, plan.chosen().length);
        int[] fixed = rules.quotas().count(rules.fixed());
        int[] planned = rules.quotas().count(plan.chosen());
        return Optional.of(new ResultTable(
                        "strata.csv",
                        "Stations in each stratum, with the fixed ones."
                                + " Neyman's allocation follows the open area times the standard deviation of a"
                                + " station's CPUE.",
                        List.of("stratum", "km2", "sd", "fixed", "neyman", "stations"),
                        List.of(
                                "Stratum",
                                "Open area (km²)",
                                survey.categories().all().size() > 1
                                        ? "SD over the mean, pooled"
                                        : "SD of " + new AxisLabels(survey.study()).cpue(),
                                "Fixed",
                                "By Neyman",
                                "In this plan"),
                        IntStream.range(0, names.size())
                                .mapToObj(h -> CsvOutput.row(
                                        List.of(names.get(h)),
                                        Numbers.round(km2[h], 4),
                                        Numbers.round(sd[h], 3),
                                        fixed[h],
                                        fixed[h] + neyman[h],
                                        planned[h]))
                                .toList()))
                .filter(table -> !names.isEmpty());
    }

    private Optional<ResultTable> areas() {
        if (survey.objective().areas().isEmpty()) {
            return Optional.empty();
        }
        CategoryLabel first = survey.fit().category();
        List<String> header = List.of("Area", "CV before", "CV after");
        return Optional.of(new ResultTable(
                "areas.csv",
                "The CV of each area's index. The target is their root mean square.",
                first.header(List.of("area", "cv_before", "cv_after")),
                first.amongOthers() ? CsvOutput.plus(header, "Category") : header,
                survey.categories().all().stream().flatMap(this::areaRows).toList()));
    }

    private Stream<List<String>> areaRows(SurveyCategories.Member member) {
        SurveyObjective objective = member.objective();
        double[] before = objective.criterion().each();
        double[] after = objective.criterion().each(plan.chosen());
        return IntStream.range(0, after.length)
                .mapToObj(a -> member.fit()
                        .category()
                        .row(List.of(
                                objective.areas().get(a),
                                objective.time().levelFree() ? "" : cv(before[a]),
                                cv(after[a]))));
    }

    /** Returns each category's own CV, if the fit has categories. */
    Optional<ResultTable> categories() {
        if (!survey.categories().named()) {
            return Optional.empty();
        }
        int[] scored = survey.surveySites().scored();
        int width = scored.length > 0 ? 5 : 4;
        return Optional.of(new ResultTable(
                "categories.csv",
                "The CV of each category. The target is the root of the weighted mean of their squares.",
                List.of(CategoryLabel.COLUMN, "weight", "cv_before", "cv_after", "cv_scored")
                        .subList(0, width),
                List.of("Category", "Weight", "CV before", "CV after", "With your stations")
                        .subList(0, width),
                survey.categories().all().stream()
                        .map(member -> List.of(
                                        member.fit().category().name(),
                                        Numbers.format(member.weight()),
                                        cv(member.before()),
                                        cv(member.objective().criterion().variance(plan.chosen())),
                                        cv(member.objective().criterion().variance(scored)))
                                .subList(0, width))
                        .toList()));
    }

    List<ResultTable> all() {
        return Stream.of(categories(), Optional.of(designs()), areas(), strata())
                .flatMap(Optional::stream)
                .toList();
    }

    ReportBlock list(Table stations) {
        Map<String, String> headings = Map.of(
                "station",
                "Station",
                StationFiles.ROLE,
                "Role",
                "lat_dm",
                "Latitude",
                "lon_dm",
                "Longitude",
                "depth",
                "Depth (m)",
                "stratum",
                "Stratum",
                "cpue",
                "Expected " + new AxisLabels(survey.study()).cpue()
                        + (survey.categories().all().size() > 1 ? ", in all" : ""),
                "cv",
                "CV so far",
                "inclusion",
                "Inclusion probability");
        List<String> columns = stations.names().stream()
                .filter(name -> headings.containsKey(name)
                        && !IntStream.range(0, stations.size()).allMatch(stations.column(name)::isBlank))
                .toList();
        return new ReportBlock.Tabulation(
                "Positions are on WGS 84. "
                        + (survey.random()
                                ? "The order is random, so if time runs short, drop stations from the end."
                                : "If time runs short, drop stations from the end: the last costs least.")
                        + " Take the spares in their order.",
                columns.stream().map(name -> headings.getOrDefault(name, name)).toList(),
                IntStream.range(0, stations.size())
                        .mapToObj(row -> StationFiles.cells(stations, columns, row))
                        .toList());
    }

    /** Writes the CV of a variance; one that is not finite is blank. */
    static String cv(double variance) {
        return Double.isFinite(variance) ? Numbers.format(Math.sqrt(variance), 3) : "";
    }
}
