package org.catchgrid.engine.joint;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.catchgrid.engine.method.Posterior;

/**
 * Turns shared factors to one orientation, so that their draws can be averaged and two fits compared. The target is the
 * principal axes of the posterior mean of {@code L Lᵀ}: the first factor explains most variance, and each one's largest
 * loading is positive. Every draw is turned to lie as near to that target as it can (the orthogonal Procrustes
 * problem).
 */
public final class FactorRotation {
    private final SharedFactors factors;
    private final Posterior whole;
    private final RealMatrix target;

    /** Takes the posterior of the joint model that has the factors. */
    public FactorRotation(SharedFactors factors, Posterior whole) {
        this.factors = factors;
        this.whole = whole;
        double[][] first = factors.loadings(whole.hyperparameters()[0]);
        SingularValueDecomposition axes = new SingularValueDecomposition(Arrays.stream(whole.hyperparameters())
                .map(values -> MatrixUtils.createRealMatrix(factors.covariance(values)))
                .reduce(RealMatrix::add)
                .orElseThrow()
                .scalarMultiply(1.0 / whole.draws()));
        target = MatrixUtils.createRealMatrix(first.length, first[0].length);
        for (int j = 0; j < target.getColumnDimension(); j++) {
            RealVector axis = axes.getU().getColumnVector(j);
            double sign = axis.getMaxValue() >= -axis.getMinValue() ? 1 : -1;
            target.setColumnVector(j, axis.mapMultiply(sign * Math.sqrt(axes.getSingularValues()[j])));
        }
    }

    private RealMatrix unturned(int draw) {
        return MatrixUtils.createRealMatrix(factors.loadings(whole.hyperparameters()[draw]));
    }

    private RealMatrix turn(int draw) {
        SingularValueDecomposition product =
                new SingularValueDecomposition(unturned(draw).transpose().multiply(target));
        return product.getU().multiply(product.getVT());
    }

    /** Returns one draw's loadings: {@code [member][factor]}. */
    public double[][] loadings(int draw) {
        return unturned(draw).multiply(turn(draw)).getData();
    }

    /**
     * Returns one draw's factors, which with its loadings give the same fields as before: {@code [factor][position]}.
     */
    public double[][] fields(int draw) {
        return turn(draw)
                .transpose()
                .multiply(MatrixUtils.createRealMatrix(
                        factors.fields(whole.latent()[draw], whole.hyperparameters()[draw])))
                .getData();
    }
}
