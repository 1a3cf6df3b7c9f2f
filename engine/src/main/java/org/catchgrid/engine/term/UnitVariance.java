package org.catchgrid.engine.term;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/** A field whose standard deviation, which is its first hyperparameter, is held at 1. */
public record UnitVariance(Term field) implements Term {
    @Override
    public SymmetricPattern pattern() {
        return field.pattern();
    }

    @Override
    public List<Hyperparameter> hyperparameters() {
        return field.hyperparameters().stream().skip(1).toList();
    }

    @Override
    public Precision precision(double[] values) {
        return field.precision(Vectors.join(new double[] {1}, values));
    }

    @Override
    public Precision derivative(double[] values, int which) {
        return field.derivative(Vectors.join(new double[] {1}, values), which + 1);
    }

    @Override
    public List<SumToZero> constraints() {
        return field.constraints();
    }
}
