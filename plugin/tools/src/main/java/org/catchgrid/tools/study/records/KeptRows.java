package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.UserMessage;

/** The rows of a layer that are still in, as the steps drop them. */
final class KeptRows {
    private final RecordColumns columns;
    private final RecordLedger ledger;
    private final DroppedRecords dropped;
    private int[] rows;

    /** Starts with every row of the columns, which are the ledger's layer or a part of it. */
    KeptRows(RecordColumns columns, RecordLedger ledger, DroppedRecords dropped) {
        this.columns = columns;
        this.ledger = ledger;
        this.dropped = dropped;
        rows = IntStream.range(0, columns.layer().table().size()).toArray();
    }

    RecordColumns columns() {
        return columns;
    }

    RecordLedger ledger() {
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
    void drop(PreparationStep step, IntPredicate bad, UserMessage reason) {
        rows = dropped.drop(ledger, columns.layer().table(), rows, bad, new RecordLedger.Rule(step, reason));
    }

    void drop(PreparationStep step, IntPredicate bad, String reason) {
        drop(step, bad, UserMessage.of(reason));
    }

    /** Drops the rows that lack what a step needs. Unlike the step itself, this is listed only if it drops any. */
    void dropIfAny(PreparationStep step, IntPredicate bad, String reason) {
        if (Arrays.stream(rows).anyMatch(bad)) {
            drop(step, bad, reason);
        }
    }
}
