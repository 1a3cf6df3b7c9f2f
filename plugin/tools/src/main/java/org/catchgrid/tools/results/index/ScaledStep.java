package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.catchgrid.engine.predict.GroundPrediction;
import org.catchgrid.engine.predict.PointWeights;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A time step whose CPUE is that of a {@link SharedSurface} times a factor.
 *
 * @param ofSettings each setting's factor in each draw
 * @param factors the mean of those in each draw
 */
record ScaledStep(int time, List<double[]> ofSettings, double[] factors) {
    ScaledStep(int time, List<double[]> ofSettings) {
        this(time, ofSettings, mean(ofSettings));
    }

    /** Dividing last keeps a mean of ones at exactly 1. */
    private static double[] mean(List<double[]> each) {
        double[] sum = new double[each.get(0).length];
        each.forEach(own -> Vectors.add(sum, 1, own));
        return Arrays.stream(sum).map(own -> own / each.size()).toArray();
    }

    /** Takes the draws of something in proportion to the shared CPUE, and returns this step's. */
    double[] scale(double[] draws) {
        return product(factors, draws);
    }

    /** Returns what gives {@code Σ weight × CPUE} after the run, with a set of weights for each setting. */
    Supplier<double[]> sum(GroundPrediction ground, List<PointWeights> weights) {
        List<double[]> sums = IntStream.range(0, weights.size())
                .mapToObj(setting -> ground.sum(weights.get(setting), setting))
                .toList();
        return () -> {
            double[] total = new double[factors.length];
            for (int setting = 0; setting < sums.size(); setting++) {
                Vectors.add(total, 1, product(ofSettings.get(setting), sums.get(setting)));
            }
            return total;
        };
    }

    private static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        Arrays.setAll(product, draw -> a[draw] * b[draw]);
        return product;
    }
}
