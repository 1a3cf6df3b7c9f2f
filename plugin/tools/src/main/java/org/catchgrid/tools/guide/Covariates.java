package org.catchgrid.tools.guide;

import java.time.Month;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.Square;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;

/** Lists the columns that a draft's model could use: its habitat, those that its steps make, and the records' own. */
final class Covariates {
    /** With more levels than this, a factor is better as a random effect, and numbers as a curve. */
    private static final int FEW = 12;

    /** With more different numbers than this, they are measurements and not codes. */
    private static final int MOST_CODES = 200;

    private static final List<Effect> CATEGORIES = List.of(Effect.FACTOR, Effect.RANDOM);
    private static final List<Effect> MEMBERS = List.of(Effect.RANDOM, Effect.FACTOR);
    private static final List<Effect> CURVES = List.of(Effect.SMOOTH, Effect.DOME, Effect.LINE);

    private final Map<String, Covariate> found = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Draft draft;
    private final Logbook logbook;

    Covariates(Draft draft, Logbook logbook) {
        this.draft = draft;
        this.logbook = logbook;
        Stream.of(
                        RecordKeys.CATCH,
                        RecordKeys.EFFORT,
                        RecordKeys.TIME,
                        RecordKeys.WEIGHTS,
                        RecordKeys.TRIALS,
                        RecordKeys.SUCCESSES,
                        PrepareKeys.X_END,
                        PrepareKeys.Y_END)
                .forEach(key -> draft.read(key).map(Names::fold).ifPresent(taken::add));
        if (draft.find(RecordKeys.SQUARE).isEmpty()) {
            Stream.of(RecordKeys.X, RecordKeys.Y)
                    .forEach(key -> draft.read(key).map(Names::fold).ifPresent(taken::add));
        }
        taken.add(Names.fold(timeStep()));
        AnalysisDraft.habitat(draft).forEach(this::addHabitat);
        addMade();
        draft.read(RecordKeys.COLUMNS).orElse(Map.of()).forEach(this::addDerived);
        logbook.fields()
                .filter(field -> field.levels() > 1 && !field.dates())
                .filter(field -> field.numeric() || field.levels() < Math.min(FieldFacts.MANY, logbook.size() / 2))
                .forEach(this::addOwn);
    }

    List<Covariate> all() {
        return List.copyOf(found.values());
    }

    Optional<Covariate> named(String name) {
        return Optional.ofNullable(found.get(Names.fold(name)));
    }

    Optional<Covariate> best(Meaning meaning) {
        return meaning.best(found.values().stream(), Covariate::name);
    }

    private boolean dated() {
        return logbook.field(draft, RecordKeys.TIME)
                .filter(field -> DatePart.areDates(field.values()))
                .isPresent();
    }

    /** Returns the name that the time step goes by in a formula. */
    String timeStep() {
        return dated()
                        || draft.read(PrepareKeys.FISHING_YEAR)
                                .filter(start -> start != Month.JANUARY)
                                .isPresent()
                ? DatePart.YEAR.column()
                : draft.read(RecordKeys.TIME).orElse(DatePart.YEAR.column());
    }

    /**
     * Returns the part of the year to allow for. A survey that fishes one quarter a year has none, since its quarter
     * could not be told from its year.
     */
    Optional<Covariate> season() {
        Optional<Covariate> made = named(PrepareKeys.SEASON)
                .filter(any -> draft.find(PrepareKeys.SEASONS).isPresent());
        return made.or(() -> best(Meaning.SEASON).filter(this::variesWithinYears));
    }

    private boolean variesWithinYears(Covariate season) {
        Optional<Column> time = logbook.field(draft, RecordKeys.TIME).map(FieldFacts::values);
        if (time.isEmpty()) {
            return false;
        }
        try {
            Table rows = Table.ofFeatures("", logbook.size());
            Column years = dated() ? DatePart.YEAR.of(rows, time.get(), "") : time.get();
            Column parts = logbook.field(season.name())
                    .map(FieldFacts::values)
                    .orElseGet(() -> DatePart.QUARTER.of(rows, time.get(), ""));
            Map<String, Set<String>> inYear = new HashMap<>();
            for (int row : Vectors.evenly(logbook.size(), 20_000)) {
                if (parts.isBlank(row)) {
                    continue;
                }
                inYear.computeIfAbsent(years.text(row), year -> new HashSet<>()).add(parts.text(row));
            }
            return 2 * inYear.values().stream().filter(own -> own.size() > 1).count() > inYear.size();
        } catch (InputException e) {
            return false;
        }
    }

