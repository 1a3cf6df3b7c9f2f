package org.catchgrid.engine.term;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;

/**
 * The intrinsic conditional autoregression: {@code w[k] | rest ~ N(weighted mean of its neighbours, sd² / Σ b[k, l])},
 * with density proportional to {@code exp(-Σ over links b (w[k] - w[l])² / (2 sd²))}.
 *
 * <p>Each connected piece sums to zero, so the degrees of freedom are its cells less one. A cell with no neighbour is
 * {@code N(0, sd²)}.
 */
public final class IntrinsicCar extends ScaledStructure {
    private final CarStructure structure;

    /** Takes the conditional standard deviation, which is not scaled to the graph. */
    public IntrinsicCar(CarStructure structure, Hyperparameter sd) {
        super(sd);
        this.structure = structure;
    }

    @Override
    public SymmetricPattern pattern() {
        return structure.pattern();
    }

    @Override
    Precision structure() {
        return structure.matrix();
    }

    @Override
    public List<SumToZero> constraints() {
        return structure.constraints();
    }
}
