package org.catchgrid.tools.results.model;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.records.Records;

/**
 * When each level of a grouping, such as each vessel, was active. If later vessels are stronger, a plain random effect
 * shrinks them towards the earlier ones, and the rest of their advantage passes for a rise in the stock. Letting the
 * effects' mean depend on each vessel's mean time removes that bias (Mundlak, 1978).
 *
 * @param meanTime of each level's records, in time steps, less the average of that over the levels; 0 if it has none
 * @param share of the variance in the records' times that lies between the levels: 0 for a fleet that never changes,
 *     and 1 if each vessel fished in one step only
 */
record FleetTurnover(double[] meanTime, double share) {
    /** Takes each record's level, which is negative where it has none. */
    static FleetTurnover of(int[] levelOf, int levels, Records records) {
        double[] time = Vectors.select(TimeBlocks.elapsed(records.times()), records.timeOfRecord());
        int[] known = IntStream.range(0, time.length)
                .filter(record -> levelOf[record] >= 0)
                .toArray();
        double[] sums = new double[levels];
        int[] counts = new int[levels];
        for (int record : known) {
            sums[levelOf[record]] += time[record];
            counts[levelOf[record]]++;
        }
        double centre = IntStream.range(0, levels)
                .filter(level -> counts[level] > 0)
                .mapToDouble(level -> sums[level] / counts[level])
                .average()
                .orElse(0);
        double[] meanTime = IntStream.range(0, levels)
                .mapToDouble(level -> counts[level] == 0 ? 0 : sums[level] / counts[level] - centre)
                .toArray();
        double between = StatUtils.variance(Vectors.select(meanTime, Vectors.select(levelOf, known)));
        return new FleetTurnover(meanTime, between / StatUtils.variance(Vectors.select(time, known)));
    }
}
