package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Works out each set's catch from its rows. A set with no row that counts has caught nothing. */
final class SetCatches {
    /** Fewer sets could have equal catches in all their rows by chance. */
    private static final int FEWEST_COPIES = 3;

    private final Arguments analysis;
    private final Scope scope;
    private final Table table;
    private final SetMembership members;
    private final Notes notes;
    private final SetKeys.Combine combine;

    SetCatches(Arguments analysis, Scope scope, SetMembership members, Notes notes) {
        this.analysis = analysis;
        this.scope = scope;
        this.members = members;
        this.notes = notes;
        table = scope.rows();
        combine = analysis.find(SetKeys.COMBINE).orElse(SetKeys.Combine.SUM);
    }

    /** Returns the catch that is modelled, from the rows that meet {@code catch_where}. */
    Column counted() {
        String name = analysis.get(RecordKeys.CATCH);
        double[] amount = analysis.using(RecordKeys.CATCH, () -> scope.numbers(new Expression.Name(name)));
        int[] rows = CategoryRows.among(
                analysis,
                scope,
                analysis.find(SetKeys.CATCH_WHERE)
                        .map(condition -> meeting(condition, amount))
                        .orElseGet(this::inSets),
                notes);
        if (table.has(name)) {
            MissingCodes.warn(
                    analysis,
                    table,
                    name,
                    Arrays.stream(rows).filter(row -> !(amount[row] < 0)).toArray(),
                    notes);
        }
        if (analysis.find(SetKeys.COMBINE).isEmpty()) {
            warnOfCopies(Arrays.stream(rows).filter(row -> amount[row] > 0).toArray(), amount);
        }
        boolean blankIsZero = analysis.find(RecordKeys.BLANK_CATCH).equals(Optional.of(RecordKeys.BlankCatch.ZERO));
        return analysis.using(SetKeys.COMBINE, () -> total(name, amount, rows, blankIsZero));
    }

    /** Returns the catch of another species that has a column of its own, in which a blank is none. */
    Column ofAllRows(String name) {
        return total(name, scope.numbers(new Expression.Name(name)), inSets(), true);
    }

    private int[] inSets() {
        return IntStream.range(0, table.size())
                .filter(row -> members.ofRow()[row] >= 0)
                .toArray();
    }

    private int[] meeting(Expression condition, double[] amount) {
        double[] truth = analysis.using(SetKeys.CATCH_WHERE, () -> scope.numbers(condition));
        int[] rows =
                Arrays.stream(inSets()).filter(row -> Math.abs(truth[row]) > 0).toArray();
        if (rows.length == 0) {
            throw analysis.fault(
                    SetKeys.CATCH_WHERE,
                    "No row of " + table.source()
                            + " meets this, so every catch would be zero. Check how the values are spelt.");
        }
        int[] unknown = Arrays.stream(inSets())
                .filter(row -> Double.isNaN(truth[row]) && amount[row] > 0)
                .toArray();
        if (unknown.length > 0) {
            notes.warn(UserMessage.of(unknown.length + " rows with a catch were not counted, since a column in ")
                    .key(SetKeys.CATCH_WHERE)
                    .text(" is blank there (first: " + table.place(unknown[0])
                            + "). If they should count, fill it in."));
        }
        return rows;
    }

    /**
     * A blank row makes its set's catch blank, and a negative one makes it negative, so that neither hides in a sum.
     */
    private Column total(String name, double[] amount, int[] rows, boolean blankIsZero) {
        boolean signed = analysis.find(ModelKeys.FAMILY).equals(Optional.of(FamilyName.GAUSSIAN));
        double[] totals = new double[members.count()];
        int[] first = new int[members.count()];
        Arrays.fill(first, -1);
        for (int row : combine == SetKeys.Combine.DISTINCT ? distinct(rows) : rows) {
            int set = members.ofRow()[row];
            double value = blankIsZero && Double.isNaN(amount[row]) ? 0 : amount[row];
            if (first[set] < 0) {
                first[set] = row;
                totals[set] = value;
            } else if (combine != SetKeys.Combine.ONCE) {
                totals[set] = !signed && Math.min(totals[set], value) < 0
                        ? Math.min(totals[set], value)
                        : totals[set] + value;
            } else if (Double.compare(totals[set], value) != 0) {
                throw new InputException(name + " differs among the rows of one set (" + table.place(first[set])
                        + " and " + table.rowNumber(row) + "), so they are not copies. Choose sum or distinct.");
            }
        }
        return new NumberColumn(totals);
    }

    private RowFingerprints wholeRows(int[] rows) {
        return new RowFingerprints(rows)
                .and(IntStream.range(0, table.names().size())
                        .mapToObj(table::column)
                        .toList());
    }

    private int[] distinct(int[] rows) {
        RowFingerprints prints = wholeRows(rows);
        Set<Long> seen = new HashSet<>();
        return IntStream.range(0, rows.length)
                .filter(i -> seen.add(prints.at(i)))
                .map(i -> rows[i])
                .toArray();
    }

    /** A join leaves rows that are alike in every column, or that differ only in the columns that it added. */
    private void warnOfCopies(int[] rows, double[] amount) {
        RowFingerprints sets =
                new RowFingerprints(rows).and(NumberColumn.of(table.size(), row -> members.ofRow()[row]));
        RowFingerprints equal = sets.and(amount);
        int repeats = equal.repeats();
        if (repeats == 0) {
            return;
        }
        boolean always = repeats >= FEWEST_COPIES && repeats == sets.repeats();
        RowFingerprints copies = always ? equal : wholeRows(rows);
        if (copies.repeats() > 0) {
            notes.warn(UserMessage.of(copies.repeats() + " rows "
                            + (always
                                    ? "have the same catch as another row of their set"
                                    : "repeat another in every column")
                            + " (first: " + table.place(copies.firstRepeat()[1])
                            + "), and were added to it. If a join copied them, ")
                    .set(SetKeys.COMBINE, always ? "\"once\"" : "\"distinct\"")
                    .text(". If they are real, choose \"sum\"."));
        }
    }
}
