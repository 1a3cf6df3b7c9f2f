package org.catchgrid.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A design laid out for many products with different vectors. A column that is the same in every row becomes one
 * number, and one that most rows have becomes a dense array. What is left of each row is spread over <em>slots</em>, so
 * that every loop runs down all the rows.
 */
public final class PackedRows {
    private final int[] constantColumns;
    private final double[] constants;
    private final int[] denseColumns;
    private final double[][] dense;

    /** {@code [slot][row]}. A row with fewer entries has zeros. */
    private final int[][] slotColumns;

    private final double[][] slotValues;

    public PackedRows(SparseRows matrix) {
        int rows = matrix.rows();
        int[] counts = new int[matrix.columns()];
        double[] last = new double[matrix.columns()];
        boolean[] varies = new boolean[matrix.columns()];
        for (int entry = 0; entry < matrix.start(rows); entry++) {
            int column = matrix.column(entry);
            varies[column] |= counts[column]++ > 0 && last[column] != matrix.value(entry);
            last[column] = matrix.value(entry);
        }
        int[] common = IntStream.range(0, counts.length)
                .filter(column -> counts[column] > rows / 2)
                .toArray();
        IntPredicate constant = column -> counts[column] == rows && !varies[column];
        constantColumns = Arrays.stream(common).filter(constant).toArray();
        constants = Vectors.select(last, constantColumns);
        denseColumns = Arrays.stream(common).filter(constant.negate()).toArray();
        dense = new double[denseColumns.length][rows];

        List<int[]> columns = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            int slot = 0;
            for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
                int column = matrix.column(entry);
                if (counts[column] <= rows / 2) {
                    if (slot == columns.size()) {
                        columns.add(new int[rows]);
                        values.add(new double[rows]);
                    }
                    columns.get(slot)[row] = column;
                    values.get(slot++)[row] = matrix.value(entry);
                } else if (!constant.test(column)) {
                    dense[Arrays.binarySearch(denseColumns, column)][row] = matrix.value(entry);
                }
            }
        }
        slotColumns = columns.toArray(int[][]::new);
        slotValues = values.toArray(double[][]::new);
    }

    /** Tells whether every product is zero. */
    public boolean empty() {
        return constants.length + dense.length + slotValues.length == 0;
    }

    /** Writes the product with a vector, an entry for each row. */
    public void multiply(double[] x, double[] product) {
        double shared = 0;
        for (int k = 0; k < constants.length; k++) {
            shared += constants[k] * x[constantColumns[k]];
        }
        Arrays.fill(product, shared);
        for (int k = 0; k < dense.length; k++) {
            Vectors.add(product, x[denseColumns[k]], dense[k]);
        }
        int slot = 0;
        for (; slot + 3 <= slotValues.length; slot += 3) {
            addThree(slot, x, product);
        }
        for (; slot < slotValues.length; slot++) {
            addOne(slotColumns[slot], slotValues[slot], x, product);
        }
    }

    private static void addOne(int[] columns, double[] values, double[] x, double[] product) {
        for (int row = 0; row < product.length; row++) {
            product[row] += values[row] * x[columns[row]];
        }
    }

    /** Adds three slots in one pass, since a point on a mesh has three entries for each field. */
    private void addThree(int slot, double[] x, double[] product) {
        int[] i = slotColumns[slot];
        int[] j = slotColumns[slot + 1];
        int[] k = slotColumns[slot + 2];
        double[] a = slotValues[slot];
        double[] b = slotValues[slot + 1];
        double[] c = slotValues[slot + 2];
        for (int row = 0; row < product.length; row++) {
            product[row] += a[row] * x[i[row]] + b[row] * x[j[row]] + c[row] * x[k[row]];
        }
    }
}
