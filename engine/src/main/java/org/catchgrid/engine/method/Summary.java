package org.catchgrid.engine.method;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The mean, standard deviation and central 95% interval of a quantity. */
public record Summary(double mean, double sd, double lower, double upper) {
    /** Summarises equally weighted draws. */
    public static Summary of(double[] draws) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return new Summary(
                Arrays.stream(draws).average().orElseThrow(),
                new StandardDeviation().evaluate(draws),
                percentile.evaluate(draws, 2.5),
                percentile.evaluate(draws, 97.5));
    }
}
