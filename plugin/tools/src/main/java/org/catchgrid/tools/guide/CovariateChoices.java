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
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.CensoringKeys;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.ReportingSquare;
import org.catchgrid.tools.study.declare.Value;

/** Lists the columns that a draft's model could use: its habitat, those that its steps make, and the records' own. */
final class CovariateChoices {
    /** With more levels than this, a factor is better as a random effect, and numbers as a curve. */
    private static final int FEW = 12;

    /** With more different numbers than this, they are measurements and not codes. */
    private static final int MOST_CODES = 200;

    private static final List<CovariateEffect> CATEGORIES = List.of(CovariateEffect.FACTOR, CovariateEffect.RANDOM);
    private static final List<CovariateEffect> MEMBERS = List.of(CovariateEffect.RANDOM, CovariateEffect.FACTOR);
    private static final List<CovariateEffect> CURVES =
            List.of(CovariateEffect.SMOOTH, CovariateEffect.DOME, CovariateEffect.LINE);

    private final Map<String, CovariateChoice> found = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Draft draft;
    private final RawRecords logbook;

    CovariateChoices(Draft draft, RawRecords logbook) {
        this.draft = draft;
        this.logbook = logbook;
        draft.catches().forEach(name -> taken.add(Names.fold(name)));
        Stream.of(
                        CategoryKeys.CATEGORY,
                        RecordKeys.EFFORT,
                        RecordKeys.TIME,
                        RecordKeys.WEIGHTS,
                        RecordKeys.TRIALS,
                        RecordKeys.SUCCESSES,
                        CensoringKeys.BAITS_TAKEN,
                        CensoringKeys.CATCH_AT_MOST,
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
                .filter(field -> field.numeric() || field.levels() < Math.min(ColumnSummary.MANY, logbook.size() / 2))
                .forEach(this::addOwn);
    }

    List<CovariateChoice> all() {
        return List.copyOf(found.values());
    }

    Optional<CovariateChoice> named(String name) {
        return Optional.ofNullable(found.get(Names.fold(name)));
    }

    Optional<CovariateChoice> best(ColumnRole meaning) {
        return meaning.best(found.values().stream(), CovariateChoice::name);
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
    Optional<CovariateChoice> season() {
        Optional<CovariateChoice> made = named(PrepareKeys.SEASON)
                .filter(any -> draft.find(PrepareKeys.SEASONS).isPresent());
        return made.or(() -> best(ColumnRole.SEASON).filter(this::variesWithinYears));
    }

    private boolean variesWithinYears(CovariateChoice season) {
        Optional<Column> time = logbook.field(draft, RecordKeys.TIME).map(ColumnSummary::values);
        if (time.isEmpty()) {
            return false;
        }
        try {
            Table rows = Table.ofFeatures("", logbook.size());
            Column years = dated() ? DatePart.YEAR.of(rows, time.get(), "") : time.get();
            Column parts = logbook.field(season.name())
                    .map(ColumnSummary::values)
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

    private void add(CovariateChoice covariate) {
        if (taken.add(Names.fold(covariate.name()))) {
            found.put(Names.fold(covariate.name()), covariate);
        }
    }

    private void addHabitat(String name, Value entry) {
        boolean depth = Names.fold(name).equals(HabitatSource.DEPTH);
        Optional<String> column = AnalysisDraft.columnOf(entry);
        boolean own = !depth && column.map(Names::fold).equals(Optional.of(Names.fold(name)));
        add(new CovariateChoice(
                name,
                column.flatMap(logbook::field).map(CovariateChoices::holds).orElse("from the raster"),
                false,
                depth ? CURVES : with(CURVES, List.of(CovariateEffect.FACTOR)),
                own ? CovariateChoice.Role.HABITAT : CovariateChoice.Role.ONLY_HABITAT,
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
            add(new CovariateChoice(
                    ReportingSquare.COLUMN,
                    "from the position",
                    true,
                    CATEGORIES,
                    CovariateChoice.Role.ONLY_HABITAT,
                    Optional.empty()));
        }
    }

    private static CovariateChoice made(String name, String holds) {
        boolean shrunk = name.equals(DatePart.MONTH.column()) || name.equals(PrepareKeys.SEASON);
        return new CovariateChoice(
                name,
                holds,
                true,
                shrunk ? MEMBERS : CATEGORIES,
                CovariateChoice.Role.ONLY_CATCHABILITY,
                Optional.empty());
    }

    private void addDerived(String name, Expression expression) {
        boolean mapped = expression.columns().findAny().isPresent()
                && expression
                        .columns()
                        .allMatch(column -> named(column)
                                .filter(parent -> parent.role() == CovariateChoice.Role.HABITAT
                                        || parent.role() == CovariateChoice.Role.ONLY_HABITAT)
                                .isPresent());
        boolean labels = expression instanceof Expression.Call call
                && (Set.of("cut", "factor").contains(call.function())
                        || call.parts().stream().anyMatch(Expression.Quoted.class::isInstance));
        add(new CovariateChoice(
                name,
                "derived",
                labels,
                labels ? CATEGORIES : with(CURVES, CATEGORIES),
                mapped ? CovariateChoice.Role.ONLY_HABITAT : CovariateChoice.Role.ONLY_CATCHABILITY,
                Optional.empty()));
    }

    private void addOwn(ColumnSummary field) {
        boolean text = field.values() instanceof TextColumn;
        boolean members = logbook.field(draft, RecordKeys.VESSEL).equals(Optional.of(field))
                || ColumnRole.IDENTITY.fits(field.name());
        List<CovariateEffect> effects;
        if (text || members) {
            effects = field.levels() > (members ? 2 : FEW) ? MEMBERS : CATEGORIES;
        } else if (field.whole() && field.levels() <= FEW) {
            effects = with(CATEGORIES, List.of(CovariateEffect.LINE));
        } else {
            effects = field.whole() && field.levels() <= MOST_CODES ? with(CURVES, CATEGORIES) : CURVES;
        }
        add(new CovariateChoice(
                field.name(),
                holds(field),
                text,
                effects,
                text || members ? CovariateChoice.Role.ONLY_CATCHABILITY : CovariateChoice.Role.CATCHABILITY,
                Optional.empty()));
    }

    private static String holds(ColumnSummary field) {
        if (field.values() instanceof NumberColumn numbers && field.levels() > FEW) {
            DoubleSummaryStatistics range =
                    Arrays.stream(numbers.values()).filter(Double::isFinite).summaryStatistics();
            return Numbers.format(range.getMin(), 4) + " to " + Numbers.format(range.getMax(), 4);
        }
        return Levels.of(field.values()).size() + " values";
    }

    private static List<CovariateEffect> with(List<CovariateEffect> first, List<CovariateEffect> more) {
        return Stream.concat(first.stream(), more.stream()).toList();
    }
}
