package org.catchgrid.tools.stations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.design.Allocation;
import org.catchgrid.engine.design.Curve;
import org.catchgrid.engine.design.Rules;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.chart.Axis;
import org.catchgrid.tools.chart.Block;
import org.catchgrid.tools.chart.Figure;
import org.catchgrid.tools.chart.Panel;
import org.catchgrid.tools.chart.Report;
import org.catchgrid.tools.chart.Series;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.output.CsvOutput;
import org.catchgrid.tools.report.Labels;
import org.catchgrid.tools.table.Numbers;
import org.catchgrid.tools.table.Table;

/** Says what a plan gains: in a few lines, in tables and on a page. */
record StationReport(Survey survey, Plan plan, Appraisal appraisal) {
    /** A table for both the page and a file. */
    private record Sheet(
            String file, String caption, List<String> columns, List<String> header, List<List<String>> rows) {}

    /** Writes the CV of a variance; one that is not finite is blank. */
    static String cv(double variance) {
        return Double.isFinite(variance) ? Numbers.format(Math.sqrt(variance), 3) : "";
    }

    private int count() {
        return plan.chosen().length;
    }

    private String verdict() {
        return count() + " stations are expected to "
                + (Double.isFinite(appraisal.before())
                        ? "lower the CV of " + survey.goal().name() + " from " + cv(appraisal.before()) + " to "
                        : "give " + survey.goal().name() + " a CV of ")
                + cv(appraisal.after()) + ".";
    }

    private static String needed(Curve curve, double variance) {
        int[] counts = curve.counts();
        OptionalInt needed = curve.needed(variance);
        return counts.length == 0
                ? ""
                : needed.isEmpty() ? "over " + counts[counts.length - 1] : Integer.toString(needed.getAsInt());
    }

    List<String> headline() {
        List<String> lines = new ArrayList<>(List.of(verdict()));
        appraisal
                .uncalibrated()
                .ifPresent(variance ->
                        lines.add("If the survey's catchability is unknown, they give " + cv(variance) + "."));
        appraisal
                .scored()
                .ifPresent(variance -> lines.add(
                        "Your own " + survey.positions().scored().length + " stations give " + cv(variance) + "."));
        lines.add("");
        Sheet designs = designs();
        Stream.concat(Stream.of(designs.header()), designs.rows().stream())
                .forEach(row ->
                        lines.add(String.format(Locale.ROOT, "%-22s" + " %21s".repeat(row.size() - 1), row.toArray())
                                .stripTrailing()));
        return lines;
    }

    private Sheet designs() {
        Optional<Double> target = survey.arguments().find(StationKeys.TARGET_CV);
        int width = target.isPresent() ? 4 : 3;
        // A hair above, so that rounding does not keep a design from matching itself.
        double plan = appraisal.after() * (1 + 1e-6);
        List<List<String>> rows = new ArrayList<>();
        appraisal
                .curves()
                .forEach((name, curve) -> rows.add(List.of(
                                name,
                                cv(curve.at(count())),
                                needed(curve, plan),
                                target.map(cv -> cv * cv >= appraisal.before() ? "0" : needed(curve, cv * cv))
                                        .orElse(""))
                        .subList(0, width)));
        return new Sheet(
                "designs.csv",
                "Each kind of design. A random design's CV is the root mean square over many draws of it.",
                List.of("design", "cv", "stations_to_match", "stations_for_target")
                        .subList(0, width),
                List.of(
                                "Design",
                                "CV with " + count(),
                                "Stations to match",
                                "Stations for CV " + target.map(Numbers::format).orElse(""))
                        .subList(0, width),
                rows);
    }

