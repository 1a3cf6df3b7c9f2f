package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.Habitat;
import org.catchgrid.tools.study.records.HabitatSlices;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * What each column is in prediction. The time step, the {@link TimeFollowers} and the habitat vary; derived columns
 * follow from them; every other column is catchability, and is held at one value in all years so that it cannot leak
 * into the index.
 */
final class PredictionRows {
    private final Study study;
    private final Table covariates;
    private final Derivations derivations;

    private final TimeSteps times;
    private final StepValues stepValues;
    private final List<CatchabilityScenario> scenarios;
    private final List<Optional<FishedStrata>> strata;
    private final HeldValues held;

    private final TimeFollowers followers;

    /** The folded names of the columns that take each time step's own value. */
    private final Set<String> ofTime;

    PredictionRows(Study study, List<Formula> formulas) {
        this.study = study;
        covariates = study.records().covariates();
        derivations = new Derivations(study.analysis());

        times = study.records().times();
        stepValues = new StepValues(study.records());
        scenarios = Stream.concat(
                        Stream.of(CatchabilityScenario.main(study)), CatchabilityScenario.parts(study).stream())
                .toList();
        strata = scenarios.stream()
                .map(scenario -> FishedStrata.of(study, scenario.records()))
                .toList();
        followers = new TimeFollowers(study);
        ofTime = followers.varying();
        held = new HeldValues(study, formulas, followers.ownTime());
    }

    TimeFollowers followers() {
        return followers;
    }

    /** Lists the main scenario, and then one for each level of {@code by}. */
    List<CatchabilityScenario> scenarios() {
        return scenarios;
    }

    Optional<FishedStrata> strata(CatchabilityScenario scenario) {
        return strata.get(scenarios.indexOf(scenario));
    }

    /** Streams the prediction points at a time step, under each of a scenario's settings. */
    Stream<DesignRows> overGround(int step, CatchabilityScenario scenario) {
        return over(study.domain().ground(), step, scenario);
    }

    /** Streams some of them likewise. */
    Stream<DesignRows> over(PredictionGrid ground, int step, CatchabilityScenario scenario) {
        return scenario.settings().stream()
                .map(setting -> rows(ground, step, setting.values().select(new int[ground.size()]), true));
    }

    /**
     * Streams the places of a scenario's strata likewise. Settings that differ only in the strata's columns count once.
     */
    Stream<DesignRows> overStrata(int step, CatchabilityScenario scenario) {
        return strata(scenario).stream().flatMap(own -> {
            PredictionGrid ground = study.domain().ground().select(own.point());
            List<String> others = scenario.settings().get(0).values().names().stream()
                    .filter(name -> !own.labels().has(name))
                    .toList();
            Set<List<String>> seen = new HashSet<>();
            return scenario.settings().stream()
                    .map(CatchabilityScenario.Setting::values)
                    .filter(setting -> seen.add(others.stream()
                            .map(name -> setting.column(name).text(0))
                            .toList()))
                    .map(setting -> {
                        Table values = own.labels().select(own.stratum());
                        for (String name : others) {
                            values = values.plus(name, setting.column(name).select(new int[ground.size()]));
                        }
                        return rows(ground, step, values, true);
                    });
        });
    }

    /**
     * Returns the prediction points at a time step under the index's first setting, but with some columns held
     * otherwise.
     */
    DesignRows fishedAs(int step, Map<String, String> columns) {
        Table values = scenarios.get(0).settings().get(0).values();
        for (Map.Entry<String, String> column : columns.entrySet()) {
            values = values.with(
                    column.getKey(),
                    held.hold(column.getKey(), column.getValue().strip()));
        }
        PredictionGrid ground = study.domain().ground();
        return rows(ground, step, values.select(new int[ground.size()]), true);
    }

    /** Returns a standard set for each row of some values, with the habitat held where the species is. */
    DesignRows standard(int step, Table values) {
        return rows(study.domain().ground().anywhere().select(new int[values.size()]), step, values, false);
    }

    /** Streams every set of rows that an index is predicted at. */
    Stream<DesignRows> everywhere() {
        return IntStream.range(0, times.size())
                .boxed()
                .flatMap(step -> scenarios.stream()
                        .flatMap(scenario -> Stream.of(
                                overGround(step, scenario),
                                overStrata(step, scenario),
                                scenario.settings().stream().map(setting -> standard(step, setting.values())))))
                .flatMap(Function.identity());
    }

