package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.StatisticalSummaryValues;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.records.Records;

/**
 * One abundance index. Each list has an entry for each time step.
 *
 * @param relative scaled to a mean of 1 over the base period
 */
public record Index(String name, List<Index.Value> values, List<Index.Value> relative) {
    /**
     * A quantity at one time. NaN marks what cannot be given.
     *
     * @param seLog the standard deviation of its log
     * @param cv its standard deviation over its mean
     */
    public record Value(double estimate, double lower, double upper, double seLog, double cv) {
        /** Summarises draws. */
        public static Value of(double[] draws, IntervalLevel level) {
            Summary summary = level.summarise(draws);
            return new Value(
                    summary.mean(),
                    summary.lower(),
                    summary.upper(),
                    Math.sqrt(StatUtils.variance(
                            Arrays.stream(draws).map(Math::log).toArray())),
                    summary.sd() / summary.mean());
        }

        /**
         * Returns an estimate with its standard error. On a log scale, the interval is lognormal and stays above zero.
         */
        static Value withError(double mean, double error, LevelScale scale, IntervalLevel level) {
            double z = level.z();
            double seLog = mean > 0 ? Math.sqrt(Math.log1p(error * error / (mean * mean))) : Double.NaN;
            return scale instanceof LevelScale.Log
                    ? new Value(mean, mean * Math.exp(-z * seLog), mean * Math.exp(z * seLog), seLog, error / mean)
                    : new Value(mean, mean - z * error, mean + z * error, seLog, error / mean);
        }

        /** Returns a value with no interval. */
        public static Value exact(double estimate) {
            return new Value(estimate, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }

        /** Returns it in another unit. */
        public Value times(double factor) {
            return new Value(factor * estimate, factor * lower, factor * upper, seLog, cv);
        }
    }

    /**
     * Summarises draws.
     *
     * @param draws {@code [time][draw]}
     * @param base the time steps of the base period
     */
    public static Index of(String name, double[][] draws, int[] base, IntervalLevel level) {
        return new Index(
                name,
                Arrays.stream(draws).map(atTime -> Value.of(atTime, level)).toList(),
                Arrays.stream(scaled(draws, base))
                        .map(atTime -> Value.of(atTime, level))
                        .toList());
    }

    /** Scales each draw by its own mean over the base period, so that what all years share cancels. */
    static double[][] scaled(double[][] draws, int[] base) {
        double[] means = IntStream.range(0, draws[0].length)
                .mapToDouble(draw -> meanOver(base, time -> draws[time][draw]))
                .toArray();
        if (Arrays.stream(means).anyMatch(Double::isNaN)) {
            Arrays.fill(means, Double.NaN);
        }
        return Arrays.stream(draws)
                .map(atTime -> IntStream.range(0, means.length)
                        .mapToDouble(draw -> atTime[draw] / means[draw])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns NaN for a mean that is not above zero, since dividing by it would turn a rise into a fall. */
    private static double meanOver(int[] base, IntToDoubleFunction value) {
        double mean = Arrays.stream(base)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return mean > 0 ? mean : Double.NaN;
    }

    /** Returns the mean of some records at each time. Its interval takes them as independent, which they seldom are. */
    public static Index nominal(Records records, BitSet chosen, Family family, int[] base, IntervalLevel level) {
        int[] timeOf = records.timeOfRecord();
        Arrays.setAll(timeOf, record -> chosen.get(record) ? timeOf[record] : -1);
        List<Value> values =
                byGroup(records.times().size(), timeOf, record -> family.observed(records.catches(), record)).stream()
                        .map(statistics -> ofMean(statistics, family.scale(), level))
                        .toList();
        return ofEstimates("nominal", values, base);
    }

    /** Returns the count, mean and variance of a value in each group of some rows. A negative group is none. */
    public static List<StatisticalSummary> byGroup(int groups, int[] groupOf, IntToDoubleFunction value) {
        // SummaryStatistics would also take the logarithm of every value.
        List<Variance> variances = Stream.generate(Variance::new).limit(groups).toList();
        double[] sums = new double[groups];
        for (int row = 0; row < groupOf.length; row++) {
            if (groupOf[row] >= 0) {
                double own = value.applyAsDouble(row);
                variances.get(groupOf[row]).increment(own);
                sums[groupOf[row]] += own;
            }
        }
        return IntStream.range(0, groups)
                .<StatisticalSummary>mapToObj(g -> new StatisticalSummaryValues(
                        sums[g] / (double) variances.get(g).getN(),
                        variances.get(g).getResult(),
                        variances.get(g).getN(),
                        Double.NaN,
                        Double.NaN,
                        sums[g]))
                .toList();
    }

    /** Makes an index that has no draws, and so is scaled by one number. */
    public static Index ofEstimates(String name, List<Value> values, int[] base) {
        double mean = meanOver(base, time -> values.get(time).estimate());
        return new Index(
                name,
                values,
                values.stream().map(value -> value.times(1 / mean)).toList());
    }

    /** Returns the mean of independent values, with an interval that stays above zero on a log scale. */
    public static Value ofMean(StatisticalSummary statistics, LevelScale scale, IntervalLevel level) {

        double error = statistics.getN() > 1
                ? statistics.getStandardDeviation() / Math.sqrt((double) statistics.getN())
                : Double.NaN;
        return Value.withError(statistics.getMean(), error, scale, level);
    }

    /** Returns Pearson's correlation of two series, over the times at which both have a value. */
    public static double correlation(double[] a, double[] b) {
        int[] both = IntStream.range(0, a.length)
                .filter(t -> Double.isFinite(a[t] + b[t]))
                .toArray();
        return both.length < 3
                ? Double.NaN
                : new PearsonsCorrelation().correlation(Vectors.select(a, both), Vectors.select(b, both));
    }

    /** Returns it in another unit, under another name. */
    public Index times(String newName, double factor) {
        return new Index(
                newName, values.stream().map(value -> value.times(factor)).toList(), relative);
    }

    /**
     * Returns the share by which it is above another index at each time, once each is scaled to a mean of 1 over the
     * base steps that both have. It is NaN where the other is not above zero.
     */
    public double[] differenceFrom(Index other, int[] base) {
        IntToDoubleFunction own = time -> values.get(time).estimate();
        IntToDoubleFunction theirs = time -> other.values.get(time).estimate();
        int[] shared = Arrays.stream(base)
                .filter(time -> Double.isFinite(own.applyAsDouble(time) + theirs.applyAsDouble(time)))
                .toArray();
        double scale = meanOver(shared, theirs) / meanOver(shared, own);
        return IntStream.range(0, values.size())
                .mapToDouble(time -> theirs.applyAsDouble(time) > 0
                        ? scale * own.applyAsDouble(time) / theirs.applyAsDouble(time) - 1
                        : Double.NaN)
                .toArray();
    }

    /** Returns the relative estimates. */
    public double[] trend() {
        return relative.stream().mapToDouble(Value::estimate).toArray();
    }
}
