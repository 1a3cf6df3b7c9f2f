package org.catchgrid.tools.study.domain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.records.DroppedRecords;

/**
 * A domain, and how the records fared in it.
 *
 * @param losses in the order of their rules
 * @param chosenCellKm the cells' size, if it was chosen to suit the records
 */
record Placement(List<Placement.Loss> losses, Optional<Double> chosenCellKm, Domain domain) {
    /** The rows that one rule leaves out. */
    record Loss(String reason, BitSet rows) {
        /**
         * Counts some losses as dropped records, and returns the rows that are left.
         *
         * @throws InputException if none is
         */
        static int[] drop(List<Loss> losses, Table table, DroppedRecords dropped) {
            int[] rows = IntStream.range(0, table.size()).toArray();
            for (Loss loss : losses) {
                rows = dropped.drop(table, rows, loss.rows()::get, loss.reason());
            }
            return rows;
        }
    }
}
