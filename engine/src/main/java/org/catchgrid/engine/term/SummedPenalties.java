package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/** Independent effects under several diagonal penalties at once: {@code Q = Σ R_k / sd_k²}. */
final class SummedPenalties implements Term {
    private final double[][] penalties;
    private final List<Hyperparameter> sds;
    private final SymmetricPattern pattern;

    /** Takes the diagonal of each penalty, which it keeps. Every effect must be penalised by at least one. */
    SummedPenalties(double[][] penalties, List<Hyperparameter> sds) {
        this.penalties = penalties;
        this.sds = sds;
        pattern = SymmetricPattern.diagonal(penalties[0].length);
    }

    @Override
    public SymmetricPattern pattern() {
        return pattern;
    }

    @Override
    public List<Hyperparameter> hyperparameters() {
        return sds;
    }

    @Override
    public Precision precision(double[] values) {
        double[] diagonal = new double[size()];
        for (int k = 0; k < penalties.length; k++) {
            Vectors.add(diagonal, 1 / (values[k] * values[k]), penalties[k]);
        }
        return new Precision(diagonal, Arrays.stream(diagonal).map(Math::log).sum());
    }

    @Override
    public Precision derivative(double[] values, int which) {
        double[] diagonal = precision(values).values();
        double[] change = Vectors.times(-2 / Math.pow(values[which], 3), penalties[which]);
        return new Precision(
                change,
                IntStream.range(0, size())
                        .mapToDouble(j -> change[j] / diagonal[j])
                        .sum());
    }
}
