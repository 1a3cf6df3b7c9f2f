package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * A maximum of an objective, with its curvature.
 *
 * @param axes vectors whose outer products add up to the inverse of the negative Hessian, each as near to one
 *     coordinate's direction as the correlations allow
 * @param logVolume the log determinant of the axes
 * @param definite whether the Hessian is negative definite; if not, the axes use a floor for its eigenvalues
 * @param latentSlopes {@code [k]} is the derivative of the latent mode with respect to coordinate {@code k}
 */
record Peak(Objective.Point top, double[][] axes, double logVolume, boolean definite, double[][] latentSlopes) {
    /**
     * A standard deviation in θ below which a parameter counts as well known. Every default prior is several times as
     * wide.
     */
    static final double SHARP = 0.3;

    private static final double STEP = 1e-3;
    private static final double LEAST_EIGENVALUE = 1e-6;

    /** A peak counts as found if one more Newton step would move it by less than this many standard deviations. */
    private static final double SETTLED_DISTANCE = 0.02;

    /**
     * One-sided differences are good to about a thousandth, which is enough while no scaled eigenvalue is below this.
     */
    private static final double WELL_CONDITIONED = 0.05;

    /**
     * Measures the curvature at a point by differences of the exact gradient. They are central, unless the objective is
     * costly and one-sided differences show a well-conditioned Hessian.
     */
    static Peak at(Objective whole, Objective.Point top, Workers workers) {
        Objective objective = whole.near(top);
        List<Objective.Point> above = beside(objective, top, STEP, workers);
        if (objective.costly()) {
            Peak rough = between(top, Collections.nCopies(above.size(), top), above, STEP, WELL_CONDITIONED);
            if (rough.definite()) {
                return rough;
            }
        }
        return between(top, beside(objective, top, -STEP, workers), above, 2 * STEP, LEAST_EIGENVALUE);
    }

    private static List<Objective.Point> beside(
            Objective objective, Objective.Point top, double step, Workers workers) {
        int n = top.theta().length;
        return workers.map(n, k -> objective.at(Vectors.plus(top.theta(), step, Vectors.unit(n, k)), top.latent()));
    }

    private static Peak between(
            Objective.Point top, List<Objective.Point> below, List<Objective.Point> above, double width, double least) {
        int n = above.size();
        double[][] hessian = new double[n][];
        double[][] slopes = new double[n][];
        for (int k = 0; k < n; k++) {
            hessian[k] = Vectors.times(
                    1 / width,
                    Vectors.plus(below.get(k).gradient(), -1, above.get(k).gradient()));
            slopes[k] = Vectors.times(
                    1 / width,
                    Vectors.plus(above.get(k).latent(), -1, below.get(k).latent()));
        }
        return of(
                top,
                hessian,
                Stream.concat(below.stream(), above.stream()).allMatch(Objective.Point::defined),
                slopes,
                least);
    }

    /** Takes an approximate curvature in place of a measured one. */
    static Peak of(Objective.Point top, AverageInformation information) {
        return of(top, information.matrix(), true, information.latentSlopes(), LEAST_EIGENVALUE);
    }

    /** Takes an approximation to the inverse of the negative Hessian. */
    static Peak withCovariance(Objective.Point top, double[][] covariance, double[][] latentSlopes) {
        DMatrixRMaj inverse = new DMatrixRMaj(covariance);
        boolean inverted = CommonOps_DDRM.invert(inverse);
        return of(top, inverse.get2DData(), inverted, latentSlopes, LEAST_EIGENVALUE);
    }

