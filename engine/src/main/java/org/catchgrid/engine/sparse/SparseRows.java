package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.List;

/** An immutable matrix stored by rows. Row {@code r} holds entries {@code start(r)} to {@code start(r + 1) - 1}. */
public final class SparseRows {
    private final int columns;
    private final int[] starts;
    private final int[] indices;
    private final double[] values;

    private SparseRows(int columns, int[] starts, int[] indices, double[] values) {
        this.columns = columns;
        this.starts = starts;
        this.indices = indices;
        this.values = values;
    }

    /** Returns the matrix with a 1 in the given column of each row; a negative column leaves the row empty. */
    public static SparseRows indicators(int[] columnOfRow, int columns) {
        Builder builder = new Builder(columnOfRow.length, columns);
        for (int column : columnOfRow) {
            if (column >= 0) {
                builder.add(column, 1);
            }
            builder.endRow();
        }
        return builder.build();
    }

    /** Returns the matrix with the given dense columns, of which there is at least one. */
    public static SparseRows ofColumns(double[]... columns) {
        Builder builder = new Builder(columns[0].length, columns.length);
        for (int row = 0; row < columns[0].length; row++) {
            for (int column = 0; column < columns.length; column++) {
                builder.add(column, columns[column][row]);
            }
            builder.endRow();
        }
        return builder.build();
    }

    /** Returns a matrix of zeros. */
    public static SparseRows zeros(int rows, int columns) {
        return new SparseRows(columns, new int[rows + 1], new int[0], new double[0]);
    }

    /** Returns the given matrices, each of {@code rows} rows, side by side. */
    public static SparseRows beside(int rows, List<SparseRows> blocks) {
        return beside(blocks, 0, rows);
    }

    /** Returns the rows in {@code [from, to)} of some matrices, side by side. */
    public static SparseRows beside(List<SparseRows> blocks, int from, int to) {
        int[] starts = new int[to - from + 1];
        for (SparseRows block : blocks) {
            block.countEntries(from, starts);
        }
        int[] indices = new int[starts[to - from]];
        double[] values = new double[indices.length];
        int[] next = starts.clone();
        int offset = 0;
        for (SparseRows block : blocks) {
            block.copyRows(from, offset, next, indices, values);
            offset += block.columns;
        }
        return new SparseRows(offset, starts, indices, values);
    }

    private void countEntries(int from, int[] sums) {
        for (int row = 1; row < sums.length; row++) {
            sums[row] = Math.addExact(sums[row], starts[from + row] - starts[from]);
        }
    }

    private void copyRows(int from, int offset, int[] next, int[] toIndices, double[] toValues) {
        for (int row = 0; row < next.length - 1; row++) {
            for (int entry = starts[from + row]; entry < starts[from + row + 1]; entry++) {
                toIndices[next[row]] = offset + indices[entry];
                toValues[next[row]++] = values[entry];
            }
        }
    }

    public int rows() {
        return starts.length - 1;
    }

    public int columns() {
        return columns;
    }

    public int start(int row) {
        return starts[row];
    }

    public int column(int entry) {
        return indices[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    /** Returns the product of one row and a vector. */
    public double dot(int row, double[] x) {
        double sum = 0;
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            sum += values[entry] * x[indices[entry]];
        }
        return sum;
    }

    /** Adds a multiple of one row to a vector. */
    public void addRowTo(int row, double scale, double[] target) {
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            target[indices[entry]] += scale * values[entry];
        }
    }

    /** Returns the given rows, in the given order. */
    public SparseRows select(int[] rows) {
        if (Vectors.areAll(rows, rows())) {
            return this;
        }
        Builder builder = new Builder(rows.length, columns);
        for (int row : rows) {
            builder.addRow(this, row, 0);
            builder.endRow();
        }
        return builder.build();
    }

    /** Returns the interaction of two matrices: every product of their columns, with this one's varying fastest. */
    public SparseRows interact(SparseRows other) {
        Builder builder = new Builder(rows(), Math.multiplyExact(columns, other.columns));
        for (int row = 0; row < rows(); row++) {
            for (int b = other.starts[row]; b < other.starts[row + 1]; b++) {
                for (int a = starts[row]; a < starts[row + 1]; a++) {
                    builder.add(other.indices[b] * columns + indices[a], values[a] * other.values[b]);
                }
            }
            builder.endRow();
        }
        return builder.build();
    }

    /** Takes the rows in order, and each row's entries in ascending columns. Zeros are not stored. */
    public static final class Builder {
        private final int columns;
        private final int[] starts;
        private int[] indices;
        private double[] values;
        private int row;
        private int count;

        public Builder(int rows, int columns) {
            this.columns = columns;
            starts = new int[rows + 1];
            indices = new int[rows];
            values = new double[rows];
        }

        /** Adds an entry to the current row. */
        public void add(int column, double value) {
            if (column < 0 || column >= columns || (count > starts[row] && column <= indices[count - 1])) {
                throw new IllegalArgumentException("Column " + column + " is out of order or range in row " + row);
            }
            if (value == 0) {
                return;
            }
            if (count == indices.length) {
                indices = Arrays.copyOf(indices, count + count / 2 + 1);
                values = Arrays.copyOf(values, indices.length);
            }
            indices[count] = column;
            values[count++] = value;
        }

        /** Adds a row of another matrix to the current row, moved right by {@code offset} columns. */
        public void addRow(SparseRows source, int sourceRow, int offset) {
            for (int entry = source.starts[sourceRow]; entry < source.starts[sourceRow + 1]; entry++) {
                add(offset + source.indices[entry], source.values[entry]);
            }
        }

        /** Moves on to the next row. */
        public void endRow() {
            starts[++row] = count;
        }

        /** Returns the matrix, once every row has been ended. */
        public SparseRows build() {
            if (row != starts.length - 1) {
                throw new IllegalStateException("Only " + row + " of " + (starts.length - 1) + " rows were ended");
            }
            return count == indices.length
                    ? new SparseRows(columns, starts, indices, values)
                    : new SparseRows(columns, starts, Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
        }
    }
}
