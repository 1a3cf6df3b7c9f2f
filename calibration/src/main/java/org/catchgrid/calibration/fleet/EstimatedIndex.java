package org.catchgrid.calibration.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.calibration.fleet.FleetFishery.RecordedTow;
import org.catchgrid.tools.base.table.Table;

/**
 * What a method made of a fishery, with a value for each year.
 *
 * @param estimate in kg an hour
 * @param relativeLower the 95% limit of the index over its own mean
 */
record EstimatedIndex(double[] estimate, double[] relativeLower, double[] relativeUpper, boolean converged) {
    private static final double Z_95 = 1.96;

    /** Reads rows that have the columns of a fit's {@code index.csv}. */
    static EstimatedIndex of(Table rows, boolean converged) {
        return new EstimatedIndex(
                rows.numbers("estimate"), rows.numbers("relative_lower"), rows.numbers("relative_upper"), converged);
    }

    /** Returns the mean catch rate of each year's tows. Its limits take the tows as independent. */
    static EstimatedIndex nominal(List<RecordedTow> tows) {
        double[] means = new double[FleetFishery.YEARS];
        double[] variances = new double[means.length];
        for (int t = 0; t < means.length; t++) {
            int year = t;
            double[] rates = tows.stream()
                    .filter(tow -> tow.year() == year)
                    .mapToDouble(tow -> tow.kg() / tow.hours())
                    .toArray();
            means[t] = StatUtils.mean(rates);
            variances[t] = StatUtils.variance(rates) / rates.length;
        }
        double sum = StatUtils.sum(means);
        double varianceOfLogSum = StatUtils.sum(variances) / (sum * sum);
        // The delta method for log(mean[t] / sum), where the sum includes mean[t].
        double[] factors = IntStream.range(0, means.length)
                .mapToDouble(t -> variances[t] / means[t] * (1 / means[t] - 2 / sum) + varianceOfLogSum)
                .map(variance -> Math.exp(Z_95 * Math.sqrt(variance)))
                .toArray();
        double[] relative = relative(means);
        double[] lower = new double[means.length];
        double[] upper = new double[means.length];
        Arrays.setAll(lower, t -> relative[t] / factors[t]);
        Arrays.setAll(upper, t -> relative[t] * factors[t]);
        return new EstimatedIndex(means, lower, upper, true);
    }

    /** Returns a series over its own mean. */
    static double[] relative(double[] series) {
        double mean = StatUtils.mean(series);
        return Arrays.stream(series).map(value -> value / mean).toArray();
    }
}
