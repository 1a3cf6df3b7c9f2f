package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Combinations;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.Habitat;
import org.catchgrid.tools.study.records.HabitatSlices;

/**
 * The values of the catchability columns that an index is for. It is the mean over one or more settings.
 *
 * @param label which level of {@code by} it is for; empty for the main index
 */
public record CatchabilityScenario(String label, List<CatchabilityScenario.Setting> settings) {
    /** Each setting costs a whole prediction. */
    private static final int MOST_SETTINGS = 100;

    private static final Set<String> CALENDAR =
            Set.of(DatePart.MONTH.column(), DatePart.QUARTER.column(), PrepareKeys.SEASON);

    /**
     * One combination of the columns that are averaged over.
     *
     * @param values one row
     * @param records those that have these values
     */
    public record Setting(Table values, BitSet records) {}

    /**
     * Returns the main index's. It averages over the columns in {@code average}, and over those in {@code strata} that
     * are neither held nor known on the ground, if they make few enough settings.
     */
    static CatchabilityScenario main(Study study) {
        return new CatchabilityScenario("", settings(study, averaged(study), IndexKeys.AVERAGE));
    }

    /** Returns one for each combination of the columns in {@code by}. */
    static List<CatchabilityScenario> parts(Study study) {
        List<String> by = named(study, IndexKeys.BY);
        if (by.isEmpty()) {
            return List.of();
        }

        List<String> all = withCalendar(
                study, Stream.concat(by.stream(), averaged(study).stream()).toList());
        Function<Setting, String> label = setting ->
                by.stream().map(name -> setting.values().column(name).text(0)).collect(Collectors.joining(":"));
        return settings(study, all, IndexKeys.BY).stream()
                .collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(level -> new CatchabilityScenario(level.getKey(), level.getValue()))
                .toList();
    }

    /** Lists the columns in {@code by} that vary over the map, and so divide the ground. */
    public static List<String> byGround(Study study) {
        return study.analysis().find(IndexKeys.BY).orElse(List.of()).stream()
                .filter(name -> onGround(study, name))
                .toList();
    }

    /**
     * Lists the columns that a key names, as the records spell them, less those that {@linkplain #byGround divide the
     * ground}.
     */
    static List<String> named(Study study, Parameter<List<String>> key) {
        Set<String> wanted = study.analysis().find(key).orElse(List.of()).stream()
                .map(Names::fold)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (wanted.contains(Names.fold(study.records().time()))) {
            throw study.analysis()
                    .fault(
                            key,
                            study.records().time()
                                    + " is the time step, and every index is given for each. Remove it here.");
        }
        if (key.equals(IndexKeys.BY)) {
            byGround(study).forEach(name -> wanted.remove(Names.fold(name)));
        }
        List<String> names = study.records().covariates().names();
        return wanted.stream()
                .map(folded -> names.stream()
                        .filter(name -> Names.fold(name).equals(folded))
                        .findFirst()
                        .orElseThrow(() -> study.analysis()
                                .fault(
                                        key,
                                        folded + " changes with time in the grid, so it" + " cannot divide the ground."
                                                + " Name a column that is fixed in place.")))
                .toList();
    }

    private static boolean held(Study study, String name) {
        return study.analysis().find(IndexKeys.HOLD).orElse(Map.of()).keySet().stream()
                .map(Names::fold)
                .anyMatch(Names.fold(name)::equals);
    }

    /** Streams a column's folded name, and those of the columns that it is made from. */
    private static Stream<String> lineage(Study study, String name) {
        return Stream.concat(Stream.of(Names.fold(name)), new Derivations(study.analysis()).ancestors(name).stream());
    }

    private static boolean onGround(Study study, String name) {
        return lineage(study, name).anyMatch(study.domain().ground()::knows);
    }

    /** Streams the columns that the model names. */
    private static Stream<String> used(Study study) {
        return Stream.concat(
                PartFormulas.all(study.analysis(), study.records().time()).stream()
                        .flatMap(source -> source.formula().inputs())
                        .flatMap(Expression::columns),
                study.analysis().find(ModelKeys.DISPERSION).stream());
    }

    /** Tells whether a column is a part of the year, or is made from those alone. */
    private static boolean ofCalendar(Study study, String name) {
        String folded = Names.fold(name);
        return !folded.equals(Names.fold(study.records().time()))
                && (CALENDAR.contains(folded)
                        || new Derivations(study.analysis())
                                .of(name)
                                .map(made -> made.columns()
                                        .filter(parent -> !Names.fold(parent).equals(folded))
                                        .toList())
                                .filter(parents -> !parents.isEmpty()
                                        && parents.stream().allMatch(parent -> ofCalendar(study, parent)))
                                .isPresent());
    }

