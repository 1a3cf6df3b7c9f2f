package org.catchgrid.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedRowsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 200})
    void giveTheProductOfTheRows(int rows) {
        Random random = new Random(rows);
        SparseRows.Builder builder = new SparseRows.Builder(rows, 30);
        for (int row = 0; row < rows; row++) {
            builder.add(0, 2.5);
            builder.add(1, random.nextGaussian());
            builder.add(2, row % 4 == 0 ? 0 : 1);
            for (int column = 3; column < 30; column++) {
                builder.add(column, random.nextInt(6) == 0 ? random.nextGaussian() : 0);
            }
            builder.endRow();
        }
        SparseRows matrix = builder.build();
        double[] x = random.doubles(30).toArray();
        double[] product = Vectors.filled(rows, Double.NaN);
        new PackedRows(matrix).multiply(x, product);
        assertThat(product)
                .containsExactly(
                        IntStream.range(0, rows)
                                .mapToDouble(row -> matrix.dot(row, x))
                                .toArray(),
                        within(1e-13));
        assertThat(new PackedRows(matrix).empty()).isFalse();
        assertThat(new PackedRows(SparseRows.zeros(rows, 3)).empty()).isTrue();
    }

    @Test
    void onlyColumnsThatAgreeInEveryRowAreMerged() {
        double[] some = {1, 2, 0, 3};
        SparseRows matrix = SparseRows.ofColumns(
                some,
                some,
                new double[] {1, 2, 0, 4},
                new double[] {1, 2, 0, 0},
                new double[] {1, 2, 5, 3},
                new double[] {1, 1, 1, 1});
        double[] x = {1, 10, 100, 1000, 10_000, 100_000};
        PackedRows packed = new PackedRows(matrix);
        double[] product = new double[4];
        packed.multiply(x, product);
        assertThat(product).containsExactly(111_111, 122_222, 150_000, 130_433);
        assertThat(packed.newShortVector()).hasSize(5);
    }
}
