package org.catchgrid.engine.predict;

import java.util.List;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * How one linear predictor at the prediction points follows from a draw: {@code η = (rest + field) x + Σ simulated}.
 *
 * @param field the spatial terms
 * @param rest all other terms
 * @param simulated the spatial terms that have no latent values at the points
 */
public record PointDesign(SparseRows rest, SparseRows field, List<PointDesign.Simulated> simulated) {
    /** A field that is drawn at the points. The same draw must always give the same values. */
    public interface Simulated {
        /** Returns the field at each point, for one draw of its model. */
        double[] at(int draw, double[] latent, double[] hyperparameters);
    }

    /** Makes a design that is linear in the latent values. */
    public PointDesign(SparseRows rest, SparseRows field) {
        this(rest, field, List.of());
    }

    /** Writes each point's sum of the spatial terms, and of all the others, for one draw of the model. */
    public void evaluate(int draw, double[] latent, double[] hyperparameters, double[] others, double[] spatial) {
        for (int point = 0; point < others.length; point++) {
            others[point] = rest.dot(point, latent);
            spatial[point] = field.dot(point, latent);
        }
        simulated.forEach(drawn -> Vectors.add(spatial, 1, drawn.at(draw, latent, hyperparameters)));
    }
}
