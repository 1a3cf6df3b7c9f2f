package org.catchgrid.tools.results.index;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.model.FishedStrata;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IndexWeighting;
import org.catchgrid.tools.study.domain.Study;

/**
 * How much each place of some strata counts: in km², in cells, or in the unit of the user's table.
 *
 * @param constant for all the ground that was ever fished in a stratum
 */
public record SquareWeights(FishedStrata strata, double[] constant, IntFunction<double[]> variable) {
    /** Works them out. A stratum's listed weight is shared among its places by area. */
    public static SquareWeights of(Study study, FishedStrata strata, IndexPlan plan) {
        boolean equal = study.analysis().get(IndexKeys.WEIGHTS) == IndexWeighting.OfCells.EQUAL;
        double[] own = Vectors.select(
                equal ? IndexPlan.sharesOfCells(study) : study.domain().ground().km2(), strata.point());
        double[] constant = plan.listed()
                .map(listed -> shared(listed.constant(), own, strata))
                .orElse(own);
        Optional<double[][]> yearly = plan.listed().flatMap(ListedWeights::variable);
        return new SquareWeights(
                strata,
                constant,
                time -> yearly.map(table -> shared(table[time], own, strata))
                        .orElseGet(() -> IntStream.range(0, own.length)
                                .mapToDouble(place -> strata.fished().get(time).get(place) ? constant[place] : 0)
                                .toArray()));
    }

    private static double[] shared(double[] ofStratum, double[] km2, FishedStrata strata) {
        double[] sums = new double[ofStratum.length];
        IntStream.range(0, km2.length).forEach(place -> sums[strata.stratum()[place]] += km2[place]);
        return IntStream.range(0, km2.length)
                .mapToDouble(place -> ofStratum[strata.stratum()[place]] * km2[place] / sums[strata.stratum()[place]])
                .toArray();
    }
}
