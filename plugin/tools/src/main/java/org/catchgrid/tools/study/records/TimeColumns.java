package org.catchgrid.tools.study.records;

import java.time.Month;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.NumberedDate;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** The columns that are made from a layer's time: the parts of a date, the fishing year and the season. */
final class TimeColumns {
    private final RecordColumns columns;
    private final Arguments analysis;
    private final Table table;
    private final Notes notes;

    TimeColumns(RecordColumns columns, Notes notes) {
        this.columns = columns;
        this.notes = notes;
        analysis = columns.analysis();
        table = columns.layer().table();
    }

    /** Tells whether the time column holds dates. */
    boolean dated() {
        NumberedDate.of(given())
                .ifPresent(way -> notes.remark("The numbers in " + analysis.get(RecordKeys.TIME)
                        + " were read as dates (" + way.words() + ")."));
        return DatePart.areDates(given());
    }

    /** Returns this layer's own name for its time step. */
    String stepName() {
        return dated() || fishingYear().isPresent() ? DatePart.YEAR.column() : analysis.get(RecordKeys.TIME);
    }

    /** Returns the name of the column that holds calendar years, if any does. */
    String yearName() {
        if (fishingYear().isPresent()) {
            return RecordColumns.CALENDAR_YEAR;
        }
        return columns.has(DatePart.YEAR.column()) ? DatePart.YEAR.column() : stepName();
    }

    /** Returns the column that {@code [prepare]} makes under a folded name: a season, fishing year or calendar year. */
    Optional<Column> prepared(String folded) {
        if (folded.equals(PrepareKeys.SEASON)) {
            return analysis.find(PrepareKeys.SEASONS)
                    .map(seasons -> analysis.using(
                            PrepareKeys.SEASONS, () -> FishingCalendar.seasons(seasons, months(), table)));
        }
        if (folded.equals(DatePart.YEAR.column())) {
            return fishingYear().map(start -> analysis.using(PrepareKeys.FISHING_YEAR, () -> fishingYears(start)));
        }
        return fishingYear()
                .filter(start -> folded.equals(RecordColumns.CALENDAR_YEAR))
                .map(start -> calendarYears());
    }

    /**
     * Returns the time step or the part of the date that a name stands for, if it stands for one.
     *
     * @param sharedName the first layer's name for the time step, if this is a further layer
     */
    Optional<Column> implied(String name, Optional<String> sharedName) {
        String folded = Names.fold(name);
        String time = analysis.get(RecordKeys.TIME);
        if (Names.fold(time).equals(folded)
                || columns.derivations().ancestors(time).contains(folded)) {
            return Optional.empty();
        }
        if (sharedName.map(Names::fold).filter(folded::equals).isPresent()
                && !Names.fold(stepName()).equals(folded)) {
            return Optional.of(columns.scope().column(stepName()));
        }
        return Arrays.stream(DatePart.values())
                .filter(part -> part.column().equals(folded) && (part == DatePart.YEAR || !table.has(name)) && dated())
                .findFirst()
                .map(part -> compared(datePart(part), name));
    }

    private Optional<Month> fishingYear() {
        return analysis.find(PrepareKeys.FISHING_YEAR).filter(start -> start != Month.JANUARY);
    }

    /** Returns the column that the key {@code time} names, before a fishing year takes over the name {@code year}. */
    private Column given() {
        String time = analysis.get(RecordKeys.TIME);
        boolean remade = fishingYear().isPresent()
                && Names.fold(time).equals(DatePart.YEAR.column())
                && columns.derivations().of(time).isEmpty();
        return analysis.using(
                RecordKeys.TIME,
                () -> remade ? columns.source().column(time) : columns.scope().column(time));
    }

    private Column months() {
        return columns.scope().column(DatePart.MONTH.column());
    }

    private Column fishingYears(Month start) {
        Column time = given();
        if (Levels.of(time).labels().stream()
                .anyMatch(label -> Levels.startYear(label).isPresent())) {
            return time;
        }
        return FishingCalendar.fishingYears(start, calendarYears().values(), months(), table);
    }

    private NumberColumn calendarYears() {
        return dated()
                ? datePart(DatePart.YEAR)
                : new NumberColumn(table.numbers(given(), analysis.get(RecordKeys.TIME)));
    }

    private NumberColumn datePart(DatePart part) {
        return analysis.using(RecordKeys.TIME, () -> part.of(table, given(), analysis.get(RecordKeys.TIME)));
    }

    /** Warns if the file has a column of the same name that says otherwise. */
    private Column compared(NumberColumn fromDate, String name) {
        if (table.has(name)) {
            Column own = table.column(name);
            if (IntStream.range(0, own.size())
                    .anyMatch(row -> !fromDate.isBlank(row) && own.number(row) != fromDate.number(row))) {
                notes.warn(UserMessage.of("The column " + name
                                + " differs from the year of the dates, which was used. To use the column, ")
                        .set(RecordKeys.TIME, '"' + name + '"')
                        .text("."));
            }
        }
        return fromDate;
    }
}
