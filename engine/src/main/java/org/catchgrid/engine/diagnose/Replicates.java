package org.catchgrid.engine.diagnose;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.internal.PackedRows;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.SparseRows;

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
        List<Piece> pieces = job.workers().map((catches.size() + size - 1) / size, number -> {
            int from = number * size;
            int to = Math.min(catches.size(), from + size);
            Piece piece = new Piece(groupOf, from, to, draws.length);
            List<PackedRows> rows =
                    designs.at(from, to).stream().map(PackedRows::new).toList();
            Haul[] hauls = IntStream.range(from, to).mapToObj(catches::haul).toArray(Haul[]::new);
            int[] dispersion = Arrays.copyOfRange(dispersionOf, from, to);
            UniformRandomProvider random = job.seed().child(number).generator();
            double[][] etas = new double[rows.size()][to - from];
            double[] amounts = new double[to - from];
            for (int d = 0; d < draws.length; d++) {
                job.progress().check();
                for (int part = 0; part < etas.length; part++) {
                    rows.get(part).multiply(posteriors.get(part).latent()[draws[d]], etas[part]);
                }
                simulate(fit.family(), parameters[d], dispersion, etas, hauls, random, amounts);
                piece.add(d, amounts);
            }
            return piece;
        });
        Replicates all = new Replicates(new double[groups][draws.length], new double[groups][draws.length]);
        pieces.forEach(piece -> piece.addTo(all));
        return all;
    }

    private static void simulate(
            Family family,
            double[][] parameters,
            int[] dispersion,
            double[][] etas,
            Haul[] hauls,
            UniformRandomProvider random,
            double[] amounts) {
        double[] eta = new double[etas.length];
        for (int i = 0; i < amounts.length; i++) {
            for (int part = 0; part < eta.length; part++) {
                eta[part] = etas[part][i];
            }
            amounts[i] = family.simulate(parameters[dispersion[i]], eta, hauls[i], random);
        }
    }

    /** The sums over a range of the records, for only the groups that it holds. */
    private static final class Piece {
        private final int[] groups;
        /** Each record's position among those. */
        private final int[] ownGroup;

        // Both are [replicate][own group].
        private final double[][] zeros;
        private final double[][] totals;

        Piece(int[] groupOf, int from, int to, int replicates) {
            BitSet held = new BitSet();
            Arrays.stream(groupOf, from, to).forEach(held::set);
            groups = held.stream().toArray();
            ownGroup = Arrays.stream(groupOf, from, to)
                    .map(group -> Arrays.binarySearch(groups, group))
                    .toArray();
            zeros = new double[replicates][groups.length];
            totals = new double[replicates][groups.length];
        }

        void add(int replicate, double[] amounts) {
            for (int i = 0; i < amounts.length; i++) {
                zeros[replicate][ownGroup[i]] += amounts[i] == 0 ? 1 : 0;
                totals[replicate][ownGroup[i]] += amounts[i];
            }
        }

        void addTo(Replicates all) {
            for (int own = 0; own < groups.length; own++) {
                for (int replicate = 0; replicate < zeros.length; replicate++) {
                    all.zeros[groups[own]][replicate] += zeros[replicate][own];
                    all.totals[groups[own]][replicate] += totals[replicate][own];
                }
            }
        }
    }
}
