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

    /** A smaller share than this is rounding. */
    private static final double TIE = 1e-9;

    private static final int MOST_RESTARTS = 20;

    /** How many stations times entries of the matrices the restarts may take in all: under a second. */
    private static final double RESTART_WORK = 5e6;

    private final Criterion criterion;
    private final Rules rules;
    private final Progress progress;
    private final VarianceReductions gains;
    private final double[] withFixed;
    private OpenSites occupancy;

    /**
     * Stations in order of rank.
     *
     * @param stations the fixed ones first. Taking away the last always costs least, of those that a stratum can spare
     * @param variances what is left after none of them, the first, the first two and so on
     */
    public record Ranking(int[] stations, double[] variances) {}

    /** Starts with the fixed stations alone. */
    public Search(Criterion criterion, Rules rules, Progress progress) {
        this.criterion = criterion;
        this.rules = rules;
        this.progress = progress;
        gains = new VarianceReductions(criterion, new int[0], progress);
        withFixed = new double[rules.fixed().length + 1];
        withFixed[0] = left();
        for (int i = 0; i < rules.fixed().length; i++) {
            gains.add(rules.fixed()[i]);
            withFixed[i + 1] = left();
        }
        occupancy = new OpenSites(rules, rules.fixed());
    }

    /**
     * Chooses stations, once.
     *
     * @param count with the fixed ones; enough for the strata's least counts
     * @return fewer than that if no way was found to fit them in
     */
    public Ranking choose(int count, Seed seed) {
        VarianceReductions.Mark empty = gains.mark();
        while (gains.stations().length < count && addBest(occupancy::admits) >= 0) {
            progress.report("Choosing stations", 0.3 * gains.stations().length / count);
        }
        if (gains.stations().length < count) {
            // Stations that are chosen for their worth leave gaps. A sweep packs them closer.
            restore(empty);
            fill(
                    rules.quotas().split(rules.open()).stream()
                            .sorted(Comparator.comparingInt(own -> own.length))
                            .flatMapToInt(own -> Arrays.stream(rules.swept(own)))
                            .toArray(),
                    count);
        }
        if (gains.stations().length < count) {
            return new Ranking(gains.stations(), new double[0]);
        }
        exchange();
        double work = count
                * (double) (criterion.knowledge.plan().entries() + criterion.readings.start(criterion.readings.rows()));
        for (int start = 0; start < Math.min(MOST_RESTARTS, (int) (RESTART_WORK / work)); start++) {
            VarianceReductions.Mark best = gains.mark();
            restore(empty);
            fill(
                    ArraySampler.shuffle(
                            seed.child(start).generator(), rules.open().clone()),
                    count);
            exchange();
            if (gains.stations().length < count || gains.variance() > best.variance() * (1 - TIE)) {
                restore(best);
            }
        }
        return rank();
    }

    /** Returns the best further sites, whatever the strata's counts; fewer than asked if the spacing leaves no more. */
    public int[] spares(int count) {
        VarianceReductions.Mark chosen = gains.mark();
        int[] spares = IntStream.generate(() -> addBest(occupancy::clear))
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
     * @param most how many to add in reaching for a variance
     */
    public double[] further(int least, int most, double variance) {
        VarianceReductions.Mark chosen = gains.mark();
        DoubleStream.Builder variances = DoubleStream.builder();
        for (int n = 0; (n < least || (n < most && left() > variance)) && addBest(occupancy::admits) >= 0; n++) {
            variances.add(left());
        }
        restore(chosen);
        return variances.build().toArray();
    }

    private double left() {
        return criterion.whole(gains.variance());
    }

    private void restore(VarianceReductions.Mark mark) {
        gains.restore(mark);
        occupancy = new OpenSites(rules, gains.stations());
    }

    /** The first pass meets the least counts, and the second adds the rest. */
    private void fill(int[] order, int count) {
        int held = rules.fixed().length;
        for (int i = 0; i < 2 * order.length && held < count; i++) {
            if (occupancy.admits(order[i % order.length])) {
                add(order[i % order.length]);
                held++;
            }
        }
    }

    private void add(int site) {
        progress.check();
        gains.add(site);
        occupancy.change(site, 1);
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
            double gain = gains.gain(site);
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
            before = gains.variance();
            for (int site :
                    Arrays.stream(gains.stations()).skip(rules.fixed().length).toArray()) {
                progress.check();
                gains.refresh();
                VarianceReductions.Mark kept = gains.mark();
                gains.remove(site);
                occupancy.change(site, -1);
                int other = best(occupancy::admits);
                if (other >= 0 && gains.gain(other) - gains.gain(site) > TIE * kept.variance() && other != site) {
                    add(other);
                } else {
                    gains.restore(kept);
                    occupancy.change(site, 1);
                }
            }
        } while (gains.variance() < before * (1 - SETTLED));
    }

    /**
     * Takes the stations away one by one. Only their own sites matter here, which saves the passes over all the others.
     */
    private Ranking rank() {
        int[] chosen = gains.stations();
        VarianceReductions own = new VarianceReductions(
                criterion.among(chosen), IntStream.range(0, chosen.length).toArray(), progress);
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
            variances[last] = criterion.whole(own.variance());
            own.remove(least);
            own.refresh();
            held.change(chosen[least], -1);
        }
        return new Ranking(stations, variances);
    }
}
