package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.RestrictedLikelihood;
import org.catchgrid.engine.model.ColumnChecks;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.Term;

/**
 * A logistic regression of whether a set recorded anything on the main effects of some factors, by maximum likelihood.
 *
 * <p>A level whose sets all recorded something, or none did, has no finite estimate. So one further set for each
 * coefficient is spread evenly over the factors' combinations, at the overall rate. The likelihood that BIC uses is
 * that of the real sets alone.
 */
final class PresenceGlm {
    private final SparseRows design;
    private final double[] coefficients;
    private final double bic;

    /**
     * Fits the model.
     *
     * @param factors each has a level at every row that is fitted
     * @param fitted the rows to fit
     * @param recorded for every row, 1 or 0
     */
    PresenceGlm(List<RowGroups> factors, int[] fitted, double[] recorded, Workers workers) {
        RowGroups all = new RowGroups(new int[recorded.length], 1);
        RowGroups cells = factors.stream().reduce(all, RowGroups::and);
        int[] firsts = cells.firsts(fitted, Comparator.naturalOrder());
        design = estimable(Stream.concat(Stream.of(all), factors.stream()).toList(), firsts);
        int[] used = cells.select(firsts).ofRow();
        double[] sets = Vectors.select(cells.sum(fitted, row -> 1), used);
        double[] successes = Vectors.select(cells.sum(fitted, row -> recorded[row]), used);
        coefficients = fit(design.select(firsts), sets, successes, workers);
        double logLikelihood = 0;
        for (int cell = 0; cell < firsts.length; cell++) {
            double eta = design.dot(firsts[cell], coefficients);
            logLikelihood += successes[cell] * eta - sets[cell] * Math.log1p(Math.exp(eta));
        }
        bic = -2 * logLikelihood + coefficients.length * Math.log(fitted.length);
    }

    /** Gives every row its indicators, less those that the fitted rows cannot tell from earlier ones. */
    private static SparseRows estimable(List<RowGroups> factors, int[] fitted) {
        int size = factors.get(0).ofRow().length;
        SparseRows full = SparseRows.beside(
                size,
                factors.stream()
                        .map(factor -> SparseRows.indicators(factor.ofRow(), factor.count()))
                        .toList());
        BitSet dependent = new BitSet();
        ColumnChecks.dependent(full.select(fitted)).forEach(found -> dependent.set(found.column()));
        int[] kept = IntStream.range(0, full.columns())
                .filter(j -> !dependent.get(j))
                .toArray();
        SparseRows.Builder builder = new SparseRows.Builder(size, kept.length);
        for (int row = 0; row < size; row++) {
            for (int entry = full.start(row); entry < full.start(row + 1); entry++) {
                if (!dependent.get(full.column(entry))) {
                    builder.add(Arrays.binarySearch(kept, full.column(entry)), 1);
                }
            }
            builder.endRow();
        }
        return builder.build();
    }

    /** Each cell is two weighted records, a success and a failure. With no variance to find, REML is the GLM. */
    private static double[] fit(SparseRows cells, double[] sets, double[] successes, Workers workers) {
        double added = (double) cells.columns() / cells.rows();
        double rate = (Vectors.sum(successes) + 0.5) / (Vectors.sum(sets) + 1);
        int size = 2 * cells.rows();
        double[] outcome = new double[size];
        double[] weight = new double[size];
        for (int cell = 0; cell < cells.rows(); cell++) {
            outcome[2 * cell] = 1;
            weight[2 * cell] = successes[cell] + added * rate;
            weight[2 * cell + 1] = sets[cell] - successes[cell] + added * (1 - rate);
        }
        double[] ones = Vectors.filled(size, 1);
        Response response = new Bernoulli()
                .responses(new Catches(outcome, ones, 1, weight, ones, outcome))
                .get(0);
        SparseRows twice =
                cells.select(IntStream.range(0, size).map(record -> record / 2).toArray());
        Term effects = new FixedEffects(
                IntStream.range(0, cells.columns()).mapToObj(j -> "b" + j).toList(),
                ColumnChecks.weakPriors(twice, true, response.predictors().get(0)));
        LatentModel model = new LatentModel(response, List.of(new Effect(Part.MAIN, effects, twice)));
        return new RestrictedLikelihood(1)
                .fit(new Job(List.of(model), new Seed(1), workers, Progress.NONE)).get(0).estimates().stream()
                        .mapToDouble(estimate -> estimate.summary().mean())
                        .toArray();
    }

    /** Returns the chance that a row's set records anything. Its levels must all have been fitted. */
    double chance(int row) {
        return 1 / (1 + Math.exp(-design.dot(row, coefficients)));
    }

    int parameters() {
        return coefficients.length;
    }

    /** Returns {@code -2 log L + parameters × log sets}. */
    double bic() {
        return bic;
    }
}
