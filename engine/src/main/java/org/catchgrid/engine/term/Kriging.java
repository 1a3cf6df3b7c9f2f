package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.sparse.SparseRows;

/**
 * Draws a {@link NeighbourProcess} at new places, given its values at its own. The new places are conditioned on each
 * other as well, so their errors are correlated and do not cancel when an index averages over them. Safe for several
 * threads.
 */
public final class Kriging {
    /**
     * The regressions are worked out at ranges this far apart in log, and interpolated; that errs by about a
     * thousandth.
     */
    private static final double LOG_STEP = 0.1;

    /**
     * A new place at one of the process's own has no variance, and so no finite precision. It is given this share of
     * the process's.
     */
    private static final double LEAST_VARIANCE = 1e-7;

    private final int known;
    private final Conditioning conditioning;
    private final Map<Long, List<Conditioning.Regression>> byRange = new ConcurrentHashMap<>();

    /** Takes the process's own places, and the new ones, in three dimensions. */
    public Kriging(List<double[]> places, List<double[]> others, int neighbours) {
        known = places.size();
        conditioning =
                Conditioning.of(Stream.concat(places.stream(), others.stream()).toList(), known, neighbours);
    }

    /** Draws the process at the new places, given its values at its own. */
    public double[] draw(double[] values, double sd, double range, UniformRandomProvider random) {
        double position = Math.log(range) / LOG_STEP;
        double upper = position - Math.floor(position);
        List<Conditioning.Regression> below = at((long) Math.floor(position));
        List<Conditioning.Regression> above = at((long) Math.floor(position) + 1);
        double[] all = Arrays.copyOf(values, conditioning.points().size());
        double[] noise = Normals.draw(all.length - known, random);
        for (int i = 0; i < noise.length; i++) {
            int[] parents = conditioning.parents()[i];
            double[] low = below.get(i).weights();
            double[] high = above.get(i).weights();
            double sum = noise[i]
                    * sd
                    * Math.sqrt((1 - upper) * below.get(i).variance()
                            + upper * above.get(i).variance());
            for (int p = 0; p < parents.length; p++) {
                sum += (low[p] + upper * (high[p] - low[p])) * all[parents[p]];
            }
            all[conditioning.order()[i]] = sum;
        }
        return Arrays.copyOfRange(all, known, all.length);
    }

    /** Returns the distribution of the process at the new places, given its values at its own. */
    public KrigingEquations equations(double sd, double range) {
        int[] order = conditioning.order();
        int[] ofPlace = new int[order.length];
        IntStream.range(0, order.length).forEach(i -> ofPlace[order[i] - known] = i);
        SparseRows.Builder weights = new SparseRows.Builder(order.length, known + order.length);
        double[] sds = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            Conditioning.Regression regression =
                    conditioning.regress(i, range, false).get(0);
            int[] parents = conditioning.parents()[i];
            Map<Integer, Double> row = new TreeMap<>();
            for (int p = 0; p < parents.length; p++) {
                row.put(
                        parents[p] < known ? parents[p] : known + ofPlace[parents[p] - known],
                        regression.weights()[p]);
            }
            row.forEach(weights::add);
            weights.endRow();
            sds[i] = sd * Math.sqrt(Math.max(LEAST_VARIANCE, regression.variance()));
        }
        return new KrigingEquations(weights.build(), sds, ofPlace);
    }

    private List<Conditioning.Regression> at(long step) {
        double range = Math.exp(LOG_STEP * (double) step);
        return byRange.computeIfAbsent(
                step,
                key -> IntStream.range(0, conditioning.order().length)
                        .mapToObj(i -> conditioning.regress(i, range, false).get(0))
                        .toList());
    }
}
