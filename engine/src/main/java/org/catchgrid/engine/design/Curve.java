package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The variance that a kind of design leaves, against its number of stations.
 *
 * @param counts ascending
 */
public record Curve(int[] counts, double[] variances) {
    private static final int FEWEST_DRAWS = 8;
    private static final int MOST_DRAWS = 200;

    /** About how many operations to spend on a curve, within those limits. */
    private static final double WORK = 2e9;

    /** Returns the mean variance of a random design, at each of the given counts that its rules allow. */
    public static Curve of(
            Criterion criterion, Sampler sampler, int[] counts, Seed seed, Workers workers, Progress progress) {
        return of(WeightedCriteria.of(criterion), sampler, counts, seed, workers, progress);
    }

    /** Returns the same for several criteria at once. */
    public static Curve of(
            WeightedCriteria criteria, Sampler sampler, int[] counts, Seed seed, Workers workers, Progress progress) {
        int[] possible = Arrays.stream(counts)
                .filter(count -> sampler.draw(count, seed).length == count)
                .toArray();
        int draws = (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, WORK / (counts.length * criteria.operations())));
        List<double[]> each = workers.map(
                draws,
                draw -> Arrays.stream(possible)
                        .mapToDouble(count -> {
                            progress.check();
                            return criteria.variance(sampler.draw(count, seed.child(draw)));
                        })
                        .toArray());
        return new Curve(possible, Vectors.mean(each.toArray(double[][]::new)));
    }

    /** Returns the variance at one of the counts, or else NaN. */
    public double at(int count) {
        int found = Arrays.binarySearch(counts, count);
        return found < 0 ? Double.NaN : variances[found];
    }

    /**
     * Returns the fewest stations that reach a variance, if the curve does. Between the curve's points, {@code 1 /
     * variance} is interpolated linearly.
     */
    public OptionalInt needed(double variance) {
        return IntStream.range(0, counts.length)
                .filter(i -> variances[i] <= variance)
                .map(i -> {
                    if (i == 0) {
                        return counts[0];
                    }
                    double share = (1 / variance - 1 / variances[i - 1]) / (1 / variances[i] - 1 / variances[i - 1]);
                    return counts[i - 1] + (int) Math.ceil(share * (counts[i] - counts[i - 1]));
                })
                .findFirst();
    }
}
