package org.catchgrid.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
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
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;

/** Two draws, worked by hand: η is (0, 1) and then (2, 1), and sd² / 2 is 0.5 and then 0.125. */
class SurfaceTest {
    private static final double[] FIRST = {Math.exp(0.5) - 1.5, Math.exp(1.5) - 1.5};
    private static final double[] SECOND = {Math.exp(2.125) - 1.5, Math.exp(1.125) - 1.5};

    private static Fit fit() {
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
        return new Fit(family, new Standard(1, 1), List.of(new LatentModel(response, List.of())), List.of(posterior));
    }

    private static Places places(int... fieldOfPoint) {
        return new Places(
                List.of(new PointDesign(
                        SparseRows.indicators(new int[] {0, 0}, 3), SparseRows.indicators(fieldOfPoint, 3))),
                0);
    }

    @Test
    void transformsEachDrawBeforeSummarising() {
        Fit fit = fit();
        double[] area = {1, 3};
        Surface.Builder builder = new Surface.Builder(fit, 2);
        Statistic mean = Statistic.mean(fit, area);
        Statistic occupied = Statistic.above(fit, area, 2);

        new DrawEvaluator(fit, List.of(places(1, 2))).stream(Progress.NONE, builder, mean, occupied);

        Surface surface = builder.build();
        assertThat(surface.cpue())
                .containsExactly(new double[] {(FIRST[0] + SECOND[0]) / 2, (FIRST[1] + SECOND[1]) / 2}, within(1e-12));
        assertThat(mean.draws())
                .containsExactly(
                        new double[] {(FIRST[0] + 3 * FIRST[1]) / 4, (SECOND[0] + 3 * SECOND[1]) / 4}, within(1e-12));
        assertThat(occupied.draws()).containsExactly(3, 1);
        assertThat(surface.effect()).containsExactly(new double[] {1, 1}, within(1e-12));
        assertThat(surface.variance())
                .containsExactly(new double[] {1.625 * 1.625 / 2, 0.375 * 0.375 / 2}, within(1e-12));
    }

    @Test
    void settingsAreAveragedAsCpueAndNotAsLogs() {
        DrawEvaluator both = new DrawEvaluator(fit(), List.of(places(1, 2), places(2, 2)));

        assertThat(both.evaluate(0)).containsExactly(new double[] {(FIRST[0] + FIRST[1]) / 2, FIRST[1]}, within(1e-12));
        assertThat(both.level()[1]).isCloseTo(1.5, within(1e-12));
    }

    @Test
    void aDeclineIsCountedDrawByDrawAndATieIsHalfOfOne() {
        try (Workers workers = new Workers(2)) {
            // The first point loses a field of +0.5 in one draw and of -0.5 in the other; the second loses 0 or 1.
            assertThat(Decline.chance(fit(), List.of(places(2, 0)), List.of(places(-1, 2)), workers, Progress.NONE))
                    .containsExactly(0.5, 0.75);
        }
    }

    @Test
    void percentilesMatchSorting() {
        Random random = new Random(1);
        double[] shares = {0.9, 0.1, 0.3, 0.5, 0.7};
        for (int trial = 0; trial < 500; trial++) {
            int n = 1 + random.nextInt(60);
            double[] weights = random.doubles(n).toArray();
            double[] values = random.ints(n, 0, 2 + trial % 40).asDoubleStream().toArray();
            Percentiles percentiles = new Percentiles(1, weights, shares);
            percentiles.see(0, values);
            for (double share : shares) {
                double expected = Arrays.stream(values)
                        .sorted()
                        .filter(v -> IntStream.range(0, n)
                                        .filter(i -> values[i] <= v)
                                        .mapToDouble(i -> weights[i])
                                        .sum()
                                >= share * Vectors.sum(weights))
                        .findFirst()
                        .orElseThrow();
                assertThat(percentiles.at(share)).containsExactly(expected);
            }
        }
    }
}
