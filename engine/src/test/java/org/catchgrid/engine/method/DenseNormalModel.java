package org.catchgrid.engine.method;

import java.util.stream.IntStream;
import org.catchgrid.engine.Dense;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Term;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The exact treatment of a normal response by dense algebra, in the space of the records: {@code y ~ N(Aμ, AΣAᵀ + sd²
 * I)}.
 */
final class DenseNormalModel {
    private final LatentModel model;
    private final DMatrixRMaj design;

    DenseNormalModel(LatentModel model) {
        this.model = model;
        design = Dense.of(model.design());
    }

    /** The marginal likelihood at given hyperparameters, and the first two moments of x. */
    record Conditional(double logMarginal, double[] mean, double[] variance) {}

    Conditional given(double[] values) {
        DMatrixRMaj prior = new DMatrixRMaj(model.size(), model.size());
        double[] mean = new double[model.size()];
        for (int e = 0; e < model.effects().size(); e++) {
            Term term = model.effects().get(e).term();
            DMatrixRMaj precision = Dense.of(
                    term.pattern(),
                    term.precision(Vectors.select(values, model.parametersOf(e)))
                            .values());
            CommonOps_DDRM.insert(
                    Dense.covariance(precision, term.constraints()), prior, model.offset(e), model.offset(e));
            System.arraycopy(term.mean(), 0, mean, model.offset(e), term.size());
        }
        DMatrixRMaj cross = Dense.times(prior, Dense.transpose(design));
        DMatrixRMaj marginal = Dense.times(design, cross);
        for (int i = 0; i < design.numRows; i++) {
            marginal.add(i, i, values[0] * values[0] / model.response().size()[i]);
        }
        DMatrixRMaj inverse = Dense.inverse(marginal);
        double[] residual = Vectors.plus(model.response().y(), -1, Dense.times(design, mean));
        double[] whitened = Dense.times(inverse, residual);
        DMatrixRMaj explained = Dense.times(Dense.times(cross, inverse), Dense.transpose(cross));
        return new Conditional(
                model.response().logJacobian()
                        - (Vectors.dot(residual, whitened)
                                        + Dense.logDeterminant(marginal)
                                        + design.numRows * Math.log(2 * Math.PI))
                                / 2,
                Vectors.plus(mean, 1, Dense.times(cross, whitened)),
                IntStream.range(0, model.size())
                        .mapToDouble(j -> prior.get(j, j) - explained.get(j, j))
                        .toArray());
    }
}
