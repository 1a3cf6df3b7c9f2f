package org.catchgrid.tools.commands.assess;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.output.CsvOutput;

/** The posterior mean of a quantity, and its 2.5, 50 and 97.5% points. */
record PosteriorInterval(double mean, double lower, double median, double upper) {
    static final List<String> COLUMNS = List.of("mean", "lower", "median", "upper");

    /** Summarises equally likely values. */
    static PosteriorInterval of(double[] values) {
        Percentile points = new Percentile().withEstimationType(Percentile.EstimationType.R_5);
        points.setData(values);
        return new PosteriorInterval(
                Arrays.stream(values).average().orElseThrow(),
                points.evaluate(2.5),
                points.evaluate(50),
                points.evaluate(97.5));
    }

    List<String> row(String... labels) {
        return CsvOutput.row(List.of(labels), mean, lower, median, upper);
    }

    /** Writes the median with its interval. */
    String brief() {
        return Numbers.format(median, 3) + " (" + Numbers.format(lower, 3) + " to " + Numbers.format(upper, 3) + ")";
    }
}
