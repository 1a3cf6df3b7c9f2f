package org.catchgrid.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One survey for several species, against dense algebra and against trying every design. */
class WeightedCriteriaTest {
    private static final int SIDE = 4;
    private static final int COUNT = 3;
    private static final Rules RULES = Grounds.rules(SIDE, new int[0], 0, Rules.Quotas.none(SIDE * SIDE));

    /** Each species is wanted on ground of its own, so that their best stations differ. */
    private static final List<double[]> AREAS = List.of(
            IntStream.range(0, SIDE * SIDE).mapToDouble(c -> c < SIDE ? 1 : 0).toArray(),
            IntStream.range(0, SIDE * SIDE)
                    .mapToDouble(c -> c >= 3 * SIDE ? 1 : 0)
                    .toArray());

    private final List<Grounds> species =
            List.of(new Grounds(new Lognormal(0), SIDE, 1), new Grounds(new Lognormal(0), SIDE, 2));
    private final List<Criterion> criteria = IntStream.range(0, 2)
            .mapToObj(s -> species.get(s)
                    .outlook(Grounds.GEAR)
                    .indices(List.of(AREAS.get(s)), species.get(s).all()))
            .toList();

    /** The variance of a species' log index is {@code pᵀ Σ p}, for the cells' shares {@code p} of that index. */
    private double dense(int s, int[] stations) {
        Grounds ground = species.get(s);
        DMatrixRMaj before = OutlookTest.dense(ground, stations, 0, 1);
        DMatrixRMaj after = OutlookTest.dense(ground, stations, 1, 1e-4);
        double[] mean = ground.fit.posteriors().get(0).latent()[0];
        double[] p = IntStream.range(0, ground.cells)
                .mapToDouble(c -> AREAS.get(s)[c] * Math.exp(ground.design().dot(c, mean) + before.get(c, c) / 2))
                .toArray();
        return IntStream.range(0, p.length * p.length)
                        .mapToDouble(i -> p[i / p.length] * after.get(i) * p[i % p.length])
                        .sum()
                / Math.pow(Vectors.sum(p), 2);
    }

    private static double least(ToDoubleFunction<int[]> variance) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        CombinatoricsUtils.combinationsIterator(SIDE * SIDE, COUNT)
                .forEachRemaining(stations -> all.accept(variance.applyAsDouble(stations)));
        return all.getMin();
    }

    private static Search.Ranking plan(WeightedCriteria weighted) {
        return new Search(weighted, RULES, Progress.NONE).choose(COUNT, new Seed(1));
    }

    /** The cells' lognormal means come from three nodes, which are right to about a thousandth. */
    @ParameterizedTest
    @CsvSource({"1,1", "8,1", "1,8", "0,3"})
    void thePlanHasTheLeastWeightedVarianceByDenseAlgebra(double first, double second) {
        ToDoubleFunction<int[]> dense =
                stations -> (first * dense(0, stations) + second * dense(1, stations)) / (first + second);
        WeightedCriteria weighted = new WeightedCriteria(criteria, new double[] {first, second});
        Search.Ranking found = plan(weighted);

        assertThat(dense.applyAsDouble(found.stations())).isCloseTo(least(dense), withinPercentage(0.1));
        assertThat(weighted.variance(found.stations()))
                .isCloseTo(dense.applyAsDouble(found.stations()), withinPercentage(0.2));
        for (int n = 1; n <= COUNT; n++) {
            assertThat(found.variances()[n])
                    .isCloseTo(dense.applyAsDouble(Arrays.copyOf(found.stations(), n)), withinPercentage(0.2));
        }
    }

    @Test
    void aSpeciesWithMuchNonlinearVarianceDrawsStationsToIt() {
        double before = criteria.get(1).variance();
        WeightedCriteria linear = new WeightedCriteria(criteria, new double[] {1, 1});
        WeightedCriteria whole = new WeightedCriteria(
                List.of(
                        criteria.get(0),
                        criteria.get(1).with(new NonlinearVariance(new double[] {20 * before}, before))),
                new double[] {1, 1});

        assertThat(whole.variance(plan(whole).stations()))
                .isCloseTo(least(whole::variance), within(1e-9))
                .isLessThan(0.99 * whole.variance(plan(linear).stations()));
    }
}
