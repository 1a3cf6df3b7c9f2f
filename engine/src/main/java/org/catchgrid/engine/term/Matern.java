package org.catchgrid.engine.term;

import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A Matérn field of smoothness 1 at a mesh's vertices (Lindgren, Rue and Lindström, 2011): {@code Q = τ² K N⁻¹ K} with
 * {@code K = κ² C + G(H)}, where {@code range = sqrt(8) / κ} and the marginal variance is {@code 1 / (4π κ² τ²)}.
 * Correlation is about 0.14 at the range. Giving the triangles on land a short range makes it the barrier model (Bakka
 * and others, 2019).
 */
public final class Matern implements Term {
    private final FiniteElements mesh;
    private final List<Hyperparameter> hyperparameters;

    /**
     * Makes a field.
     *
     * @param sd the marginal standard deviation, far from any edge or barrier
     * @param range in the mesh's unit; under anisotropy, the geometric mean over directions
     * @param anisotropy empty, or the two of {@link Anisotropy#hyperparameters}
     */
    public Matern(FiniteElements mesh, Hyperparameter sd, Hyperparameter range, List<Hyperparameter> anisotropy) {
        this.mesh = mesh;
        hyperparameters =
                Stream.concat(Stream.of(sd, range), anisotropy.stream()).toList();
    }

    @Override
    public SymmetricPattern pattern() {
        return mesh.squared();
    }

    @Override
    public List<Hyperparameter> hyperparameters() {
        return hyperparameters;
    }

    private static Anisotropy anisotropy(double[] values) {
        return values.length > 2 ? new Anisotropy(values[2], values[3]) : new Anisotropy(0, 0);
    }

    private static double kappaSquared(double[] values) {
        return 8 / (values[1] * values[1]);
    }

    private static double tauSquared(double[] values) {
        return 1 / (4 * Math.PI * kappaSquared(values) * values[0] * values[0]);
    }

    @Override
    public Precision precision(double[] values) {
        double[] k = mesh.operator(kappaSquared(values), anisotropy(values).tensor());
        return new Precision(
                Vectors.times(tauSquared(values), mesh.sandwich(k, k)),
                size() * Math.log(tauSquared(values)) + mesh.logDeterminant(k));
    }

    @Override
    public Precision derivative(double[] values, int which) {
        double[] k = mesh.operator(kappaSquared(values), anisotropy(values).tensor());
        double logTauSlope = which == 0 ? -2 / values[0] : which == 1 ? 2 / values[1] : 0;
        double[] change = mesh.operator(
                which == 1 ? -2 * kappaSquared(values) / values[1] : 0,
                which >= 2 ? anisotropy(values).tensorSlope(which - 2) : new double[3]);
        double[] both = Vectors.plus(Vectors.times(logTauSlope, k), 2, change);
        return new Precision(
                Vectors.times(tauSquared(values), mesh.sandwich(k, both)),
                size() * logTauSlope + (which == 0 ? 0 : mesh.logDeterminantSlope(k, change)));
    }
}
