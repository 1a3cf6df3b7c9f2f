package org.catchgrid.engine.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MoranTest {
    private static final int COUNT = 120;

    private final Random random = new Random(1);
    private final List<double[]> places = Stream.generate(
                    () -> new double[] {random.nextDouble(), random.nextDouble(), 0})
            .limit(COUNT)
            .toList();
    private final int[] time = IntStream.range(0, COUNT).map(i -> i % 2).toArray();

    @Test
    void matchesTheDenseSumOverTheEightNearestAtOneTime() {
        double[] values = places.stream()
                .mapToDouble(place -> 3 * place[0] + random.nextGaussian())
                .toArray();
        double mean = StatUtils.mean(values);
        double cross = IntStream.range(0, COUNT)
                .mapToDouble(i -> IntStream.range(0, COUNT)
                        .filter(j -> j != i && time[j] == time[i])
                        .boxed()
                        .sorted(Comparator.comparingDouble(j ->
                                Math.hypot(places.get(i)[0] - places.get(j)[0], places.get(i)[1] - places.get(j)[1])))
                        .limit(8)
                        .mapToDouble(j -> (values[i] - mean) * (values[j] - mean) / 8)
                        .sum())
                .sum();

        Moran moran = Moran.of(values, places, time);

        assertThat(moran.value()).isCloseTo(cross / (COUNT * StatUtils.populationVariance(values)), within(1e-12));
        assertThat(moran.z()).isGreaterThan(4);
    }

    /** Each bound is four standard errors. Half of the places have two records, which must be pooled. */
    @Test
    void zIsStandardForIndependentResiduals() {
        List<double[]> repeated =
                Stream.concat(places.stream(), places.stream().limit(COUNT / 2)).toList();
        int[] times = IntStream.range(0, repeated.size()).map(i -> i % 2).toArray();
        double[] z = IntStream.range(0, 1000)
                .mapToDouble(trial -> Moran.of(
                                DoubleStream.generate(random::nextGaussian)
                                        .limit(times.length)
                                        .toArray(),
                                repeated,
                                times)
                        .z())
                .toArray();

        assertThat(StatUtils.mean(z)).isCloseTo(0, within(0.13));
        assertThat(StatUtils.variance(z)).isCloseTo(1, within(0.2));
    }
}
