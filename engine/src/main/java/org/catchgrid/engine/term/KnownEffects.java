package org.catchgrid.engine.term;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/** Independent effects whose normal prior is given in full. Unlike coefficients, they are not reported one by one. */
public final class KnownEffects implements Term {
    private final SymmetricPattern pattern;
    private final Normal prior;

    public KnownEffects(int count, Normal prior) {
        pattern = SymmetricPattern.diagonal(count);
        this.prior = prior;
    }

    @Override
    public SymmetricPattern pattern() {
        return pattern;
    }

    @Override
    public List<Hyperparameter> hyperparameters() {
        return List.of();
    }

    @Override
    public Precision precision(double[] values) {
        return new Precision(Vectors.filled(size(), Math.pow(prior.sd(), -2)), -2 * size() * Math.log(prior.sd()));
    }

    @Override
    public Precision derivative(double[] values, int which) {
        throw new IndexOutOfBoundsException("Known effects have no hyperparameters");
    }

    @Override
    public double[] mean() {
        return Vectors.filled(size(), prior.mean());
    }
}
