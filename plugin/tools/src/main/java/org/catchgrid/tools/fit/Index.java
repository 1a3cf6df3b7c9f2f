package org.catchgrid.tools.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.tools.records.Records;

/**
 * One abundance index.
 *
 * @param values one for each time step
 */
record Index(String name, List<Index.Value> values) {
    /**
     * An index at one time, in CPUE units. NaN marks what cannot be given.
     *
     * @param seLog the standard deviation of its log
     */
    record Value(double estimate, double lower, double upper, double seLog) {
        static Value of(double[] draws) {
            Summary summary = Summary.of(draws);
            return new Value(
                    summary.mean(),
                    summary.lower(),
                    summary.upper(),
                    Summary.of(Arrays.stream(draws).map(Math::log).toArray()).sd());
        }
    }

    /** Summarises each time step's draws. */
    static Index of(String name, List<Surface> surfaces, Function<Surface, double[]> draws) {
        return new Index(name, surfaces.stream().map(draws).map(Value::of).toList());
    }

    /** Returns the mean of the records at each time. Its interval takes them as independent, which they seldom are. */
    static Index nominal(Records records, Family family) {
        int[] timeOf = records.timeOfRecord();
        List<SummaryStatistics> byTime = records.times().labels().stream()
                .map(label -> new SummaryStatistics())
                .toList();
        for (int record = 0; record < timeOf.length; record++) {
            byTime.get(timeOf[record]).addValue(family.observed(records.catches(), record));
        }
        double z = Normal.STANDARD.quantile(0.975);
        return new Index(
                "nominal",
                byTime.stream()
                        .map(statistics -> {
                            double mean = statistics.getMean();
                            double error = statistics.getN() > 1
                                    ? statistics.getStandardDeviation() / Math.sqrt((double) statistics.getN())
                                    : Double.NaN;
                            double seLog = mean > 0 ? Math.sqrt(Math.log1p(error * error / (mean * mean))) : Double.NaN;
                            return family.scale() instanceof LevelScale.Log
                                    ? new Value(mean, mean * Math.exp(-z * seLog), mean * Math.exp(z * seLog), seLog)
                                    : new Value(mean, mean - z * error, mean + z * error, seLog);
                        })
                        .toList());
    }

    /** Returns the estimate at one time over the mean of the estimates. */
    double relative(int time) {
        return values.get(time).estimate()
                / values.stream()
                        .mapToDouble(Value::estimate)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
    }
}
