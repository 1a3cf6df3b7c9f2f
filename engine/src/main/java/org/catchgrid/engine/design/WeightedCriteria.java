package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The weighted mean of several criteria on the same sites, such as those of the species that one survey catches. Every
 * station informs each criterion, and none of them informs another. Immutable.
 */
public final class WeightedCriteria {
    private final List<Criterion> criteria;
    private final double[] shares;

    /**
     * Weighs some criteria.
     *
     * @param weights one for each, of any scale; none below zero, and not all zero
     */
    public WeightedCriteria(List<Criterion> criteria, double[] weights) {
        double total = Vectors.sum(weights);
        if (weights.length != criteria.size()
                || !(total > 0 && Double.isFinite(total))
                || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
            throw new IllegalArgumentException("Each criterion needs a weight of 0 or more, and one must be above 0");
        }
        if (criteria.stream().map(Criterion::sites).distinct().count() > 1) {
            throw new IllegalArgumentException("The criteria must have the same sites");
        }
        int[] counted =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        this.criteria = Arrays.stream(counted).mapToObj(criteria::get).toList();
        shares = Arrays.stream(counted).mapToDouble(i -> weights[i] / total).toArray();
    }

    static WeightedCriteria of(Criterion only) {
        return new WeightedCriteria(List.of(only), new double[] {1});
    }

    /** Returns the mean variance that is left after stations at some sites, which may repeat. */
    public double variance(int... stations) {
        return mean(i -> criteria.get(i).variance(stations));
    }

    /** Lists the criteria whose weight is above zero. */
    List<Criterion> criteria() {
        return criteria;
    }

    /** Returns the weighted mean of a value, given by position among the {@link #criteria}. */
    double mean(IntToDoubleFunction value) {
        double mean = 0;
        for (int i = 0; i < shares.length; i++) {
            mean += shares[i] * value.applyAsDouble(i);
        }
        return mean;
    }

    /** Returns these criteria restricted to some of their sites, which are renumbered in the given order. */
    WeightedCriteria among(int[] sites) {
        return new WeightedCriteria(
                criteria.stream().map(criterion -> criterion.among(sites)).toList(), shares);
    }

    /** Returns about how many operations {@link #variance} takes. */
    double operations() {
        return criteria.stream().mapToDouble(Criterion::operations).sum();
    }

    /** Returns how many matrix entries are read in placing one station. */
    double entries() {
        return criteria.stream()
                .mapToDouble(own -> own.preSurvey.plan().entries() + own.readings.start(own.readings.rows()))
                .sum();
    }
}
