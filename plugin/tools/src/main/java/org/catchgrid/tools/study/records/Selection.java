package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rows of a layer that are still in, as the steps drop them. */
final class Selection {
    private final RecordColumns columns;
    private final Ledger ledger;
    private final Dropped dropped;
    private int[] rows;

    /** Starts with every row of the columns, which are the ledger's layer or a part of it. */
    Selection(RecordColumns columns, Ledger ledger, Dropped dropped) {
        this.columns = columns;
        this.ledger = ledger;
        this.dropped = dropped;
        rows = IntStream.range(0, columns.layer().table().size()).toArray();
    }

    RecordColumns columns() {
        return columns;
    }

    Ledger ledger() {
        return ledger;
    }

    int[] rows() {
        return rows;
    }

    /**
     * Drops the rows that are bad.
     *
     * @throws InputException if none is left
     */
    void drop(Step step, IntPredicate bad, String reason) {
        rows = dropped.drop(ledger, columns.layer().table(), rows, bad, new Ledger.Rule(step, reason));
    }

    /** Drops the rows that lack what a step needs. Unlike the step itself, this is listed only if it drops any. */
    void dropIfAny(Step step, IntPredicate bad, String reason) {
        if (Arrays.stream(rows).anyMatch(bad)) {
            drop(step, bad, reason);
        }
    }
}
