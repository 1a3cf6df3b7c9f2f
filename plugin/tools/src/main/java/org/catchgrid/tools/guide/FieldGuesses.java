package org.catchgrid.tools.guide;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.PositionColumns;
import org.catchgrid.tools.study.analysis.AreaUnit;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** Guesses which columns of the records are which, from their names, types and values. */
final class FieldGuesses {
    private static final double MOSTLY = 0.8;
    private static final int HOOKS_PER = 1000;

    private final RawRecords logbook;

    FieldGuesses(RawRecords logbook) {
        this.logbook = logbook;
    }

    /** Fills in what the user has left open. Each guess keeps clear of the columns that are already taken. */
    Draft fill(Draft chosen) {
        Draft draft = chosen;
        if (logbook.isTable()) {
            Optional<PositionColumns.Pair> positions = logbook.positions(draft);
            draft = draft.guessText(RecordKeys.X, positions.map(PositionColumns.Pair::x))
                    .guessText(RecordKeys.Y, positions.map(PositionColumns.Pair::y));
        }
        draft = draft.guessText(RecordKeys.TIME, time(draft));
        draft = named(draft, RecordKeys.VESSEL, ColumnRole.VESSEL, field -> field.levels() > 1 && field.blank() == 0);
        draft = named(
                draft,
                RecordKeys.STRATUM,
                ColumnRole.STRATUM,
                field -> field.levels() > 1 && field.blank() < 1 - MOSTLY);
        draft = draft.guessText(CategoryKeys.CATEGORY, logbook.categories().of(draft, free(draft)));
        List<String> catches = catches(draft);
        draft = draft.guessText(RecordKeys.CATCH, catches.stream().findFirst().filter(only -> catches.size() == 1));
        // Dividing a rate by effort again would be wrong without any sign of it.
        if (draft.read(RecordKeys.CATCH).filter(FieldGuesses::isRate).isEmpty()) {
            draft = named(
                    draft, RecordKeys.EFFORT, ColumnRole.EFFORT, field -> field.amount() && field.positive() > 0.3);
        }
        Draft placed = draft;
        return units(draft).guess(RecordKeys.SQUARE, () -> logbook.squares(placed));
    }

    private static boolean isRate(String name) {
        return !Collections.disjoint(ColumnRole.words(name), List.of("cpue", "lpue", "density", "rate", "per"));
    }

    private Draft named(Draft draft, Parameter<String> key, ColumnRole meaning, Predicate<ColumnSummary> suits) {
        return draft.guessText(key, meaning.best(free(draft).filter(suits).map(ColumnSummary::name), name -> name));
    }

    private Stream<ColumnSummary> free(Draft draft) {
        List<ColumnSummary> taken = Stream.of(
                        RecordKeys.X,
                        RecordKeys.Y,
                        RecordKeys.TIME,
                        RecordKeys.VESSEL,
                        RecordKeys.STRATUM,
                        CategoryKeys.CATEGORY,
                        RecordKeys.EFFORT)
                .flatMap(key -> logbook.field(draft, key).stream())
                .toList();
        List<ColumnSummary> catches = logbook.catches(draft);
        return logbook.fields().filter(field -> !taken.contains(field) && !catches.contains(field));
    }

    /** Dates come before years, since they give the quarter too. */
    private Optional<String> time(Draft draft) {
        return free(draft)
                .filter(field -> (field.dates() || field.years()) && !ColumnRole.TIME.rulesOut(field.name()))
                .filter(field -> ColumnRole.TIME.fits(field.name())
                        || !(ColumnRole.EFFORT.fits(field.name()) || ColumnRole.CATCH.fits(field.name())))
                .min(Comparator.<ColumnSummary, Boolean>comparing(field -> field.blank() > 1 - MOSTLY)
                        .thenComparing(field -> !field.dates())
                        .thenComparing(field -> -ColumnRole.TIME.strength(field.name())))
                .map(ColumnSummary::name);
    }

    /**
     * Lists the columns that could be the catch. Several are usually several species, and then none is guessed: the
     * index of the wrong one would look just as good.
     */
    List<String> catches(Draft draft) {
        List<ColumnSummary> amounts = free(draft)
                .filter(field -> field.amount() && field.levels() > 1 && !field.years())
                .filter(field -> !ColumnRole.CATCH.rulesOut(field.name()))
                .toList();
        List<String> named = ColumnRole.CATCH.strongest(amounts.stream().map(ColumnSummary::name), name -> name);
        if (!named.isEmpty()) {
            return named;
        }
        Set<ColumnRole> others = EnumSet.complementOf(EnumSet.of(ColumnRole.CATCH, ColumnRole.RECORDS));
        return amounts.stream()
                .filter(field -> field.positive() < 1 || field.blank() > 0)
                .map(ColumnSummary::name)
                .filter(name -> others.stream().noneMatch(meaning -> meaning.fits(name)))
                .toList();
    }

    /** Names the unit only where the columns' names give both halves of it. */
    private Draft units(Draft draft) {
        List<String> ofEffort =
                draft.read(RecordKeys.EFFORT).map(ColumnRole::words).orElse(List.of());
        Optional<String> effort = Stream.of(
                        "hooks", "traps", "pots", "hours", "minutes", "days", "sets", "tows", "hauls")
                .filter(ofEffort::contains)
                .findFirst();
        Optional<String> swept = draft.read(RecordKeys.EFFORT)
                .flatMap(AreaUnit::inName)
                .map(unit -> Kind.word(unit).replace('2', '²'));
        Draft scaled = draft.guess(
                RecordKeys.PER,
                () -> effort.filter(word -> word.equals("hooks") && ofEffort.size() == 1)
                        .map(hooks -> new Value.Numeric(HOOKS_PER)));
        double per = scaled.read(RecordKeys.PER).orElse(1.0);
        List<String> ofCatch =
                draft.read(RecordKeys.CATCH).map(ColumnRole::words).orElse(List.of());
        return scaled.guessText(
                RecordKeys.UNIT,
                Stream.of("kg", "tonnes", "lb", "lbs", "fish")
                        .filter(ofCatch::contains)
                        .findFirst()
                        .flatMap(amount -> swept.or(() ->
                                        effort.map(word -> per == 1 ? word.substring(0, word.length() - 1) : word))
                                .map(word -> amount + "/" + (per == 1 ? "" : Numbers.format(per) + " ") + word)));
    }
}
