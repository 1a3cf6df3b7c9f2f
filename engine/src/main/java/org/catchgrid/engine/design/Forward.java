package org.catchgrid.engine.design;

import java.util.List;
import org.catchgrid.engine.method.Curvature;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.KrigingEquations;

/**
 * How one linear predictor at the prediction points, at the time of a survey, follows from the unknowns. Each list of
 * designs holds one for each of the index's settings, and last one for the survey's own.
 *
 * @param fitted designs over the latent values of the predictor's model
 * @param fresh random effects that are new at the survey's time, with mean zero
 * @param free designs over coefficients of which nothing is known, such as a new year's level; entries are at most
 *     about 1
 * @param kriged processes that have latent values only at the records
 */
public record Forward(
        List<SparseRows> fitted, List<Forward.Fresh> fresh, List<SparseRows> free, List<Forward.Kriged> kriged) {
    /** Makes a predictor with no kriged process. */
    public Forward(List<SparseRows> fitted, List<Forward.Fresh> fresh, List<SparseRows> free) {
        this(fitted, fresh, free, List.of());
    }

    /**
     * A process at the prediction points, whose values there are new unknowns.
     *
     * @param offset where its known values start in the latent vector of the predictor's model
     * @param design over the new unknowns; it is the same in every setting
     */
    public record Kriged(KrigingEquations equations, int offset, SparseRows design) {}

    /** New latent values that are independent of all others. */
    public record Fresh(Curvature prior, List<SparseRows> designs) {}

    /** Returns the predictor of a fitted time, with one setting that the survey shares. */
    public static Forward of(SparseRows design) {
        SparseRows none = SparseRows.zeros(design.rows(), 0);
        return new Forward(List.of(design, design), List.of(), List.of(none, none));
    }
}
