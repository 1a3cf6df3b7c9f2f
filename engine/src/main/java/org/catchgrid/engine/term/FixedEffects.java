package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SymmetricPattern;

/** Coefficients with independent normal priors. */
public final class FixedEffects implements Term {
    private final List<String> names;
    private final List<Normal> priors;
    private final SymmetricPattern pattern;

    /** Takes one name and one prior for each coefficient. */
    public FixedEffects(List<String> names, List<Normal> priors) {
        if (names.size() != priors.size()) {
            throw new IllegalArgumentException("Each coefficient needs one prior");
        }
        this.names = List.copyOf(names);
        this.priors = List.copyOf(priors);
        pattern = SymmetricPattern.diagonal(names.size());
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
        double[] diagonal =
                priors.stream().mapToDouble(p -> 1 / (p.sd() * p.sd())).toArray();
        return new Precision(diagonal, Arrays.stream(diagonal).map(Math::log).sum());
    }

    @Override
    public Precision derivative(double[] values, int which) {
        throw new IndexOutOfBoundsException("Fixed effects have no hyperparameters");
    }

    @Override
    public double[] mean() {
        return priors.stream().mapToDouble(Normal::mean).toArray();
    }

    @Override
    public List<String> coefficients() {
        return names;
    }
}
