package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Where a symmetric matrix may be other than zero. The lower triangle is stored by columns, with rows ascending and the
 * diagonal always present, so entry {@code start(j)} is {@code (j, j)}. A matrix is a pattern together with an array of
 * one value for each entry.
 */
public final class SymmetricPattern {
    private final int[] starts;
    private final int[] rows;

    private SymmetricPattern(int[] starts, int[] rows) {
        this.starts = starts;
        this.rows = rows;
    }

    /** Returns the pattern of a diagonal matrix. */
    public static SymmetricPattern diagonal(int size) {
        return new Builder(size).build();
    }

    public int size() {
        return starts.length - 1;
    }

    public int entries() {
        return rows.length;
    }

    public int start(int column) {
        return starts[column];
    }

    public int row(int entry) {
        return rows[entry];
    }

    /** Returns the entry that stands for both {@code (i, j)} and {@code (j, i)}, which must be in the pattern. */
    public int entry(int i, int j) {
        int column = Math.min(i, j);
        int found = Arrays.binarySearch(rows, starts[column], starts[column + 1], Math.max(i, j));
        if (found < 0) {
            throw new IllegalArgumentException("(" + i + ", " + j + ") is not in the pattern");
        }
        return found;
    }

    /** Returns the entry of each pair {@code (indices[p], indices[q])} with {@code q <= p}, by p and then by q. */
    public int[] entriesAmong(int[] indices) {
        return IntStream.range(0, indices.length)
                .flatMap(p -> IntStream.rangeClosed(0, p).map(q -> entry(indices[p], indices[q])))
                .toArray();
    }

    /** Returns {@code M x}, for the matrix {@code M} with the given values. */
    public double[] multiply(double[] values, double[] x) {
        double[] product = new double[size()];
        for (int j = 0; j < size(); j++) {
            multiplyColumn(j, values, x, product);
        }
        return product;
    }

    private void multiplyColumn(int j, double[] values, double[] x, double[] product) {
        double own = x[j];
        int end = starts[j + 1];
        double sum = values[starts[j]] * own;
        for (int entry = starts[j] + 1; entry < end; entry++) {
            int row = rows[entry];
            double value = values[entry];
            sum += value * x[row];
            product[row] += value * own;
        }
        product[j] += sum;
    }

    /** Adds {@code weight × a aᵀ} to a matrix, for one row {@code a} whose pairs are all in the pattern. */
    public void addOuterProduct(SparseRows source, int row, double weight, double[] values) {
        for (int p = source.start(row); p < source.start(row + 1); p++) {
            for (int q = source.start(row); q <= p; q++) {
                values[entry(source.column(p), source.column(q))] += weight * source.value(p) * source.value(q);
            }
        }
    }

    /** Returns {@code tr(A B)} for two symmetric matrices, of which at least one is zero off this pattern. */
    public double traceOfProduct(double[] a, double[] b) {
        double diagonal = 0;
        for (int j = 0; j < size(); j++) {
            diagonal += a[starts[j]] * b[starts[j]];
        }
        return 2 * Vectors.dot(a, b) - diagonal;
    }

    /** Lists each index's neighbours off the diagonal, ascending. */
    public int[][] neighbours() {
        int[] counts = new int[size()];
        for (int j = 0; j < size(); j++) {
            for (int entry = starts[j] + 1; entry < starts[j + 1]; entry++) {
                counts[j]++;
                counts[rows[entry]]++;
            }
        }
        int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        Arrays.fill(counts, 0);
        for (int j = 0; j < size(); j++) {
            for (int entry = starts[j] + 1; entry < starts[j + 1]; entry++) {
                int i = rows[entry];
                lists[j][counts[j]++] = i;
                lists[i][counts[i]++] = j;
            }
        }
        return lists;
    }

    /** Collects entries in any order; repeats are harmless. */
    public static final class Builder {
        private final int size;
        private long[] keys = new long[64];
        private int count;

        /** Most records repeat pairs that others have added, so a small cache of recent pairs saves the sorting. */
        private long[] recent = {};

        public Builder(int size) {
            this.size = size;
            for (int i = 0; i < size; i++) {
                add(i, i);
            }
        }

        /** Adds {@code (i, j)} and its mirror image. */
        public void add(int i, int j) {
            Objects.checkIndex(i, size);
            Objects.checkIndex(j, size);
            if (count == keys.length) {
                compact();
                keys = Arrays.copyOf(keys, Math.max(keys.length, 2 * count));
            }
            keys[count++] = (long) Math.min(i, j) << Integer.SIZE | Math.max(i, j);
        }

        /** Adds another pattern as a block on the diagonal, starting at {@code offset}. */
        public void addBlock(SymmetricPattern block, int offset) {
            for (int j = 0; j < block.size(); j++) {
                for (int entry = block.starts[j] + 1; entry < block.starts[j + 1]; entry++) {
                    add(offset + block.rows[entry], offset + j);
                }
            }
        }

        /** Adds the pattern of {@code AᵀWA}, where {@code W} has dense blocks of {@code span} rows on its diagonal. */
        public void addGram(SparseRows a, int span) {
            if (recent.length == 0) {
                recent = new long[1 << 18];
            }
            for (int row = 0; row < a.rows(); row += span) {
                int end = a.start(row + span);
                for (int p = a.start(row); p < end; p++) {
                    for (int q = p + 1; q < end; q++) {
                        long key = (long) a.column(p) << Integer.SIZE | a.column(q);
                        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - 18));
                        if (recent[slot] != key) {
                            recent[slot] = key;
                            add(a.column(p), a.column(q));
                        }
                    }
                }
            }
        }

        public SymmetricPattern build() {
            compact();
            int[] starts = new int[size + 1];
            int[] rows = new int[count];
            for (int entry = 0; entry < count; entry++) {
                rows[entry] = (int) keys[entry];
                starts[(int) (keys[entry] >>> Integer.SIZE) + 1] = entry + 1;
            }
            return new SymmetricPattern(starts, rows);
        }

        private void compact() {
            Arrays.sort(keys, 0, count);
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (i == 0 || keys[i] != keys[kept - 1]) {
                    keys[kept++] = keys[i];
                }
            }
            count = kept;
        }
    }
}
