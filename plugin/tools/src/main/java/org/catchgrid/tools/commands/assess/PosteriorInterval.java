package org.catchgrid.tools.commands.assess;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/** The posterior mean of a quantity, its median and its central interval. */
record PosteriorInterval(double mean, double lower, double median, double upper) {
    static final List<String> COLUMNS = List.of("mean", "lower", "median", "upper");

    /** Summarises equally likely values. */
    static PosteriorInterval of(double[] values, IntervalLevel level) {
        Percentile points = new Percentile().withEstimationType(Percentile.EstimationType.R_5);
        points.setData(values);
        return new PosteriorInterval(
                Arrays.stream(values).average().orElseThrow(),
                points.evaluate(level.lowerPercent()),
                points.evaluate(50),
                points.evaluate(level.upperPercent()));
    }

    List<String> row(String... labels) {
        return CsvOutput.row(List.of(labels), mean, lower, median, upper);
    }

    /** Writes the median with its interval. */
    String brief() {
        return Numbers.format(median, 3) + " (" + Numbers.format(lower, 3) + " to " + Numbers.format(upper, 3) + ")";
    }
}
