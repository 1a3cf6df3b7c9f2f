package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;

/** A random design. */
public interface Sampler {
    /**
     * Draws stations, the fixed ones first. If the rules do not allow {@code count} stations, it returns a different
     * number.
     */
    int[] draw(int count, Seed seed);

    /** Returns the design that puts each station anywhere on the open ground. */
    static Sampler simple(Rules rules) {
        return proportional(rules, List.of(rules.open()));
    }

    /** Returns the design that gives each of the rules' strata stations in proportion to its open area. */
    static Sampler stratified(Rules rules) {
        return proportional(
                rules,
                rules.quotas().split(rules.open()).stream()
                        .filter(own -> own.length > 0)
                        .toList());
    }

    /**
     * Returns the design that splits the open ground into compact strata of about equal numbers of sites, and gives
     * each stations in proportion to its area.
     */
    static Sampler compact(Rules rules, int strata) {
        return proportional(
                rules,
                halve(rules, rules.open(), Math.min(strata, rules.open().length))
                        .toList());
    }

    /** Returns the design that gives the rules' strata Neyman's allocation, for their standard deviations. */
    static Sampler neyman(Rules rules, double[] sd) {
        return within(rules, rules.quotas().split(rules.open()), count -> Allocation.neyman(rules, sd, count));
    }

    private static Stream<int[]> halve(Rules rules, int[] sites, int pieces) {
        if (pieces <= 1) {
            return Stream.of(sites);
        }
        int[] swept = rules.swept(sites);
        int cut = (int) ((long) sites.length * (pieces / 2) / pieces);
        return Stream.concat(
                halve(rules, Arrays.copyOf(swept, cut), pieces / 2),
                halve(rules, Arrays.copyOfRange(swept, cut, swept.length), pieces - pieces / 2));
    }

    private static Sampler proportional(Rules rules, List<int[]> strata) {
        double[] km2 = strata.stream()
                .mapToDouble(own -> Vectors.sum(Vectors.select(rules.km2(), own)))
                .toArray();
        int[] unlimited = Arrays.stream(km2).mapToInt(any -> Integer.MAX_VALUE).toArray();
        return within(
                rules,
                strata,
                count -> Allocation.of(km2, count - rules.fixed().length, new int[km2.length], unlimited));
    }

    /**
     * Each stratum has its own random stream. With one seed, a larger design then contains a smaller one, so the
     * difference between their variances has little noise.
     */
    private static Sampler within(Rules rules, List<int[]> strata, IntFunction<int[]> allocation) {
        return (count, seed) -> {
            int[] counts = allocation.apply(count);
            IntStream drawn = IntStream.range(0, counts.length)
                    .filter(h -> counts[h] > 0)
                    .flatMap(h -> GuideTableDiscreteSampler.of(
                                    seed.child(h).generator(), Vectors.select(rules.km2(), strata.get(h)))
                            .samples(counts[h])
                            .map(i -> strata.get(h)[i]));
            return IntStream.concat(Arrays.stream(rules.fixed()), drawn).toArray();
        };
    }
}