    private void add(Covariate covariate) {
        if (taken.add(Names.fold(covariate.name()))) {
            found.put(Names.fold(covariate.name()), covariate);
        }
    }

    private void addHabitat(String name, Value entry) {
        boolean depth = Names.fold(name).equals(HabitatSource.DEPTH);
        Optional<String> column = AnalysisDraft.columnOf(entry);
        boolean own = !depth && column.map(Names::fold).equals(Optional.of(Names.fold(name)));
        add(new Covariate(
                name,
                column.flatMap(logbook::field).map(Covariates::holds).orElse("from the raster"),
                false,
                depth ? List.of(Effect.DOME, Effect.SMOOTH, Effect.LINE) : with(CURVES, List.of(Effect.FACTOR)),
                own ? Covariate.Role.HABITAT : Covariate.Role.ONLY_HABITAT,
                AnalysisDraft.rasterOf(entry)));
        column.map(Names::fold).ifPresent(taken::add);
    }

    private void addMade() {
        if (!draft.entries(RecordKeys.SOURCES).isEmpty()) {
            add(made(FurtherSource.COLUMN, "the layer of records"));
        }
        draft.find(PrepareKeys.SEASONS).ifPresent(any -> add(made(PrepareKeys.SEASON, "your seasons")));
        draft.find(PrepareKeys.CLUSTERS).ifPresent(any -> add(made(PrepareKeys.CLUSTER, "what a set was after")));
        if (dated()) {
            add(made(DatePart.QUARTER.column(), "from the date"));
            add(made(DatePart.MONTH.column(), "from the date"));
        }
        if (draft.find(RecordKeys.SQUARE).isPresent()) {
            add(new Covariate(
                    Square.COLUMN,
                    "from the position",
                    true,
                    CATEGORIES,
                    Covariate.Role.ONLY_HABITAT,
                    Optional.empty()));
        }
    }

    private static Covariate made(String name, String holds) {
        return new Covariate(name, holds, true, CATEGORIES, Covariate.Role.ONLY_CATCHABILITY, Optional.empty());
    }

    private void addDerived(String name, Expression expression) {
        boolean mapped = expression.columns().findAny().isPresent()
                && expression
                        .columns()
                        .allMatch(column -> named(column)
                                .filter(parent -> parent.role() == Covariate.Role.HABITAT
                                        || parent.role() == Covariate.Role.ONLY_HABITAT)
                                .isPresent());
        boolean labels = expression instanceof Expression.Call call
                && (Set.of("cut", "factor").contains(call.function())
                        || call.parts().stream().anyMatch(Expression.Quoted.class::isInstance));
        add(new Covariate(
                name,
                "derived",
                labels,
                labels ? CATEGORIES : with(CURVES, CATEGORIES),
                mapped ? Covariate.Role.ONLY_HABITAT : Covariate.Role.ONLY_CATCHABILITY,
                Optional.empty()));
    }

    private void addOwn(FieldFacts field) {
        boolean text = field.values() instanceof TextColumn;
        boolean members = logbook.field(draft, RecordKeys.VESSEL).equals(Optional.of(field))
                || Meaning.IDENTITY.fits(field.name());
        List<Effect> effects;
        if (text || members) {
            effects = field.levels() > (members ? 2 : FEW) ? MEMBERS : CATEGORIES;
        } else if (field.whole() && field.levels() <= FEW) {
            effects = with(CATEGORIES, List.of(Effect.LINE));
        } else {
            effects = field.whole() && field.levels() <= MOST_CODES ? with(CURVES, CATEGORIES) : CURVES;
        }
        add(new Covariate(
                field.name(),
                holds(field),
                text,
                effects,
                text || members ? Covariate.Role.ONLY_CATCHABILITY : Covariate.Role.CATCHABILITY,
                Optional.empty()));
    }

    private static String holds(FieldFacts field) {
        if (field.values() instanceof NumberColumn numbers && field.levels() > FEW) {
            DoubleSummaryStatistics range =
                    Arrays.stream(numbers.values()).filter(Double::isFinite).summaryStatistics();
            return Numbers.format(range.getMin(), 4) + " to " + Numbers.format(range.getMax(), 4);
        }
        return Levels.of(field.values()).size() + " values";
    }

    private static List<Effect> with(List<Effect> first, List<Effect> more) {
        return Stream.concat(first.stream(), more.stream()).toList();
    }
}
