package org.catchgrid.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;

/** The random designs, by drawing them many times. */
class BalancedTest {
    private static final int SIDE = 8;
    private static final int DRAWS = 4000;

    @Test
    void eachSiteIsDrawnAsOftenAsIsWritten() {
        Rules rules = Grounds.rules(SIDE, new int[] {9}, 0, Grounds.halves(SIDE, new int[] {2, 2}, new int[] {99, 99}));
        double[] sd = IntStream.range(0, SIDE * SIDE)
                .mapToDouble(c -> c == 20 ? 500 : c % 5)
                .toArray();
        Balanced design = new Balanced(rules, new double[] {1, 2}, sd);
        double[] inclusion = design.inclusion(13);
        assertThat(Vectors.sum(inclusion)).isCloseTo(13, within(1e-9));
        assertThat(inclusion[20]).isEqualTo(1);
        assertThat(Arrays.stream(inclusion).min().orElseThrow()).isPositive();
        assertThat(inclusion[3]).isGreaterThan(2 * inclusion[1]);
        double[] seen = new double[sd.length];
        for (int draw = 0; draw < DRAWS; draw++) {
            int[] stations = design.draw(13, new Seed(draw));
            assertThat(rules.quotas().count(stations)).containsExactly(5, 8);
            Arrays.stream(stations).forEach(site -> seen[site] += 1.0 / DRAWS);
        }
        // Four standard errors at 64 sites raise a false alarm once in 250 seeds.
        for (int site = 0; site < sd.length; site++) {
            assertThat(seen[site])
                    .isCloseTo(
                            inclusion[site],
                            within(1e-9 + 4 * Math.sqrt(inclusion[site] * (1 - inclusion[site]) / DRAWS)));
        }
        int[] stations = design.draw(13, new Seed(0));
        assertThat(design.spares(stations, 4, new Seed(1))).hasSize(4).doesNotContain(stations);
    }

    @Test
    void spreadsItsStationsMoreEvenlyThanChance() {
        Rules rules = Grounds.rules(SIDE, new int[0], 0, Rules.Quotas.none(SIDE * SIDE));
        ToDoubleFunction<Sampler> scatter = design -> StatUtils.variance(IntStream.range(0, 500)
                .mapToDouble(draw -> Arrays.stream(design.draw(16, new Seed(draw)))
                        .filter(c -> c % SIDE < 4 && c < 4 * SIDE)
                        .count())
                .toArray());
        // A quadrant's count is binomial under the simple design, and hypergeometric, 2.29, for any 16 different sites.
        assertThat(scatter.applyAsDouble(Sampler.simple(rules))).isCloseTo(16 * 0.25 * 0.75, withinPercentage(25));
        assertThat(scatter.applyAsDouble(new Balanced(rules, new double[] {1}, Vectors.filled(SIDE * SIDE, 1))))
                .isLessThan(1);
        assertThat(scatter.applyAsDouble(Sampler.compact(rules, 4))).isZero();
    }

    @Test
    void neymansAllocationIsTheBestInWholeNumbers() {
        double[] sizes = {50, 7, 21};
        double least = Double.POSITIVE_INFINITY;
        int[] best = {};
        for (int a = 1; a <= 10; a++) {
            for (int b = 2; a + b < 20; b++) {
                double variance = 2500.0 / a + 49.0 / b + 441.0 / (20 - a - b);
                if (variance < least) {
                    least = variance;
                    best = new int[] {a, b, 20 - a - b};
                }
            }
        }
        assertThat(Allocation.of(sizes, 20, new int[] {0, 2, 0}, new int[] {10, 99, 99}))
                .containsExactly(best);
        assertThat(Allocation.of(sizes, 78, new int[3], new int[] {99, 99, 99})).containsExactly(50, 7, 21);
    }

    @Test
    void aCurveSaysHowManyStationsAVarianceNeeds() {
        Curve curve = new Curve(new int[] {10, 20, 40}, new double[] {1 / 10.0, 1 / 20.0, 1 / 40.0});
        assertThat(curve.needed(1 / 26.5)).hasValue(27);
        assertThat(curve.needed(1)).hasValue(10);
        assertThat(curve.needed(1 / 41.0)).isEmpty();
    }
}
