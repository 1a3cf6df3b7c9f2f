package org.catchgrid.engine.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.internal.PackedRows;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Totals of catches that are simulated from the posterior, for posterior predictive checks. Arrays are
 * {@code [group][replicate]}.
 *
 * @param zeros how many records caught nothing
 * @param totals the sum of the catches
 */
public record Replicates(double[][] zeros, double[][] totals) {
    private static final double MOST_CATCHES = 1e6;

    /** The records are taken in about this many pieces, each with its own random stream. */
    private static final int PIECES = 64;

    private static final int LEAST_PIECE = 256;

    /** Gives, for each of the family's parts, the predictor at a range of the records. */
    public interface Designs {
        List<SparseRows> at(int from, int to);
    }

    /**
     * Simulates every record under each of some draws.
     *
     * @param dispersionOf each record's group for the dispersion
     * @param groupOf the group, numbered from 0, in which each record is counted
     */
    public static Replicates of(Fit fit, Designs designs, Catches catches, int[] dispersionOf, int[] groupOf, Job job) {
        int[] draws = Fitted.thinned(fit.draws(), catches.size(), MOST_CATCHES);
        int groups = Arrays.stream(groupOf).max().orElseThrow() + 1;
        int dispersions = Arrays.stream(dispersionOf).max().orElseThrow() + 1;
        double[][][] parameters = Arrays.stream(draws)
                .mapToObj(draw -> IntStream.range(0, dispersions)
                        .mapToObj(group -> fit.parameters(draw, group))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        List<Posterior> posteriors = fit.family().parts().stream()
                .map(part -> fit.posteriors().get(fit.modelOf(part)))
                .toList();
        int size = Math.max(LEAST_PIECE, catches.size() / PIECES + 1);
        return job
                .workers()
                .map((catches.size() + size - 1) / size, piece -> {
                    int from = piece * size;
                    int count = Math.min(size, catches.size() - from);
                    List<PackedRows> rows = designs.at(from, from + count).stream()
                            .map(PackedRows::new)
                            .toList();
                    UniformRandomProvider random = job.seed().child(piece).generator();
                    Replicates made =
                            new Replicates(new double[groups][draws.length], new double[groups][draws.length]);
                    double[][] etas = new double[rows.size()][count];
                    double[] eta = new double[rows.size()];
                    for (int d = 0; d < draws.length; d++) {
                        job.progress().check();
                        for (int part = 0; part < eta.length; part++) {
                            rows.get(part).multiply(posteriors.get(part).latent()[draws[d]], etas[part]);
                        }
                        for (int record = from; record < from + count; record++) {
                            for (int part = 0; part < eta.length; part++) {
                                eta[part] = etas[part][record - from];
                            }
                            made.add(
                                    groupOf[record],
                                    d,
                                    fit.family()
                                            .simulate(
                                                    parameters[d][dispersionOf[record]],
                                                    eta,
                                                    catches.haul(record),
                                                    random));
                        }
                    }
                    return made;
                })
                .stream()
                .reduce(Replicates::absorb)
                .orElseThrow();
    }

    private void add(int group, int replicate, double amount) {
        zeros[group][replicate] += amount == 0 ? 1 : 0;
        totals[group][replicate] += amount;
    }

    private Replicates absorb(Replicates other) {
        for (int group = 0; group < zeros.length; group++) {
            Vectors.add(zeros[group], 1, other.zeros[group]);
            Vectors.add(totals[group], 1, other.totals[group]);
        }
        return this;
    }
}
