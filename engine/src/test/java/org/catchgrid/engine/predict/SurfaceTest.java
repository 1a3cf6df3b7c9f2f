package org.catchgrid.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.family.Standard;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.SparseRows;
import org.junit.jupiter.api.Test;

class SurfaceTest {
    /** Two draws, worked by hand: η is (0, 1) and then (2, 1), and sd² / 2 is 0.5 and then 0.125. */
    @Test
    void transformsEachDrawBeforeSummarising() {
        Family family = new Lognormal(1.5);
        Response response = family.responses(new Catches(new double[] {1}, new double[] {1}, 1))
                .get(0);
        Posterior posterior = new Posterior(
                new double[][] {{0.5, -0.5, 0.5}, {1.5, 0.5, -0.5}},
                new double[][] {{1}, {0.5}},
                new double[2],
                1,
                List.of(),
                new Diagnostics(true, List.of(), 0, 0, List.of()));
        Fit fit =
                new Fit(family, new Standard(1, 1), List.of(new LatentModel(response, List.of())), List.of(posterior));
        PointDesign design =
                new PointDesign(SparseRows.indicators(new int[] {0, 0}, 3), SparseRows.indicators(new int[] {1, 2}, 3));
        double[] first = {Math.exp(0.5) - 1.5, Math.exp(1.5) - 1.5};
        double[] second = {Math.exp(2.125) - 1.5, Math.exp(1.125) - 1.5};

        Surface surface = Surface.predict(
                fit,
                new Places(List.of(design), 0),
                new double[] {1, 3},
                BitSet.valueOf(new long[] {1}),
                Progress.NONE);

        assertThat(surface.cpue())
                .containsExactly(new double[] {(first[0] + second[0]) / 2, (first[1] + second[1]) / 2}, within(1e-12));
        assertThat(surface.mean())
                .containsExactly(
                        new double[] {(first[0] + 3 * first[1]) / 4, (second[0] + 3 * second[1]) / 4}, within(1e-12));
        assertThat(surface.median()).containsExactly(new double[] {first[1], second[1]}, within(1e-12));
        assertThat(surface.subsetMean()).containsExactly(new double[] {first[0], second[0]}, within(1e-12));
        assertThat(surface.effect()).containsExactly(new double[] {1, 1}, within(1e-12));
        assertThat(surface.variance())
                .containsExactly(new double[] {1.625 * 1.625 / 2, 0.375 * 0.375 / 2}, within(1e-12));
    }

    @Test
    void weightedMedianMatchesSorting() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int n = 1 + random.nextInt(40);
            double[] weights = random.doubles(n).toArray();
            double[] values = random.ints(n, 0, 12).asDoubleStream().toArray();
            double half = Arrays.stream(weights).sum() / 2;
            double expected = Arrays.stream(values)
                    .sorted()
                    .filter(v -> IntStream.range(0, n)
                                    .filter(i -> values[i] <= v)
                                    .mapToDouble(i -> weights[i])
                                    .sum()
                            >= half)
                    .findFirst()
                    .orElseThrow();
            assertThat(new WeightedMedian(weights).of(values)).isEqualTo(expected);
        }
    }
}