    /**
     * Month, quarter and season go together, so where one of them varies, so must any other that the model uses, unless
     * it is made from that one.
     */
    static List<String> withCalendar(Study study, List<String> names) {
        Set<String> listed = names.stream().map(Names::fold).collect(Collectors.toSet());
        Set<String> others = names.stream().anyMatch(name -> ofCalendar(study, name))
                ? used(study)
                        .filter(name -> ofCalendar(study, name) && !held(study, name))
                        .filter(name -> lineage(study, name).noneMatch(listed::contains))
                        .map(Names::fold)
                        .collect(Collectors.toSet())
                : Set.of();
        return Stream.concat(
                        names.stream(),
                        study.records().covariates().names().stream().filter(name -> others.contains(Names.fold(name))))
                .distinct()
                .toList();
    }

    /** Warns of a column in {@code average} or {@code by} that makes no difference to any prediction. */
    static void warnIfIdle(Study study, Notes notes) {
        Set<String> used = used(study).flatMap(name -> lineage(study, name)).collect(Collectors.toSet());
        boolean calendar = used.stream().anyMatch(CALENDAR::contains)
                || Habitat.of(study.analysis()).stream()
                        .anyMatch(habitat ->
                                HabitatSlices.has(study.domain().ground().habitat(), habitat.name()));
        Stream.of(IndexKeys.AVERAGE, IndexKeys.BY)
                .forEach(key -> named(study, key).stream()
                        .filter(name -> !used.contains(Names.fold(name)) && !(calendar && ofCalendar(study, name)))
                        .forEach(name -> notes.warn(
                                Notes.Grade.MINOR,
                                UserMessage.of("The model does not use " + name
                                                + ", so its prediction is the same at every level."
                                                + " Add it to the formula, or remove it from ")
                                        .key(key, "[index]")
                                        .text("."))));
    }

    private static List<String> averaged(Study study) {
        List<String> asked = named(study, IndexKeys.AVERAGE);
        for (String name : asked) {
            if (held(study, name) || onGround(study, name)) {
                throw study.analysis()
                        .fault(
                                IndexKeys.AVERAGE,
                                name
                                        + (onGround(study, name)
                                                ? " varies over the map, so the index is already a mean over it."
                                                        + " Remove it here."
                                                : " is also held. Remove it from one of the two."));
            }
        }
        List<String> all = withCalendar(
                study,
                Stream.concat(
                                asked.stream(),
                                named(study, IndexKeys.STRATA).stream()
                                        .filter(name -> !held(study, name) && !onGround(study, name)))
                        .toList());
        return Combinations.of(study.records().covariates(), all).size() <= MOST_SETTINGS
                ? all
                : withCalendar(study, asked);
    }

    private static List<Setting> settings(Study study, List<String> names, Parameter<List<String>> key) {
        Table covariates = study.records().covariates();
        Combinations combinations = Combinations.of(covariates, names);
        if (combinations.size() > MOST_SETTINGS) {
            throw study.analysis()
                    .fault(
                            key,
                            UserMessage.of("The records have " + combinations.size() + " combinations of "
                                            + Names.list(names)
                                            + ", and at most " + MOST_SETTINGS
                                            + " can be predicted. Name fewer columns, or group"
                                            + " their values with cut() in ")
                                    .key(RecordKeys.COLUMNS, "[columns]")
                                    .text("."));
        }
        List<Setting> settings = Arrays.stream(combinations.firstRow())
                .mapToObj(row -> new Setting(columns(covariates, names, new int[] {row}), new BitSet()))
                .toList();
        IntStream.range(0, covariates.size())
                .forEach(record ->
                        settings.get(combinations.ofRow()[record]).records().set(record));
        return settings;
    }

    /** Returns some rows of some columns. */
    static Table columns(Table table, List<String> names, int[] rows) {
        Table some = table.withoutColumns().select(rows);
        for (String name : names) {
            some = some.plus(name, table.column(name).select(rows));
        }
        return some;
    }

    /** Returns the records that have any of its settings. */
    public BitSet records() {
        BitSet all = new BitSet();
        settings.forEach(setting -> all.or(setting.records()));
        return all;
    }
}
