package org.catchgrid.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PercentilesTest {
    private static final double[] SHARES = {0.001, 0.1, 0.5, 0.5001, 0.9, 1};

    private static double bySorting(double[] values, double[] weights, double share) {
        double left = (share - 1e-12) * Vectors.sum(weights);
        for (int i : IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList()) {
            left -= weights[i];
            if (left <= 0) {
                return values[i];
            }
        }
        throw new AssertionError();
    }

    /** Each draw is unlike the last, so the bins are placed well, badly, and across zero. */
    @ParameterizedTest
    @ValueSource(ints = {1, 9, 3000})
    void areThoseOfASortWhereverTheBinsLie(int points) {
        Random random = new Random(points);
        double[] weights = random.doubles(points, 0.1, 2).toArray();
        List<DoubleUnaryOperator> shapes = List.of(
                Math::exp,
                Math::exp,
                z -> 1e200 * Math.exp(8 * z),
                z -> z,
                z -> 1e-9 * z,
                z -> Math.max(0, z),
                Math::rint,
                z -> 3,
                z -> -Math.exp(z));
        Percentiles percentiles = new Percentiles(shapes.size(), weights, SHARES);
        for (int draw = 0; draw < shapes.size(); draw++) {
            double[] values = DoubleStream.generate(random::nextGaussian)
                    .limit(points)
                    .map(shapes.get(draw))
                    .toArray();
            percentiles.see(draw, values);
            for (double share : SHARES) {
                assertThat(percentiles.at(share)[draw]).isCloseTo(bySorting(values, weights, share), within(0.0));
            }
        }
    }
}
