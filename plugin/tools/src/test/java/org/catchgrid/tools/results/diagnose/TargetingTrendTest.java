package org.catchgrid.tools.results.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.tools.results.model.LogbookSets;
import org.junit.jupiter.api.Test;

/** Twelve years on 20 cells, with 50 trips a year that each make ten sets in one cell. */
class TargetingTrendTest {
    private static final double[] CPUE =
            IntStream.range(0, 20).mapToDouble(cell -> Math.exp(cell / 6.0)).toArray();
    private static final double[] KM2 =
            IntStream.range(0, 20).mapToDouble(cell -> 1 + cell % 3).toArray();

    private static TargetingTrend test(IntToDoubleFunction exponent, UniformRandomProvider random) {
        List<LogbookSets> steps = IntStream.range(0, 12)
                .mapToObj(time -> {
                    double[] appeal = IntStream.range(0, CPUE.length)
                            .mapToDouble(cell -> KM2[cell] * Math.pow(CPUE[cell], exponent.applyAsDouble(time)))
                            .toArray();
                    double[] sets = new double[CPUE.length];
                    GuideTableDiscreteSampler.of(random, appeal).samples(50).forEach(cell -> sets[cell] += 10);
                    return new LogbookSets(time, sets, KM2);
                })
                .toList();
        return TargetingTrend.of(steps, step -> CPUE).orElseThrow();
    }

    @Test
    void growingSkillIsFound() {
        TargetingTrend trend = test(time -> 0.1 * time, new Seed(1).generator());
        assertThat(trend.changed()).isTrue();
        assertThat(trend.first()).isCloseTo(0, within(0.25));
        assertThat(trend.last()).isCloseTo(1.1, within(0.25));
    }

    /** A true rate of 10% would fall outside these limits less than once in 300 runs. */
    @Test
    void tripsRaiseNoFalseAlarms() {
        UniformRandomProvider random = new Seed(1).generator();
        assertThat(IntStream.range(0, 1000)
                        .filter(run -> test(time -> 0.7, random).p() < 0.1)
                        .count())
                .isBetween(72L, 128L);
    }
}
