package org.catchgrid.engine.term;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Uniform;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/**
 * Several effects for each level of a factor, such as an intercept and a slope, that are correlated within a level and
 * independent between levels: {@code Q = Σ⁻¹ ⊗ I}. The latent values are all the levels' first effects, then all their
 * second, and so on.
 *
 * <p>The hyperparameters are each effect's standard deviation, and then for each pair {@code j < i}, in the order (0,
 * 1), (0, 2), (1, 2), (0, 3)..., their correlation given the effects before {@code j}. So those with the first effect
 * are plain correlations. Any values between -1 and 1 make {@code Σ} positive definite (Lewandowski, Kurowicka and Joe,
 * 2009).
 */
public final class CorrelatedEffects implements Term {
    private final int levels;
    private final int effects;
    private final List<Hyperparameter> hyperparameters;
    private final SymmetricPattern pattern;

    /**
     * Makes the term. Each correlation's default prior is uniform.
     *
     * @param correlations their names
     */
    public CorrelatedEffects(int levels, List<Hyperparameter> sds, List<String> correlations) {
        this.levels = levels;
        effects = sds.size();
        if (correlations.size() != effects * (effects - 1) / 2) {
            throw new IllegalArgumentException("Each pair of effects needs one correlation");
        }
        Range range = new Range(-1, 1);
        hyperparameters = Stream.concat(
                        sds.stream(),
                        correlations.stream().map(name -> new Hyperparameter(name, range, new Uniform(range), 0, 0)))
                .toList();
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(levels * effects);
        for (int value = 0; value < levels * effects; value++) {
            for (int earlier = value % levels; earlier < value; earlier += levels) {
                builder.add(value, earlier);
            }
        }
        pattern = builder.build();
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
        DMatrixRMaj inverse = inverse(root(values, -1));
        return new Precision(
                repeated(CommonOps_DDRM.multTransA(inverse, inverse, null)),
                2.0
                        * levels
                        * IntStream.range(0, effects)
                                .mapToDouble(i -> Math.log(inverse.get(i, i)))
                                .sum());
    }

    /** With {@code W = C⁻¹} and {@code M = W dC}: {@code dQ = -Wᵀ (M + Mᵀ) W}, and {@code d log |Q| = -2 tr M}. */
    @Override
    public Precision derivative(double[] values, int which) {
        DMatrixRMaj inverse = inverse(root(values, -1));
        DMatrixRMaj m = CommonOps_DDRM.mult(inverse, root(values, which), null);
        DMatrixRMaj both = CommonOps_DDRM.add(-1, m, -1, CommonOps_DDRM.transpose(m, null), null);
        return new Precision(
                repeated(CommonOps_DDRM.multTransA(inverse, CommonOps_DDRM.mult(both, inverse, null), null)),
                -2.0 * levels * CommonOps_DDRM.trace(m));
    }

    /**
     * Returns the Cholesky factor of {@code Σ}, {@code C[i][j] = sd_i p_ij Π √(1 - p_im²)} over {@code m < j}, with
     * {@code p_ii = 1}.
     *
     * @param which the hyperparameter to differentiate it by, or -1 for the factor itself
     */
    private DMatrixRMaj root(double[] values, int which) {
        DMatrixRMaj root = new DMatrixRMaj(effects, effects);
        int position = effects;
        for (int i = 0; i < effects; i++) {
            // The part of the effect's standard deviation that earlier effects leave unexplained, and its derivative.
            double left = values[i];
            double leftSlope = which == i ? 1 : 0;
            for (int j = 0; j < i; j++, position++) {
                double p = values[position];
                double slope = which == position ? 1 : 0;
                double rest = Math.sqrt((1 - p) * (1 + p));
                root.set(i, j, which < 0 ? left * p : leftSlope * p + left * slope);
                leftSlope = leftSlope * rest - left * slope * p / rest;
                left *= rest;
            }
            root.set(i, i, which < 0 ? left : leftSlope);
        }
        return root;
    }

    private DMatrixRMaj inverse(DMatrixRMaj root) {
        TriangularSolver_DDRM.invertLower(root.data, effects);
        return root;
    }

    /** Repeats one level's matrix for every level. */
    private double[] repeated(DMatrixRMaj ofLevel) {
        double[] values = new double[pattern.entries()];
        for (int column = 0; column < size(); column++) {
            for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
                values[entry] = ofLevel.get(pattern.row(entry) / levels, column / levels);
            }
        }
        return values;
    }
}
