package org.catchgrid.tools.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.analysis.IndexKeys;
import org.catchgrid.tools.declare.Parameter;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.input.Names;
import org.catchgrid.tools.records.Derivations;
import org.catchgrid.tools.table.Combinations;
import org.catchgrid.tools.table.Table;

/**
 * The values of the catchability columns that an index is for. It is the mean over one or more settings.
 *
 * @param label which level of {@code by} it is for; empty for the main index
 */
public record Scenario(String label, List<Scenario.Setting> settings) {
    /** Each setting costs a whole prediction. */
    private static final int MOST_SETTINGS = 100;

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
    static Scenario main(Study study) {
        return new Scenario("", settings(study, averaged(study), IndexKeys.AVERAGE));
    }

    /** Returns one for each combination of the columns in {@code by}. */
    static List<Scenario> parts(Study study) {
        List<String> by = named(study, IndexKeys.BY);
        if (by.isEmpty()) {
            return List.of();
        }
        List<String> all =
                Stream.concat(by.stream(), averaged(study).stream()).distinct().toList();
        Function<Setting, String> label = setting ->
                by.stream().map(name -> setting.values().column(name).text(0)).collect(Collectors.joining(":"));
        return settings(study, all, IndexKeys.BY).stream()
                .collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(level -> new Scenario(level.getKey(), level.getValue()))
                .toList();
    }

    /** Lists the columns that a key names, as the records spell them. */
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
        List<String> names = study.records().covariates().names();
        return wanted.stream()
                .map(folded -> names.stream()
                        .filter(name -> Names.fold(name).equals(folded))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    private static List<String> averaged(Study study) {
        Set<String> held = study.analysis().find(IndexKeys.HOLD).orElse(Map.of()).keySet().stream()
                .map(Names::fold)
                .collect(Collectors.toSet());
        Derivations derivations = new Derivations(study.analysis());
        Predicate<String> onGround = name -> Stream.concat(Stream.of(name), derivations.ancestors(name).stream())
                .anyMatch(study.domain().ground()::knows);
        List<String> asked = named(study, IndexKeys.AVERAGE);
        for (String name : asked) {
            if (held.contains(Names.fold(name)) || onGround.test(name)) {
                throw study.analysis()
                        .fault(
                                IndexKeys.AVERAGE,
                                name
                                        + (onGround.test(name)
                                                ? " varies over the map, so the index is already a mean over it."
                                                        + " Remove it here."
                                                : " is also held. Remove it from one of the two."));
            }
        }
        List<String> all = Stream.concat(
                        asked.stream(),
                        named(study, IndexKeys.STRATA).stream()
                                .filter(name -> !held.contains(Names.fold(name)) && !onGround.test(name)))
                .distinct()
                .toList();
        return Combinations.of(study.records().covariates(), all).size() <= MOST_SETTINGS ? all : asked;
    }

    private static List<Setting> settings(Study study, List<String> names, Parameter<List<String>> key) {
        Table covariates = study.records().covariates();
        Combinations combinations = Combinations.of(covariates, names);
        if (combinations.size() > MOST_SETTINGS) {
            throw study.analysis()
                    .fault(
                            key,
                            "The records have " + combinations.size() + " combinations of " + Names.list(names)
                                    + ", and at most " + MOST_SETTINGS
                                    + " can be predicted. Name fewer columns, or group their values with cut() in"
                                    + " [columns].");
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
