package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;

/**
 * Rows that seem to be parts or copies of one set. They share a position, a time, an effort, and every column whose
 * name says that it describes a set. Different sets can share all those too, as at a fixed station, so there must be
 * some further sign.
 *
 * @param sets alike for the rows of one set
 * @param dividers the columns of species, sex or size that differ among a set's rows
 * @param certain whether a column's name bears the finding out, and not only the odds
 */
record RepeatedSets(RowFingerprints sets, int repeats, List<String> dividers, boolean certain) {
    /** Rows must agree this many times as often as chance would have them. */
    private static final double TIMES_CHANCE = 5;

    private static final int FEWEST_PAIRS = 3;
    /** Positions are not fixed stations if fewer than this share of them come again in another time step. */
    private static final double MOST_REVISITED = 0.1;
    /** Repeats of a smaller share of the rows cannot move an index much. */
    private static final double MINOR_SHARE = 0.02;

    private static final double SEVERE_SHARE = 0.1;

    /**
     * Looks among some rows of a layer.
     *
     * @param apart further columns that tell sets apart, such as those that the model uses
     */
    static Optional<RepeatedSets> find(RecordColumns columns, int[] rows, List<Column> apart) {
        Table table = columns.layer().table();
        Arguments analysis = columns.analysis();
        Sites sites = columns.positions().givenSites();
        RowFingerprints places = new RowFingerprints(rows).and(sites.x()).and(sites.y());
        RowFingerprints visits = places.and(columns.column(RecordKeys.TIME, analysis.get(RecordKeys.TIME)));
        if (visits.repeats() == 0) {
            return Optional.empty();
        }
        RowFingerprints occasions = visits.and(apart)
                .and(ColumnScale.positions(table, ColumnScale::describesSets).stream()
                        .map(table::column)
                        .toList());
        List<Column> effort = columns.effort().stream().toList();
        RowFingerprints sets = occasions.and(effort);
        int repeats = sets.repeats();
        if (repeats == 0) {
            return Optional.empty();
        }
        List<String> dividers = ColumnScale.positions(table, ColumnScale::dividesSets).stream()
                .filter(i -> 4 * (repeats - sets.and(table.column(i)).repeats()) >= repeats)
                .map(table.names()::get)
                .toList();
        boolean certain = !dividers.isEmpty() || numberColumn(table, rows).isPresent();
        boolean likely = certain
                || beyondChance(rows, occasions, effort)
                || sameCatches(columns, rows, sets)
                || (repeats >= Math.max(FEWEST_PAIRS, MINOR_SHARE * rows.length)
                        && neverRevisited(columns, rows, places));
        return likely ? Optional.of(new RepeatedSets(sets, repeats, dividers, certain)) : Optional.empty();
    }

    /** Warns if the records that are kept hold parts or copies of sets. */
    static void warn(RecordColumns columns, int[] rows, Table covariates, Notes notes) {
        List<Column> modelled = IntStream.range(0, covariates.names().size())
                .mapToObj(covariates::column)
                .toList();
        Table table = columns.layer().table();
        find(columns, rows, modelled).ifPresent(found -> {
            int[] first = found.sets.firstRepeat();
            double share = (double) found.repeats / rows.length;
            Notes.Grade grade = share < MINOR_SHARE
                    ? Notes.Grade.MINOR
                    : found.certain && share > SEVERE_SHARE ? Notes.Grade.SEVERE : Notes.Grade.CAUTION;
            notes.warn(
                    grade,
                    UserMessage.of(found.repeats + (found.repeats == 1 ? " row seems" : " rows seem")
                                    + " to repeat a set, with the same position, time and effort"
                                    + (found.dividers.isEmpty()
                                            ? ""
                                            : " and another " + String.join(" or ", found.dividers))
                                    + " (first: " + table.place(first[1]) + ", which repeats " + table.rowWord()
                                    + " " + table.rowNumber(first[0])
                                    + "). Each row was taken as a set of its own. To add up each set's"
                                    + " rows, name the columns that tell sets apart")
                            .example(SetKeys.SET, setExample(table, rows))
                            .text(". If a join copied the rows, also ")
                            .set(SetKeys.COMBINE, "\"once\"")
                            .text("."));
        });
    }

    /** Returns a value for the key {@code set}, as it would be typed. */
    static String setExample(Table table, int[] rows) {
        return '"' + numberColumn(table, rows).orElse("haul") + '"';
    }

    /** Finds a column that numbers the sets. One that holds few values counts sets, or says what kind they are. */
    private static Optional<String> numberColumn(Table table, int[] rows) {
        return ColumnScale.positions(table, ColumnScale.SET_NUMBER::equals).stream()
                .filter(i -> rows.length
                                - new RowFingerprints(rows).and(table.column(i)).repeats()
                        > FEWEST_PAIRS)
                .map(table.names()::get)
                .findFirst();
    }

    /** Tells whether most pairs of rows in a group agree in some columns, far more often than any two rows do. */
    private static boolean beyondChance(int[] rows, RowFingerprints groups, List<Column> values) {
        double chance = new RowFingerprints(rows).and(values).pairs() / (rows.length * (rows.length - 1.0) / 2);
        double agreeing = groups.and(values).pairs();
        return agreeing >= FEWEST_PAIRS && agreeing >= Math.max(0.5, TIMES_CHANCE * chance) * groups.pairs();
    }

    /** Zeros agree all the time, so each is given a value of its own. */
    private static boolean sameCatches(RecordColumns columns, int[] rows, RowFingerprints sets) {
        Column amount = columns.column(RecordKeys.CATCH, columns.analysis().get(RecordKeys.CATCH));
        Column zerosApart = NumberColumn.of(amount.size(), row -> amount.number(row) > 0 ? -1 : row);
        return beyondChance(rows, sets.and(zerosApart), List.of(amount, zerosApart));
    }

    private static boolean neverRevisited(RecordColumns columns, int[] rows, RowFingerprints places) {
        Column steps = columns.column(RecordKeys.TIME, columns.time().stepName());
        int revisits = places.repeats() - places.and(steps).repeats();
        return rows.length - new RowFingerprints(rows).and(steps).repeats() > 1
                && revisits < MOST_REVISITED * (rows.length - places.repeats());
    }
}