    /** The axes are {@code D C^(-1/2)}, where {@code C = D H D} has a unit diagonal. */
    private static Peak of(Objective.Point top, double[][] hessian, boolean measured, double[][] slopes, double least) {
        int n = hessian.length;
        double[] unit = new double[n];
        Arrays.setAll(unit, k -> 1 / Math.sqrt(Math.max(Math.abs(hessian[k][k]), LEAST_EIGENVALUE)));
        DMatrixRMaj scaled = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                scaled.set(i, j, measured ? unit[i] * unit[j] * (hessian[i][j] + hessian[j][i]) / 2 : i == j ? 1 : 0);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
        if (n > 0 && !eigen.decompose(scaled)) {
            throw new FitException("The curvature of the fit could not be measured. Simplify the formula.");
        }
        boolean definite = measured;
        double logVolume = Arrays.stream(unit).map(Math::log).sum();
        double[][] axes = new double[n][n];
        for (int e = 0; e < n; e++) {
            double eigenvalue = eigen.getEigenvalue(e).getReal();
            definite &= eigenvalue > least;
            double length = 1 / Math.sqrt(Math.max(Math.abs(eigenvalue), LEAST_EIGENVALUE));
            logVolume += Math.log(length);
            DMatrixRMaj vector = Objects.requireNonNull(eigen.getEigenVector(e));
            for (int axis = 0; axis < n; axis++) {
                for (int k = 0; k < n; k++) {
                    axes[axis][k] += unit[k] * vector.get(k) * length * vector.get(axis);
                }
            }
        }
        return new Peak(top, axes, logVolume, definite, slopes);
    }

    /** Returns the θ that lies {@code z[a]} standard deviations along each axis {@code a}. */
    double[] theta(double[] z) {
        double[] theta = top.theta().clone();
        for (int axis = 0; axis < z.length; axis++) {
            Vectors.add(theta, z[axis], axes[axis]);
        }
        return theta;
    }

    /** Returns the inverse of the negative Hessian. */
    double[][] covariance() {
        double[][] covariance = new double[axes.length][axes.length];
        for (double[] axis : axes) {
            for (int k = 0; k < axis.length; k++) {
                Vectors.add(covariance[k], axis[k], axis);
            }
        }
        return covariance;
    }

    /** Returns the standard deviation of one coordinate. */
    double sd(int k) {
        return Math.sqrt(
                Arrays.stream(axes).mapToDouble(axis -> axis[k] * axis[k]).sum());
    }

    /** Undoes {@link #theta}. */
    double[] standardise(double[] theta) {
        DMatrixRMaj z = new DMatrixRMaj(theta.length, 1);
        if (theta.length > 0) {
            DMatrixRMaj columns = CommonOps_DDRM.transpose(new DMatrixRMaj(axes), null);
            CommonOps_DDRM.solve(columns, new DMatrixRMaj(Vectors.plus(theta, -1, top.theta())), z);
        }
        return z.getData();
    }

    /**
     * Predicts the latent mode at a nearby θ to first order. The change in θ is capped, since far away that would
     * mislead.
     */
    double[] latentNear(double[] theta) {
        return moved(top.latent(), latentSlopes, Vectors.plus(theta, -1, top.theta()));
    }

    /** Predicts likewise from any mode, given its slopes and the change in θ. */
    static double[] moved(double[] mode, double[][] slopes, double[] change) {
        double[] latent = mode.clone();
        for (int k = 0; k < change.length; k++) {
            Vectors.add(latent, Math.max(-0.5, Math.min(0.5, change[k])), slopes[k]);
        }
        return latent;
    }

    /** Returns this peak after one Newton step, if that brings its gradient nearer to zero. */
    Peak polished(Objective objective) {
        double[] distance = QuasiNewton.multiply(axes, top.gradient());
        Objective.Point next = objective.at(theta(distance), top.latent());
        boolean better = settled()
                && next.defined()
                && Vectors.largest(QuasiNewton.multiply(axes, next.gradient())) < Vectors.largest(distance);
        return better ? new Peak(next, axes, logVolume, definite, latentSlopes) : this;
    }

    /** Returns the log of the integral of the Gaussian that matches this peak, less a constant common to all peaks. */
    double logMass() {
        return top.value() + logVolume;
    }

    /** Tells whether this is a true maximum, found precisely enough. */
    boolean settled() {
        return definite && Vectors.largest(QuasiNewton.multiply(axes, top.gradient())) < SETTLED_DISTANCE;
    }
}
