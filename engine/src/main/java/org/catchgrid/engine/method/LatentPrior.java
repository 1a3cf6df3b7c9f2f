package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.model.LatentStructure;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Precision;
import org.catchgrid.engine.term.Term;

/** The terms' priors, laid out along the whole latent vector and on the whole model's pattern. */
final class LatentPrior {
    private final List<LatentStructure.Block> blocks;
    private final SymmetricPattern pattern;
    private final Problem.Coefficients coefficients;
    private final double[] mean;
    private final List<SumToZero> constraints = new ArrayList<>();

    /** For each effect, the position in the model's pattern of each entry of the effect's own pattern. */
    private final int[][] places;

    LatentPrior(LatentStructure model, SymmetricPattern pattern, Problem.Coefficients coefficients) {
        blocks = model.blocks();
        this.pattern = pattern;
        this.coefficients = coefficients;
        mean = new double[model.size()];
        places = new int[blocks.size()][];
        for (int e = 0; e < places.length; e++) {
            Term term = term(e);
            int offset = blocks.get(e).offset();
            System.arraycopy(term.mean(), 0, mean, offset, term.size());
            term.constraints().forEach(constraint -> constraints.add(constraint.shifted(offset)));
            SymmetricPattern own = term.pattern();
            places[e] = new int[own.entries()];
            for (int j = 0; j < own.size(); j++) {
                for (int entry = own.start(j); entry < own.start(j + 1); entry++) {
                    places[e][entry] = pattern.entry(offset + own.row(entry), offset + j);
                }
            }
        }
    }

    private Term term(int effect) {
        return blocks.get(effect).term();
    }

    /** Returns μ. Do not change it. */
    double[] mean() {
        return mean;
    }

    List<SumToZero> constraints() {
        return constraints;
    }

    /** Returns {@code Q} for given values of all hyperparameters. */
    Precision precision(double[] values) {
        double[] q = new double[pattern.entries()];
        double logDeterminant = 0;
        for (int e = 0; e < places.length; e++) {
            if (coefficients != Problem.Coefficients.WITH_PRIORS
                    && !term(e).coefficients().isEmpty()) {
                // A flat density of 1 lacks the 1 / sqrt(2π) that cancels against the Laplace integral's.
                logDeterminant +=
                        coefficients == Problem.Coefficients.FLAT ? 2 * Normal.LOG_ROOT_TWO_PI * term(e).size() : 0;
                continue;
            }
            Precision block =
                    term(e).precision(Vectors.select(values, blocks.get(e).parameters()));
            for (int entry = 0; entry < places[e].length; entry++) {
                q[places[e][entry]] += block.values()[entry];
            }
            logDeterminant += block.logDeterminant();
        }
        return new Precision(q, logDeterminant);
    }

    /** Returns the part of the log prior that depends on {@code x}, and adds its gradient to {@code gradient}. */
    double slope(Precision precision, double[] x, double[] gradient) {
        double[] residual = Vectors.plus(x, -1, mean);
        double[] product = pattern.multiply(precision.values(), residual);
        Vectors.add(gradient, -1, product);

        return -Vectors.dot(residual, product) / 2;
    }

    /**
     * Returns the derivative of the Laplace approximation through {@code Q}, for each hyperparameter: {@code (d log det
     * Q - tr(Σ dQ)) / 2 - (r/2 + shift)ᵀ dQ r}.
     */
    double[] gradient(double[] values, double[] x, double[] covariance, double[] shift) {
        double[] gradient = new double[values.length];
        double[] residual = Vectors.plus(x, -1, mean);
        double[] lever = Vectors.plus(shift, 0.5, residual);
        for (int e = 0; e < places.length; e++) {
            int[] own = blocks.get(e).parameters();
            SymmetricPattern ownPattern = term(e).pattern();
            int from = blocks.get(e).offset();
            double[] r = Arrays.copyOfRange(residual, from, from + ownPattern.size());
            double[] left = Arrays.copyOfRange(lever, from, from + ownPattern.size());
            double[] block = Vectors.select(covariance, places[e]);
            for (int k = 0; k < own.length; k++) {
                Precision change = term(e).derivative(Vectors.select(values, own), k);
                gradient[own[k]] += (change.logDeterminant() - ownPattern.traceOfProduct(change.values(), block)) / 2
                        - Vectors.dot(left, ownPattern.multiply(change.values(), r));
            }
        }
        return gradient;
    }

    /** Returns {@code dQ r} for one hyperparameter, with {@code r = x - μ}. */
    double[] pull(double[] values, int parameter, double[] x) {
        double[] pull = new double[x.length];
        double[] residual = Vectors.plus(x, -1, mean);
        for (LatentStructure.Block block : blocks) {
            for (int k = 0; k < block.parameters().length; k++) {
                if (block.parameters()[k] == parameter) {
                    Term term = block.term();
                    double[] own = term.pattern()
                            .multiply(
                                    term.derivative(Vectors.select(values, block.parameters()), k)
                                            .values(),
                                    Arrays.copyOfRange(residual, block.offset(), block.offset() + term.size()));
                    for (int i = 0; i < own.length; i++) {
                        pull[block.offset() + i] += own[i];
                    }
                }
            }
        }
        return pull;
    }
}
