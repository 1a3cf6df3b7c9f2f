package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A Gaussian process with covariance {@code sd² exp(-2 distance / range)} at some places, so that correlation is about
 * 0.14 at the range, as a Matérn field's is. Its precision is {@code Σ a aᵀ / (sd² v)} over the places, where
 * {@code aᵀx} is the residual of a place's regression on its nearest predecessors, and {@code v} is that residual's
 * variance when {@code sd} is 1. It is exact when every predecessor is a neighbour.
 */
public final class NeighbourProcess implements Term {
    private final Conditioning conditioning;
    private final List<Hyperparameter> hyperparameters;
    private final SymmetricPattern pattern;

    /** For each place in turn, the entries for each pair among its parents and then itself. */
    private final int[][] pairEntries;

    /**
     * Makes a process.
     *
     * @param places in three dimensions, in km, and at least a metre apart
     */
    public NeighbourProcess(List<double[]> places, int neighbours, Hyperparameter sd, Hyperparameter range) {
        conditioning = Conditioning.of(places, 0, neighbours);
        hyperparameters = List.of(sd, range);
        List<int[]> families = IntStream.range(0, places.size())
                .mapToObj(i -> IntStream.concat(
                                Arrays.stream(conditioning.parents()[i]),
                                IntStream.of(conditioning.order()[i]))
                        .toArray())
                .toList();
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(places.size());
        for (int[] family : families) {
            for (int p = 0; p < family.length; p++) {
                for (int q = 0; q < p; q++) {
                    builder.add(family[p], family[q]);
                }
            }
        }
        pattern = builder.build();
        pairEntries = families.stream().map(pattern::entriesAmong).toArray(int[][]::new);
    }

    @Override
    public SymmetricPattern pattern() {
        return pattern;
    }

    @Override
    public List<Hyperparameter> hyperparameters() {
        return hyperparameters;
    }

    @Override
    public Precision precision(double[] values) {
        double[] q = new double[pattern.entries()];
        double logDeterminant = 0;
        for (int i = 0; i < pairEntries.length; i++) {
            Conditioning.Regression regression =
                    conditioning.regress(i, values[1], false).get(0);
            double precision = 1 / (values[0] * values[0] * regression.variance());
            double[] a = Vectors.join(regression.weights(), new double[] {-1});
            addProduct(i, a, Vectors.times(precision / 2, a), q);
            logDeterminant += Math.log(precision);
        }
        return new Precision(q, logDeterminant);
    }

    @Override
    public Precision derivative(double[] values, int which) {
        if (which == 0) {
            return new Precision(Vectors.times(-2 / values[0], precision(values).values()), -2 * size() / values[0]);
        }
        double[] q = new double[pattern.entries()];
        double logDeterminant = 0;
        for (int i = 0; i < pairEntries.length; i++) {
            List<Conditioning.Regression> both = conditioning.regress(i, values[1], true);
            double logSlope = -both.get(1).variance() / both.get(0).variance();
            double[] a = Vectors.join(both.get(0).weights(), new double[] {-1});
            double[] change = Vectors.plus(Vectors.join(both.get(1).weights(), new double[1]), logSlope / 2, a);
            addProduct(
                    i, a, Vectors.times(1 / (values[0] * values[0] * both.get(0).variance()), change), q);
            logDeterminant += logSlope;
        }
        return new Precision(q, logDeterminant);
    }

    /** Adds {@code a bᵀ + b aᵀ} to the entries among one place and its parents. */
    private void addProduct(int i, double[] a, double[] b, double[] target) {
        int[] entries = pairEntries[i];
        int pair = 0;
        for (int p = 0; p < a.length; p++) {
            for (int q = 0; q <= p; q++) {
                target[entries[pair++]] += a[p] * b[q] + b[p] * a[q];
            }
        }
    }
}
