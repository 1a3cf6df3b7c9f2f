package org.catchgrid.engine.term;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.Vectors;

/** A term whose precision is a fixed matrix over a variance: {@code Q = R / sd²}. */
abstract class ScaledStructure implements Term {
    private final Hyperparameter sd;

    ScaledStructure(Hyperparameter sd) {
        this.sd = sd;
    }

    /** Returns {@code R} and its log determinant. The array is not changed. */
    abstract Precision structure();

    private int rank() {
        return size() - constraints().size();
    }

    @Override
    public final List<Hyperparameter> hyperparameters() {
        return List.of(sd);
    }

    @Override
    public final Precision precision(double[] values) {
        double s = values[0];
        Precision structure = structure();
        return new Precision(
                Vectors.times(1 / (s * s), structure.values()), structure.logDeterminant() - 2 * rank() * Math.log(s));
    }

    @Override
    public final Precision derivative(double[] values, int which) {
        double s = values[0];
        return new Precision(Vectors.times(-2 / (s * s * s), structure().values()), -2 * rank() / s);
    }
}
