package org.catchgrid.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.catchgrid.engine.sparse.SparseRows;

/**
 * The columns that some rows of a matrix use, numbered in the order in which they are met. It finds those that are
 * constant, and those that repeat an earlier one, as the columns of two fields on one mesh do.
 */
final class ColumnSurvey {
    private final int rows;
    /** For each column of the matrix, one more than its number; zero if it is not used. */
    private final int[] numbers;

    private final List<Use> uses = new ArrayList<>();

    /** What is known of one column. */
    static final class Use {
        final int column;
        int count;
        /** The last of its values. */
        double value;
        /** An earlier column with the same entries, or else itself. */
        Use original = this;
        /** Its place in the short vector of {@link PackedRows}. */
        int place;

        private int lastRow;
        private boolean varies;

        private Use(int column) {
            this.column = column;
        }
    }

    ColumnSurvey(SparseRows matrix, int from, int to) {
        rows = to - from;
        numbers = new int[matrix.columns()];
        for (int row = from; row < to; row++) {
            see(matrix, row);
        }
        for (Use use : uses) {
            if (use.count != use.original.count || isConstant(use)) {
                use.original = use;
            }
        }
    }

    private void see(SparseRows matrix, int row) {
        int firstNew = uses.size();
        for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
            int column = matrix.column(entry);
            double value = matrix.value(entry);
            if (numbers[column] == 0) {
                meet(column, value, firstNew);
            }
            Use use = of(column);
            use.varies |= use.value != value;
            use.value = value;
            use.lastRow = row;
            use.count++;
            if (use.original.lastRow != row || use.original.value != value) {
                use.original = use;
            }
        }
    }

    /** A column can repeat only one that starts in the same row, with the same value. */
    private void meet(int column, double value, int firstNew) {
        Use use = new Use(column);
        use.value = value;
        for (int k = uses.size() - 1; k >= firstNew; k--) {
            if (uses.get(k).value == value) {
                use.original = uses.get(k);
            }
        }
        uses.add(use);
        numbers[column] = uses.size();
    }

    List<Use> uses() {
        return uses;
    }

    Use of(int column) {
        return uses.get(numbers[column] - 1);
    }

    boolean isConstant(Use use) {
        return use.count == rows && !use.varies;
    }
}
