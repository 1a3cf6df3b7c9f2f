package org.catchgrid.engine.term;

import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/** Independent effects from one normal distribution with mean zero: a random intercept for each level of a factor. */
public final class Exchangeable extends ScaledStructure {
    private final SymmetricPattern pattern;

    public Exchangeable(int levels, Hyperparameter sd) {
        super(sd);
        pattern = SymmetricPattern.diagonal(levels);
    }

    @Override
    public SymmetricPattern pattern() {
        return pattern;
    }

    @Override
    Precision structure() {
        return new Precision(Vectors.filled(size(), 1), 0);
    }
}
