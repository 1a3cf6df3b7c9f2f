package org.catchgrid.engine.method;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.term.Precision;
import org.catchgrid.engine.term.Term;

/**
 * Standard normal values that no record touches, on a dense pattern. They make a small model as costly as a large one,
 * and leave its posterior as it was, so the shortcuts for large models can be held against exact answers.
 */
final class Ballast implements Term {
    private static final int SIZE = 330;
    private static final SymmetricPattern PATTERN = dense();

    /** How often the prior has been set up, which is once for each value of θ that is tried. */
    final AtomicInteger evaluations = new AtomicInteger();

    private static SymmetricPattern dense() {
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(SIZE);
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < i; j++) {
                builder.add(i, j);
            }
        }
        return builder.build();
    }

    /** Returns a model of one predictor, with this as its last effect. */
    LatentModel under(LatentModel model) {
        int records = model.response().y().length;
        SparseRows.Builder empty = new SparseRows.Builder(records, SIZE);
        for (int record = 0; record < records; record++) {
            empty.endRow();
        }
        Part part = model.response().predictors().get(0).part();
        return new LatentModel(
                model.response(),
                Stream.concat(model.effects().stream(), Stream.of(new Effect(part, this, empty.build())))
                        .toList());
    }

    @Override
    public SymmetricPattern pattern() {
        return PATTERN;
    }

    @Override
    public List<Hyperparameter> hyperparameters() {
        return List.of();
    }

    @Override
    public Precision precision(double[] values) {
        evaluations.incrementAndGet();
        double[] identity = new double[PATTERN.entries()];
        for (int j = 0; j < SIZE; j++) {
            identity[PATTERN.start(j)] = 1;
        }
        return new Precision(identity, 0);
    }

    @Override
    public Precision derivative(double[] values, int which) {
        throw new IllegalArgumentException("It has no hyperparameter");
    }
}
