package org.catchgrid.engine.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.method.Curvature;
import org.catchgrid.engine.method.FitException;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;

/**
 * The Gaussian of all unknowns before a survey, on a sparsity pattern that has the entries that any station would add.
 * Immutable.
 *
 * @param model which of the family's models each unknown belongs to. Those of different models stay independent
 */
record PreSurveyGaussian(Curvature curvature, CholeskyPlan plan, int[] model) {
    /**
     * Joins blocks.
     *
     * @param residuals independent standard normal combinations of the unknowns, which are all that links the blocks
     * @param support rows within which any pair of unknowns may be observed by one station
     */
    static PreSurveyGaussian of(List<Curvature> blocks, int[] modelOfBlock, SparseRows residuals, SparseRows support) {
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(support.columns());
        int[] offsets = new int[blocks.size() + 1];
        for (int b = 0; b < blocks.size(); b++) {
            builder.addBlock(blocks.get(b).pattern(), offsets[b]);
            offsets[b + 1] = offsets[b] + blocks.get(b).pattern().size();
        }
        builder.addGram(residuals, 1);
        builder.addGram(support, 1);
        SymmetricPattern pattern = builder.build();
        double[] values = new double[pattern.entries()];
        int[] model = new int[pattern.size()];
        List<SumToZero> constraints = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            SymmetricPattern own = blocks.get(b).pattern();
            int offset = offsets[b];
            for (int j = 0; j < own.size(); j++) {
                model[offset + j] = modelOfBlock[b];
                for (int entry = own.start(j); entry < own.start(j + 1); entry++) {
                    values[pattern.entry(offset + own.row(entry), offset + j)] =
                            blocks.get(b).values()[entry];
                }
            }
            blocks.get(b).constraints().forEach(constraint -> constraints.add(constraint.shifted(offset)));
        }
        IntStream.range(0, residuals.rows()).forEach(row -> pattern.addOuterProduct(residuals, row, 1, values));
        return new PreSurveyGaussian(new Curvature(pattern, values, constraints), new CholeskyPlan(pattern), model);
    }

    int size() {
        return model.length;
    }

    /** Returns this with another standard deviation for some unknowns, each of which is independent of the rest. */
    PreSurveyGaussian withSd(int[] unknowns, double[] sd) {
        double[] values = curvature.values().clone();
        for (int i = 0; i < unknowns.length; i++) {
            values[curvature.pattern().start(unknowns[i])] = 1 / (sd[i] * sd[i]);
        }
        return new PreSurveyGaussian(new Curvature(curvature.pattern(), values, curvature.constraints()), plan, model);
    }

    /**
     * Returns the Gaussian once some rows of {@code readings} have been observed, each with noise of variance 1.
     *
     * @throws FitException if it has no finite variance
     */
    ConstrainedGaussian given(SparseRows readings, IntStream rows) {
        SymmetricPattern pattern = curvature.pattern();
        double[] values = curvature.values().clone();
        rows.forEach(row -> pattern.addOuterProduct(readings, row, 1, values));
        return new Curvature(pattern, values, curvature.constraints())
                .gaussian(plan)
                .orElseThrow(() -> new FitException(
                        "The fit leaves some effect without a finite variance, so no survey can be planned"
                                + " from it. Simplify the model, and fit again."));
    }

    /** Returns {@code aᵀ Σ b} for two rows at one prediction point, given {@code Σ} on the pattern. */
    double covariance(SparseRows a, int rowOfA, SparseRows b, int rowOfB, double[] sigma) {
        double sum = 0;
        for (int p = a.start(rowOfA); p < a.start(rowOfA + 1); p++) {
            for (int q = b.start(rowOfB); q < b.start(rowOfB + 1); q++) {
                if (model[a.column(p)] == model[b.column(q)]) {
                    sum += a.value(p) * b.value(q) * sigma[curvature.pattern().entry(a.column(p), b.column(q))];
                }
            }
        }
        return sum;
    }

    /** Returns the variance of each row, all of which lie at single prediction points. */
    double[] variances(SparseRows rows, ConstrainedGaussian gaussian) {
        double[] sigma = gaussian.covariance();
        return IntStream.range(0, rows.rows())
                .mapToDouble(row -> covariance(rows, row, rows, row, sigma))
                .toArray();
    }
}
