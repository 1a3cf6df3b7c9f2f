package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The spatially balanced random design. Strata get Neyman's allocation. Within each, a site's inclusion probability is
 * proportional to its area times the standard deviation of a station's CPUE there. It takes no account of spacing.
 */
public final class Balanced implements Sampler {
    /** This share of a stratum's stations is spread by area alone, so that no ground is left without a chance. */
    private static final double EVEN = 0.1;

    private final Rules rules;
    private final double[] strataSd;
    private final double[] sizes;
    private final List<int[]> strata;

    /** Takes the standard deviation in each stratum, and at each open site. */
    public Balanced(Rules rules, double[] strataSd, double[] sd) {
        this.rules = rules;
        this.strataSd = strataSd;
        strata = rules.quotas().split(rules.open());
        sizes = new double[rules.km2().length];
        for (int[] own : strata) {
            double[] km2 = Vectors.select(rules.km2(), own);
            double mean = Vectors.dot(km2, Vectors.select(sd, own)) / Vectors.sum(km2);
            Arrays.stream(own)
                    .forEach(site ->
                            sizes[site] = rules.km2()[site] * (EVEN + (mean > 0 ? (1 - EVEN) * sd[site] / mean : 0)));
        }
    }

    /** Returns each site's chance of being among some number of stations; 1 for those that are fixed. */
    public double[] inclusion(int count) {
        double[] chances = inclusion(strata, Allocation.neyman(rules, strataSd, count));
        Arrays.stream(rules.fixed()).forEach(site -> chances[site] = 1);
        return chances;
    }

    /**
     * Returns inclusion probabilities in proportion to size. Sites are taken largest first. One whose probability would
     * exceed 1 gets 1, and the rest share the remaining stations.
     */
    private double[] inclusion(List<int[]> groups, int[] counts) {
        double[] chances = new double[sizes.length];
        for (int h = 0; h < counts.length; h++) {
            double rest = Vectors.sum(Vectors.select(sizes, groups.get(h)));
            int left = counts[h];
            for (int site : Arrays.stream(groups.get(h))
                    .boxed()
                    .sorted(Comparator.comparingDouble(own -> -sizes[own]))
                    .toList()) {
                chances[site] = left == 0 ? 0 : Math.min(1, left * sizes[site] / rest);
                if (chances[site] == 1) {
                    left--;
                    rest = Math.max(0, rest - sizes[site]);
                }
            }
        }
        return chances;
    }

    /** Returns the fixed stations, and then the drawn ones in random order. */
    @Override
    public int[] draw(int count, Seed seed) {
        return IntStream.concat(
                        Arrays.stream(rules.fixed()),
                        Arrays.stream(draw(strata, Allocation.neyman(rules, strataSd, count), seed)))
                .toArray();
    }

    /** Draws further sites in the same way, shared among the strata as the stations are. */
    public int[] spares(int[] stations, int count, Seed seed) {
        Set<Integer> taken = Arrays.stream(stations).boxed().collect(Collectors.toSet());
        List<int[]> rest = strata.stream()
                .map(own ->
                        Arrays.stream(own).filter(site -> !taken.contains(site)).toArray())
                .toList();
        double[] shares =
                Arrays.stream(rules.quotas().count(stations)).asDoubleStream().toArray();
        return draw(
                rest,
                Allocation.of(
                        shares,
                        count,
                        new int[shares.length],
                        rest.stream().mapToInt(own -> own.length).toArray()),
                seed);
    }

    private int[] draw(List<int[]> groups, int[] counts, Seed seed) {
        double[] chances = inclusion(groups, counts);
        UniformRandomProvider random = seed.generator();
        return ArraySampler.shuffle(
                random,
                groups.stream()
                        .flatMapToInt(own -> Arrays.stream(LocalPivotalMethod.draw(rules, own, chances, random)))
                        .toArray());
    }
}
