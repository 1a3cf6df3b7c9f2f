package org.catchgrid.engine.term;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;

/**
 * A block of latent values with the prior {@code N(mean, Q⁻¹)}, restricted by its constraints. Terms are immutable.
 *
 * <p>Arrays of hyperparameter values follow {@link #hyperparameters()}, on the scale on which they are reported.
 */
public interface Term {
    /** Returns where {@code Q} has entries; its size is the number of latent values. */
    SymmetricPattern pattern();

    /** Lists the parameters of {@code Q}. */
    List<Hyperparameter> hyperparameters();

    /** Returns {@code Q} and its log determinant over the vectors that meet the constraints. */
    Precision precision(double[] values);

    /** Returns the derivative of each part of {@link #precision} with respect to one hyperparameter. */
    Precision derivative(double[] values, int which);

    /** Lists the constraints. Fixing the first member of each must leave {@code Q} positive definite. */
    default List<SumToZero> constraints() {
        return List.of();
    }

    /** Returns the prior mean, which meets the constraints. */
    default double[] mean() {
        return new double[size()];
    }

    /** Names the latent values if they are reported as coefficients; otherwise empty. */
    default List<String> coefficients() {
        return List.of();
    }

    /** Returns the number of latent values. */
    default int size() {
        return pattern().size();
    }
}
