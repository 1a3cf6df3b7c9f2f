package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SymmetricPattern;

/** Independent effects whose normal priors are given in full, such as coefficients. */
public final class FixedEffects implements Term {
    private final List<String> names;
    private final List<Normal> priors;
    private final SymmetricPattern pattern;

    /** Takes one name and one prior for each coefficient. */
    public FixedEffects(List<String> names, List<Normal> priors) {
        this(List.copyOf(names), List.copyOf(priors), SymmetricPattern.diagonal(names.size()));
        if (names.size() != priors.size()) {
            throw new IllegalArgumentException("Each coefficient needs one prior");
        }
    }

    private FixedEffects(List<String> names, List<Normal> priors, SymmetricPattern pattern) {
        this.names = names;
        this.priors = priors;
        this.pattern = pattern;
    }

    /** Returns effects that are not coefficients: they are not reported, and keep their prior under every method. */
    public static FixedEffects unnamed(int count, Normal prior) {
        return new FixedEffects(List.of(), Collections.nCopies(count, prior), SymmetricPattern.diagonal(count));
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