    private Optional<Sheet> strata() {
        Rules rules = survey.constraints().rules();
        List<String> names = survey.constraints().strata();
        double[] km2 = Allocation.km2(rules);
        double[] sd = Allocation.sd(rules, survey.goal().outlook());
        int[] neyman = Allocation.neyman(rules, sd, count());
        int[] fixed = rules.quotas().count(rules.fixed());
        int[] planned = rules.quotas().count(plan.chosen());
        return Optional.of(new Sheet(
                        "strata.csv",
                        "Stations in each stratum, with the fixed ones."
                                + " Neyman's allocation follows the open area times the standard deviation of a"
                                + " station's CPUE.",
                        List.of("stratum", "km2", "sd", "fixed", "neyman", "stations"),
                        List.of(
                                "Stratum",
                                "Open area (km²)",
                                "SD of " + new Labels(survey.study()).cpue(),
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
                .filter(sheet -> !names.isEmpty());
    }

    private Optional<Sheet> areas() {
        Goal goal = survey.goal();
        if (goal.areas().isEmpty()) {
            return Optional.empty();
        }
        double[] before = goal.criterion().each();
        double[] after = goal.criterion().each(plan.chosen());
        return Optional.of(new Sheet(
                "areas.csv",
                "The CV of each area's index. The target is their root mean square.",
                List.of("area", "cv_before", "cv_after"),
                List.of("Area", "CV before", "CV after"),
                IntStream.range(0, after.length)
                        .mapToObj(a -> List.of(
                                goal.areas().get(a), goal.time().levelFree() ? "" : cv(before[a]), cv(after[a])))
                        .toList()));
    }

    private List<Sheet> sheets() {
        return Stream.of(Optional.of(designs()), areas(), strata())
                .flatMap(Optional::stream)
                .toList();
    }

    /** Writes the tables and the page. */
    void write(Path folder, Table stations, StationMaps maps, Notes notes, Workers workers, Progress progress)
            throws IOException {
        boolean converged = survey.fit().converged();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Notice(
                        !converged ? Block.Tone.BAD : notes.warnings().isEmpty() ? Block.Tone.GOOD : Block.Tone.DOUBT,
                        converged ? verdict() : "The fit did not converge, so do not rely on this plan.",
                        notes.warnings()),
                new Block.Picture(maps.stations()),
                new Block.Heading("What the survey gains"),
                new Block.Picture(curves())));
        for (Sheet sheet : sheets()) {
            CsvOutput.write(folder.resolve(sheet.file()), sheet.columns(), sheet.rows().stream());
            blocks.add(new Block.Tabulation(sheet.caption(), sheet.header(), sheet.rows()));
        }
        blocks.addAll(List.of(
                new Block.Picture(maps.change()),
                new Block.Heading("What is assumed"),
                new Block.Bullets(
                        Stream.concat(assumptions(), notes.remarks().stream()).toList()),
                new Block.Heading("Stations"),
                list(stations)));
        new Report("Survey plan for " + survey.goal().name(), blocks).write(folder, workers, progress);
    }

    private Figure curves() {
        List<Series> series = new ArrayList<>();
        appraisal
                .curves()
                .forEach((name, curve) -> series.add(new Series(
                        name,
                        Series.Mark.LINE,
                        Arrays.stream(curve.counts()).asDoubleStream().toArray(),
                        Arrays.stream(curve.variances()).map(Math::sqrt).toArray())));
        series.add(new Series(
                "This plan", Series.Mark.POINTS, new double[] {count()}, new double[] {Math.sqrt(appraisal.after())}));
        appraisal
                .scored()
                .ifPresent(variance -> series.add(new Series(
                        "Your stations",
                        Series.Mark.POINTS,
                        new double[] {survey.positions().scored().length},
                        new double[] {Math.sqrt(variance)})));
        double last = series.stream()
                .flatMapToDouble(own -> Arrays.stream(own.x()))
                .max()
                .orElseThrow();
        Optional<Double> target = survey.arguments().find(StationKeys.TARGET_CV);
        target.ifPresent(cv -> series.add(Series.guide(0, cv, last, cv)));
        String label = "Expected CV of " + survey.goal().name();
        return new Figure(
                "cv",
                "Expected CV against the number of stations",
                "Lower is better. Read across from this plan to see how many stations another design needs to match"
                        + " it. The random designs keep the fixed stations and the allowed ground, but no spacing."
                        + (target.isPresent() ? " The dashed line is the CV to reach." : ""),
                new Panel.Plot(
                        "",
                        Axis.fromZero("Number of stations"),
                        survey.goal().time().levelFree() ? Axis.log(label) : Axis.of(label),
                        series));
    }

    private Stream<String> assumptions() {
        Arguments arguments = survey.arguments();
        double sd = survey.goal().gear().catchabilitySd();
        return Stream.of(
                        Stream.of(
                                "The model is right, and its variances and ranges stay at their posterior means."
                                        + " A CV here is the standard deviation of a log.",
                                arguments.get(StationKeys.YEAR) == StationKeys.Year.NEXT
                                        ? "The survey is all that is fished in "
                                                + survey.goal().time().label()
                                                + ". Records from the fleet would lower every CV."
                                        : "The stations are added to the records of "
                                                + survey.goal().time().label() + ".",
                                "A station has an effort of "
                                        + Numbers.format(
                                                survey.goal().gear().haul().effort(), 4) + ", and "
                                        + Numbers.format(arguments.get(StationKeys.NOISE))
                                        + " times the noise of a typical record.",
                                "Beside "
                                        + arguments
                                                .given(StationKeys.FISHED_AS)
                                                .map(Value::text)
                                                .orElse("the standard set of the index")
                                        + ", the survey's catchability is "
                                        + (sd == 0
                                                ? "known exactly."
                                                : Double.isInfinite(sd)
                                                        ? "unknown."
                                                        : "known to a standard deviation of " + Numbers.format(sd)
                                                                + ".")
                                        + appraisal.uncalibrated().stream()
                                                .mapToObj(variance ->
                                                        " If it were unknown, these stations would give a CV of "
                                                                + cv(variance) + ".")
                                                .findAny()
                                                .orElse("")),
                        appraisal.scored().stream()
                                .mapToObj(variance -> "On the same terms, your own "
                                        + survey.positions().scored().length + " stations give a CV of " + cv(variance)
                                        + "."))
                .flatMap(Function.identity());
    }

    private Block list(Table stations) {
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
                "Expected " + new Labels(survey.study()).cpue(),
                "cv",
                "CV so far",
                "inclusion",
                "Inclusion probability");
        List<String> columns = stations.names().stream()
                .filter(name -> headings.containsKey(name)
                        && !IntStream.range(0, stations.size()).allMatch(stations.column(name)::isBlank))
                .toList();
        return new Block.Tabulation(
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
}
