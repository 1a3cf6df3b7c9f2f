package org.catchgrid.engine.design;

import java.util.BitSet;
import org.catchgrid.engine.sparse.SparseRows;

/** Builds a matrix whose rows are sums of other rows. */
final class RowSum {
    private final SparseRows.Builder builder;
    private final double[] sum;
    private final BitSet touched = new BitSet();

    RowSum(int rows, int columns) {
        builder = new SparseRows.Builder(rows, columns);
        sum = new double[columns];
    }

    /** Adds a multiple of a row to the current one. */
    void add(SparseRows source, int row, double scale) {
        add(source, row, scale, sum.length);
    }

    /** Adds a multiple of a row to the current one, leaving out the columns from {@code limit} on. */
    void add(SparseRows source, int row, double scale, int limit) {
        for (int entry = source.start(row); entry < source.start(row + 1) && source.column(entry) < limit; entry++) {
            sum[source.column(entry)] += scale * source.value(entry);
            touched.set(source.column(entry));
        }
    }

    /** Puts a 1 wherever a row has an entry. */
    void mark(SparseRows source, int row) {
        for (int entry = source.start(row); entry < source.start(row + 1); entry++) {
            sum[source.column(entry)] = 1;
            touched.set(source.column(entry));
        }
    }

    void endRow() {
        for (int column = touched.nextSetBit(0); column >= 0; column = touched.nextSetBit(column + 1)) {
            builder.add(column, sum[column]);
            sum[column] = 0;
        }
        touched.clear();
        builder.endRow();
    }

    SparseRows build() {
        return builder.build();
    }
}