    /** Tells whether a column may differ between time steps, or between a scenario's settings. */
    boolean changes(String name, CatchabilityScenario scenario) {
        PredictionGrid ground = study.domain().ground();
        List<CatchabilityScenario.Setting> settings = scenario.settings();
        return sources(name)
                .anyMatch(source -> ofTime.contains(source)
                        || source.equals(Names.fold(study.records().time()))
                        || (ground.knows(source) && !ground.habitat().has(source))
                        || (settings.size() > 1 && settings.get(0).values().has(source)));
    }

    /** Tells whether a column may differ between prediction points. */
    boolean variesOverGround(String name) {
        return sources(name).anyMatch(study.domain().ground()::knows);
    }

    private Stream<String> sources(String name) {
        return Stream.concat(Stream.of(Names.fold(name)), derivations.ancestors(name).stream());
    }

    HeldValues held() {
        return held;
    }

    /** The values, a row for each point, take the place of whatever the columns would otherwise be. */
    private DesignRows rows(PredictionGrid points, int step, Table values, boolean ground) {
        Table habitat = points.habitat();
        int[] cell = points.cell();
        Predicate<String> given = name -> values.has(name) || held.stated(name) || ofTime.contains(Names.fold(name));
        Predicate<String> varies = name -> given.test(name) || points.knows(name);
        // A label that is made only from held columns takes its own commonest level.
        Predicate<String> derive = name -> (!values.has(name) && madeAnew(name, step))
                || (!given.test(name)
                        && (points.knows(name)
                                ? derivations.namesItself(name) && !ofSquare(name)
                                : !derivations.namesItself(name)
                                        && (!held.isCategorical(name)
                                                || derivations.ancestors(name).stream()
                                                        .anyMatch(varies))));
        Function<String, Column> base = name -> {
            String folded = Names.fold(name);
            if (values.has(name)) {
                return values.column(name);
            }
            if (habitat.has(name) && !given.test(name)) {
                return covariates.column(name) instanceof NumberColumn && !held.isCategorical(name)
                        ? new NumberColumn(habitat.numbers(name))
                        : habitat.column(name);
            }
            if (points.knows(name) && !given.test(name)) {
                return new HabitatSlices(study.records())
                        .at(
                                habitat,
                                name,
                                times.labels().get(step),
                                given.test(DatePart.MONTH.column()),
                                other -> rows(points, step, values, ground).evaluate(new Expression.Name(other)));
            }
            Column single = ofTime.contains(folded) ? stepValues.at(name, step) : held.fixed(name, ground);
            return single.select(new int[cell.length]);
        };
        int[] steps = new int[cell.length];
        Arrays.fill(steps, step);
        return new DesignRows(
                derivations.over(habitat, base, derive),
                times,
                steps,
                cell,
                points.sites(),
                name -> stated(name, varies));
    }

    /** In a step with no records, a column that is made from the time step, or from what follows it, is worked out. */
    private boolean madeAnew(String name, int step) {
        return !times.isObserved(step) && ofTime.contains(Names.fold(name)) && followers.inherited(name);
    }

    /** Returns a column in some rows. One that follows time is as in the nearest step that has records. */
    Column asObserved(String name, DesignRows rows) {
        return ofTime.contains(Names.fold(name)) && !times.isObserved(rows.time()[0])
                ? stepValues.nearest(name, rows.time()[0])
                : rows.scope().column(name);
    }

    /** A property of the squares was taken from the records, so it has been worked out already. */
    private boolean ofSquare(String name) {
        return study.analysis().find(RecordKeys.SQUARE).isPresent()
                && study.analysis().find(DomainKeys.POINTS).isEmpty()
                && Habitat.of(study.analysis()).stream()
                        .noneMatch(habitat -> Names.fold(habitat.name()).equals(Names.fold(name)));
    }

    private boolean stated(String name, Predicate<String> varies) {
        return varies.test(name)
                || (!derivations.namesItself(name)
                        && derivations
                                .of(name)
                                .filter(e -> e.columns().allMatch(parent -> stated(parent, varies)))
                                .isPresent());
    }
}
