package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.CalendarOrder;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Puts the levels of factors that name months, seasons or quarters in the order of time. */
final class TimeOrder {
    /** A column with more levels than this holds names, and is not worth the search. */
    private static final int MOST_LEVELS = 1000;

    private final List<String> stated;
    private final BooleanSupplier southern;

    /** Takes the records' positions, whose hemisphere says which season starts the year. */
    TimeOrder(Arguments analysis, Sites sites, int[] rows) {
        stated = analysis.find(RecordKeys.TIME_ORDER).orElse(List.of());
        southern = () -> sites.select(rows).centreInDegrees().y < 0;
    }

    /** Returns the records with their factors in order. */
    Records apply(Records records) {
        Table table = records.covariates();
        Table ordered = table.map((i, column) ->
                apply(column, column, Names.fold(table.names().get(i)).equals(Names.fold(records.time()))));
        return new Records(
                ordered,
                records.factors(),
                records.time(),
                records.catches(),
                records.sites(),
                records.partial(),
                records.stated());
    }

    /**
     * Returns a column with its levels in order, or the same column if text order is right or nothing better is known.
     *
     * @param used those of its rows whose labels count
     */
    Column apply(Column column, Column used, boolean time) {
        return column instanceof TextColumn text
                ? find(used, time)
                        .filter(order -> !order.labels().equals(Levels.of(used).labels()))
                        .map(order -> text.inOrder(order.labels()))
                        .orElse(text)
                : column;
    }

    /**
     * Tells the user of any doubt about the order of the time steps.
     *
     * @param records with their factors in order
     * @throws InputException if the order that the analysis states does not cover the time steps
     */
    void report(Records records, Arguments analysis, Notes notes) {
        if (!(records.covariates().column(records.time()) instanceof TextColumn steps)) {
            return;
        }
        List<String> labels = records.times().labels();
        Optional<CalendarOrder> order = find(steps, true);
        if (order.isEmpty() && !stated.isEmpty() && unordered(labels)) {
            throw analysis.fault(
                    RecordKeys.TIME_ORDER,
                    "This does not place all the time steps: " + Names.list(labels)
                            + ". List every part of the year that they name, or else every step.");
        }
        if (order.map(CalendarOrder::assumed).orElseGet(() -> unordered(labels))) {
            notes.warn(UserMessage.of("The labels of the time steps do not settle their order, which was taken as "
                            + Names.list(labels)
                            + ". Fields that change through time, trends and charts "
                            + "follow it. Confirm or change it by listing the parts of" + " a year, first to last, in ")
                    .key(RecordKeys.TIME_ORDER)
                    .text("."));
        }
        order.filter(found -> found.gaps() > 0 && CalendarOrder.shareYears(labels))
                .ifPresent(found -> notes.warn(
                        Notes.Grade.MINOR,
                        "Time steps between " + labels.get(0) + " and " + labels.get(labels.size() - 1)
                                + " that have no records: " + found.gaps()
                                + ". A field that changes through time takes the steps "
                                + "on either side of a gap as neighbours. To count the " + "gaps, number the steps."));
    }

    /** Text order is right for labels that each start with a number of their own, such as 2004/05 or 1990-1994. */
    private static boolean unordered(List<String> labels) {
        return labels.size() > 1
                && labels.stream()
                                .mapToDouble(Levels::leadingNumber)
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        < labels.size();
    }

    private Optional<CalendarOrder> find(Column column, boolean time) {
        List<String> labels = column.asText().values();
        return labels.size() < 2 || labels.size() > MOST_LEVELS
                ? Optional.empty()
                : CalendarOrder.of(labels, stated, southern, time);
    }
}
