package org.catchgrid.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.sparse.SparseRows;

/**
 * A design laid out for many products with different vectors. A vector is first shortened to the entries that the rows
 * use: all the constant columns become one number, and so does each set of equal columns. A column that most rows have
 * is a dense array. What is left of each row is spread over <em>slots</em>, so that every loop runs down all the rows.
 * Immutable.
 */
public final class PackedRows {

    // Entry k of the short vector is the sum of factor × x[column] over those whose place is k.
    private final int[] columns;
    private final int[] places;
    private final double[] factors;
    private final int shortSize;

    /** The constant has place 0, and these have the next. */
    private final double[][] dense;
    /** {@code [slot][row]}. A row with fewer entries has zeros. */
    private final List<int[]> slotPlaces = new ArrayList<>();

    private final List<double[]> slotValues = new ArrayList<>();

    public PackedRows(SparseRows matrix) {
        this(matrix, 0, matrix.rows());
    }

    /** Takes the rows in {@code [from, to)}. */
    public PackedRows(SparseRows matrix, int from, int to) {
        ColumnSurvey survey = new ColumnSurvey(matrix, from, to);
        List<ColumnSurvey.Use> uses = survey.uses();
        int next = 1;
        for (ColumnSurvey.Use use : uses) {
            if (use.original == use && !survey.isConstant(use) && use.count > (to - from) / 2) {
                use.place = next++;
            }
        }
        dense = new double[next - 1][to - from];
        columns = new int[uses.size()];
        places = new int[uses.size()];
        factors = new double[uses.size()];
        for (int k = 0; k < columns.length; k++) {
            ColumnSurvey.Use use = uses.get(k);
            if (use.place == 0 && !survey.isConstant(use)) {
                use.place = use.original == use ? next++ : use.original.place;
            }
            columns[k] = use.column;
            places[k] = use.place;
            factors[k] = use.place == 0 ? use.value : 1;
        }
        shortSize = next;
        for (int row = from; row < to; row++) {
            pack(matrix, row, row - from, to - from, survey);
        }
    }

    private void pack(SparseRows matrix, int row, int at, int rows, ColumnSurvey survey) {
        int slot = 0;
        for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
            ColumnSurvey.Use use = survey.of(matrix.column(entry));
            if (use.place == 0 || use.original != use) {
                continue;
            }
            if (use.place <= dense.length) {
                dense[use.place - 1][at] = matrix.value(entry);
                continue;
            }
            if (slot == slotPlaces.size()) {
                slotPlaces.add(new int[rows]);
                slotValues.add(new double[rows]);
            }
            slotPlaces.get(slot)[at] = use.place;
            slotValues.get(slot++)[at] = matrix.value(entry);
        }
    }

    /** Tells whether every product is zero. */
    public boolean empty() {
        return columns.length == 0;
    }

    /** Returns an array for {@link #shorten}. It has one entry if all the rows are the same. */
    public double[] newShortVector() {
        return new double[shortSize];
    }

    /** Writes all that the product needs of a vector, which is linear in it. Entry 0 is what every row gets. */
    public void shorten(double[] x, double[] shortened) {
        Arrays.fill(shortened, 0);
        for (int k = 0; k < columns.length; k++) {
            shortened[places[k]] += factors[k] * x[columns[k]];
        }
    }

    /** Writes the product with a vector, an entry for each row. */
    public void multiply(double[] x, double[] product) {
        double[] shortened = newShortVector();
        shorten(x, shortened);
        Arrays.fill(product, shortened[0]);
        addVarying(shortened, product);
    }

    /** Adds the product with a shortened vector, all but its entry 0. */
    public void addVarying(double[] shortened, double[] product) {
        ArrayMath.addCombination(product, dense, dense.length, shortened, 1);
        int slot = 0;
        for (; slot + 3 <= slotValues.size(); slot += 3) {
            addThree(slot, shortened, product);
        }
        for (; slot < slotValues.size(); slot++) {
            addOne(slotPlaces.get(slot), slotValues.get(slot), shortened, product);
        }
    }

    private static void addOne(int[] places, double[] values, double[] x, double[] product) {
        for (int row = 0; row < product.length; row++) {
            product[row] += values[row] * x[places[row]];
        }
    }

    /** Adds three slots in one pass, since a point on a mesh has three entries. */
    private void addThree(int slot, double[] x, double[] product) {
        int[] i = slotPlaces.get(slot);
        int[] j = slotPlaces.get(slot + 1);
        int[] k = slotPlaces.get(slot + 2);
        double[] a = slotValues.get(slot);
        double[] b = slotValues.get(slot + 1);
        double[] c = slotValues.get(slot + 2);
        for (int row = 0; row < product.length; row++) {
            product[row] += a[row] * x[i[row]] + b[row] * x[j[row]] + c[row] * x[k[row]];
        }
    }
}
