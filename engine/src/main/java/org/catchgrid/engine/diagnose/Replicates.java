package org.catchgrid.engine.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.SparseRows;

/**
 * The records fished again, as the posterior would have them turn out. Arrays are {@code [group][replicate]}.
 *
 * @param zeros how many records caught nothing
 * @param totals the sum of the catches
 */
public record Replicates(double[][] zeros, double[][] totals) {
    private static final double MOST_CATCHES = 1e6;

    /**
     * Simulates every record under each of some draws.
     *
     * @param designs for each of the family's parts, the predictor at every record
     * @param dispersionOf each record's group for the dispersion
     * @param groupOf the group, numbered from 0, in which each record is counted
     */
    public static Replicates of(
            Fit fit, List<SparseRows> designs, Catches catches, int[] dispersionOf, int[] groupOf, Job job) {
        int[] draws = Fitted.thinned(fit.draws(), catches.size(), MOST_CATCHES);
        int groups = Arrays.stream(groupOf).max().orElseThrow() + 1;
        int dispersions = Arrays.stream(dispersionOf).max().orElseThrow() + 1;
        int[] models = fit.family().parts().stream().mapToInt(fit::modelOf).toArray();
        Replicates made = new Replicates(new double[groups][draws.length], new double[groups][draws.length]);
        job.workers().map(draws.length, d -> {
            job.progress().check();
            UniformRandomProvider random = job.seed().child(d).generator();
            double[][] parameters = IntStream.range(0, dispersions)
                    .mapToObj(group -> fit.parameters(draws[d], group))
                    .toArray(double[][]::new);
            double[] eta = new double[models.length];
            for (int record = 0; record < catches.size(); record++) {
                for (int part = 0; part < eta.length; part++) {
                    eta[part] = designs.get(part)
                            .dot(record, fit.posteriors().get(models[part]).latent()[draws[d]]);
                }
                double amount =
                        fit.family().simulate(parameters[dispersionOf[record]], eta, catches.haul(record), random);
                made.zeros[groupOf[record]][d] += amount == 0 ? 1 : 0;
                made.totals[groupOf[record]][d] += amount;
            }
            return d;
        });
        return made;
    }
}
