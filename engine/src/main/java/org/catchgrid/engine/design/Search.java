package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;

/**
 * Chooses the stations that leave the least variance: one at a time, each given those before it, and then by moving
 * each in turn to the best site until that gains no more. A small problem is also tried from random starts.
 */
public final class Search {
    /** A round of exchanges that lowers the variance by less than this share is the last. */
    private static final double SETTLED = 1e-3;

    /** A gain of less than this share of the variance is rounding error. */
    private static final double TIE = 1e-9;

    private static final int MOST_RESTARTS = 20;

    /** The budget for all restarts, in stations times matrix entries. It takes under a second. */
    private static final double RESTART_WORK = 5e6;

    private final WeightedCriteria criteria;
    private final Rules rules;
    private final Progress progress;
    private final WeightedReductions reductions;
    private final double[] withFixed;
    private OpenSites openSites;

    /**
     * Stations in order of rank.
     *
     * @param stations the fixed ones first. Taking away the last always costs least, of those that a stratum can spare
     * @param variances the variance that is left after none of them, the first, the first two and so on
     */
    public record Ranking(int[] stations, double[] variances) {}

    /** Starts with the fixed stations alone. */
    public Search(Criterion criterion, Rules rules, Progress progress) {
        this(WeightedCriteria.of(criterion), rules, progress);
    }

    /** Starts with the fixed stations alone, to serve several criteria at once. */
    public Search(WeightedCriteria criteria, Rules rules, Progress progress) {
        this.criteria = criteria;
        this.rules = rules;
        this.progress = progress;
        reductions = new WeightedReductions(criteria, new int[0], progress);
        withFixed = new double[rules.fixed().length + 1];
        withFixed[0] = reductions.variance();
        for (int i = 0; i < rules.fixed().length; i++) {
            reductions.add(rules.fixed()[i]);
            withFixed[i + 1] = reductions.variance();
        }
        openSites = new OpenSites(rules, rules.fixed());
    }

    /**
     * Chooses the stations. Call it only once.
     *
     * @param count the number of stations, including the fixed ones; enough for the strata's least counts
     * @return fewer than that if no way was found to fit them in
     */
    public Ranking choose(int count, Seed seed) {
        WeightedReductions.Mark empty = reductions.mark();
        while (reductions.stations().length < count && addBest(openSites::admits) >= 0) {
            progress.report("Choosing stations", 0.3 * reductions.stations().length / count);
        }
        if (reductions.stations().length < count) {
            // The greedy choice left too little room under the spacing. Taking the sites in order along an axis packs
            // them closer.
            restore(empty);
            fill(
                    rules.quotas().split(rules.open()).stream()
                            .sorted(Comparator.comparingInt(own -> own.length))
                            .flatMapToInt(own -> Arrays.stream(rules.swept(own)))
                            .toArray(),
                    count);
        }
        if (reductions.stations().length < count) {
            return new Ranking(reductions.stations(), new double[0]);
        }
        exchange();
        double work = count * criteria.entries();
        for (int start = 0; start < Math.min(MOST_RESTARTS, (int) (RESTART_WORK / work)); start++) {
            WeightedReductions.Mark best = reductions.mark();
            restore(empty);
            fill(
                    ArraySampler.shuffle(
                            seed.child(start).generator(), rules.open().clone()),
                    count);
            exchange();
            if (reductions.stations().length < count || reductions.variance() > best.variance() * (1 - TIE)) {
                restore(best);
            }
        }
        return rank();
    }

    /** Returns the best further sites, whatever the strata's counts; fewer than asked if the spacing leaves no more. */
    public int[] spares(int count) {
        WeightedReductions.Mark chosen = reductions.mark();
        int[] spares = IntStream.generate(() -> addBest(openSites::clear))
                .limit(count)
                .filter(site -> site >= 0)
                .toArray();
        restore(chosen);
        return spares;
    }

    /**
     * Returns the variance after each further station, as far as the rules allow.
     *
     * @param least how many to add in any case
     * @param most how many may be added to get down to {@code variance}
     */
    public double[] further(int least, int most, double variance) {
        WeightedReductions.Mark chosen = reductions.mark();
        DoubleStream.Builder variances = DoubleStream.builder();
        for (int n = 0;
                (n < least || (n < most && reductions.variance() > variance)) && addBest(openSites::admits) >= 0;
                n++) {
            variances.add(reductions.variance());
        }
        restore(chosen);
        return variances.build().toArray();
    }

    private void restore(WeightedReductions.Mark mark) {
        reductions.restore(mark);
        openSites = new OpenSites(rules, reductions.stations());
    }

    /**
     * Adds sites in the given order, in two passes. The first meets the strata's least counts, and the second adds the
     * rest.
     */
    private void fill(int[] order, int count) {
        int held = rules.fixed().length;
        for (int i = 0; i < 2 * order.length && held < count; i++) {
            if (openSites.admits(order[i % order.length])) {
                add(order[i % order.length]);
                held++;
            }
        }
    }

    private void add(int site) {
        progress.check();
        reductions.add(site);
        openSites.change(site, 1);
    }

    private int addBest(IntPredicate allowed) {
        int site = best(allowed);
        if (site >= 0) {
            add(site);
        }
        return site;
    }

    private int best(IntPredicate allowed) {
        int best = -1;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int site : rules.open()) {
            double gain = reductions.gain(site);
            if (gain > greatest && allowed.test(site)) {
                best = site;
                greatest = gain;
            }
        }
        return best;
    }

    private void exchange() {
        double before;
        do {
            progress.report("Improving the stations by exchange", 0.5);
            before = reductions.variance();
            for (int site : Arrays.stream(reductions.stations())
                    .skip(rules.fixed().length)
                    .toArray()) {
                progress.check();
                reductions.refresh();
                WeightedReductions.Mark kept = reductions.mark();
                reductions.remove(site);
                openSites.change(site, -1);
                int other = best(openSites::admits);
                if (other >= 0
                        && reductions.gain(other) - reductions.gain(site) > TIE * kept.variance()
                        && other != site) {
                    add(other);
                } else {
                    reductions.restore(kept);
                    openSites.change(site, 1);
                }
            }
        } while (reductions.variance() < before * (1 - SETTLED));
    }

    /**
     * Ranks the stations by removing the least useful one at a time. Only the chosen sites are tracked, which is much
     * quicker than updating every site.
     */
    private Ranking rank() {
        int[] chosen = reductions.stations();
        WeightedReductions own = new WeightedReductions(
                criteria.among(chosen), IntStream.range(0, chosen.length).toArray(), progress);
        OpenSites held = new OpenSites(rules, chosen);
        int[] stations = chosen.clone();
        double[] variances = Arrays.copyOf(withFixed, chosen.length + 1);
        for (int last = chosen.length; last > rules.fixed().length; last--) {
            progress.check();
            int least = Arrays.stream(own.stations())
                    .skip(rules.fixed().length)
                    .boxed()
                    .min(Comparator.<Integer, Boolean>comparing(i -> !held.surplus(chosen[i]))
                            .thenComparingDouble(own::loss))
                    .orElseThrow();
            stations[last - 1] = chosen[least];
            variances[last] = own.variance();
            own.remove(least);
            own.refresh();
            held.change(chosen[least], -1);
        }
        return new Ranking(stations, variances);
    }
}
