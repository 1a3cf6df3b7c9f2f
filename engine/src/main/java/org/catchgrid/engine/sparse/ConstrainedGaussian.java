package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.List;

/**
 * The Gaussian with sparse precision {@code H}, restricted to vectors that meet some constraints. {@code H} need be
 * positive definite only on those vectors, as an intrinsic field's is. A workspace: one thread owns it.
 *
 * <p>The result is exact, with no jitter. The first member of each constraint is <em>pinned</em> by adding {@code p} to
 * its diagonal, which makes the matrix {@code M} that is factorised positive definite. Each constraint is then imposed,
 * and each pin taken out again, by one rank-one change: {@code Σ = M⁻¹ - Σ g gᵀ + Σ f fᵀ}.
 */
public final class ConstrainedGaussian {
    /** Fewer vectors than this are solved faster one at a time. */
    private static final int FEWEST_IN_A_BATCH = 24;

    private final SymmetricPattern pattern;
    private final Factor factor;
    private final List<SumToZero> constraints;
    private final double[][] imposed;
    private final double[][] unpinned;

    /** The standard deviation of each constraint's sum just before it is imposed. */
    private final double[] sumSd;

    private double logDeterminant;

    public ConstrainedGaussian(SymmetricPattern pattern, Factor factor, List<SumToZero> constraints) {
        this.pattern = pattern;
        this.factor = factor;
        this.constraints = List.copyOf(constraints);
        imposed = new double[constraints.size()][];
        unpinned = new double[constraints.size()][];
        sumSd = new double[constraints.size()];
    }

    /**
     * Takes the values of {@code H}. Returns false, and is unusable, if it is not positive definite where it must be.
     */
    public boolean setPrecision(double[] values) {
        double[] pinned = constraints.isEmpty() ? values : values.clone();
        for (SumToZero constraint : constraints) {
            pinned[pinEntry(constraint)] *= 2;
        }
        if (factor.factorise(pinned).isPresent()) {
            return false;
        }
        logDeterminant = factor.logDeterminant();
        int count = constraints.size();
        double[][] solved = solveForCorrections();
        for (int c = 0; c < count; c++) {
            impose(c, solved[c]);
        }
        for (int c = 0; c < count; c++) {
            unpin(c, values[pinEntry(constraints.get(c))], solved[count + c]);
        }
        return Double.isFinite(logDeterminant);
    }

    /**
     * Returns {@code M⁻¹c} for the ones c of each constraint, and then {@code M⁻¹e} for the unit vector of each pin.
     */
    private double[][] solveForCorrections() {
        int count = constraints.size();
        double[][] right = new double[2 * count][pattern.size()];
        for (int c = 0; c < count; c++) {
            int[] members = constraints.get(c).members();
            for (int i : members) {
                right[c][i] = 1;
            }
            right[count + c][members[0]] = 1;
        }
        if (right.length >= FEWEST_IN_A_BATCH) {
            return factor.solve(right);
        }
        Arrays.setAll(right, v -> factor.solve(right[v]));
        return right;
    }

    private int pinEntry(SumToZero constraint) {
        return pattern.start(constraint.members()[0]);
    }

    /** Conditions on {@code cᵀx = 0}: {@code g = Σc / sqrt(cᵀΣc)}. */
    private void impose(int c, double[] g) {
        SumToZero constraint = constraints.get(c);
        for (int earlier = 0; earlier < c; earlier++) {
            Vectors.add(g, -constraint.sum(imposed[earlier]), imposed[earlier]);
        }
        double variance = constraint.sum(g);
        sumSd[c] = Math.sqrt(variance);
        imposed[c] = Vectors.times(1 / sumSd[c], g);
        logDeterminant += Math.log(variance / constraint.members().length);
    }

    /**
     * Takes {@code p e eᵀ} out of the precision, by the Sherman-Morrison formula: {@code f = Σe / sqrt(1/p - eᵀΣe)}.
     */
    private void unpin(int c, double pin, double[] f) {
        int index = constraints.get(c).members()[0];
        for (double[] g : imposed) {
            Vectors.add(f, -g[index], g);
        }
        for (int earlier = 0; earlier < c; earlier++) {
            Vectors.add(f, unpinned[earlier][index], unpinned[earlier]);
        }
        double slack = 1 / pin - f[index];
        unpinned[c] = Vectors.times(1 / Math.sqrt(slack), f);
        logDeterminant += Math.log(pin * slack);
    }

    /**
     * Returns {@code log det(ZᵀHZ)}, where {@code Z} is an orthonormal basis of the vectors that meet the constraints.
     */
    public double logDeterminant() {
        return logDeterminant;
    }

    /** Returns {@code Σ b}, which meets the constraints. */
    public double[] solve(double[] b) {
        return correctSolution(factor.solve(b), b);
    }

    /**
     * Returns {@code Σ b} for each of many vectors, several times as fast as one at a time if there are a few dozen. A
     * result agrees with a single one to rounding, and does not depend on the other vectors or on the threads.
     */
    public double[][] solve(double[][] right) {
        double[][] x = factor.solve(right);
        Arrays.setAll(x, v -> correctSolution(x[v], right[v]));
        return x;
    }

    private double[] correctSolution(double[] x, double[] b) {
        constrain(x);
        for (double[] f : unpinned) {
            Vectors.add(x, Vectors.dot(f, b), f);
        }
        return x;
    }

    /** Returns how many standard normal numbers {@link #colour(double[])} takes. */
    public int noiseSize() {
        return pattern.size() + unpinned.length;
    }

    /** Returns {@code B z}, where {@code B Bᵀ = Σ}: a draw with mean zero if {@code z} is standard normal. */
    public double[] colour(double[] z) {
        return correctDraw(factor.backward(z), z);
    }

    /** Returns {@code B z} for each of many vectors, on the terms of {@link #solve(double[][])}. */
    public double[][] colour(double[][] noise) {
        double[][] x = factor.backward(noise);
        Arrays.setAll(x, v -> correctDraw(x[v], noise[v]));
        return x;
    }

    private double[] correctDraw(double[] x, double[] z) {
        constrain(x);
        for (int c = 0; c < unpinned.length; c++) {
            Vectors.add(x, z[pattern.size() + c], unpinned[c]);
        }
        return x;
    }

    /** Returns {@code Bᵀ g}, which turns a gradient in x into one in the noise. */
    public double[] colourTransposed(double[] g) {
        double[] rest = g.clone();
        for (int c = imposed.length - 1; c >= 0; c--) {
            double along = Vectors.dot(imposed[c], rest) / sumSd[c];
            for (int i : constraints.get(c).members()) {
                rest[i] -= along;
            }
        }
        double[] z = Arrays.copyOf(factor.forward(rest), noiseSize());
        for (int c = 0; c < unpinned.length; c++) {
            z[pattern.size() + c] = Vectors.dot(unpinned[c], g);
        }
        return z;
    }

    private void constrain(double[] x) {
        for (int c = 0; c < imposed.length; c++) {
            Vectors.add(x, -constraints.get(c).sum(x) / sumSd[c], imposed[c]);
        }
    }

    /** Returns the values of {@code Σ} at the entries of the pattern. */
    public double[] covariance() {
        double[] values = factor.selectedInverse();
        for (int c = 0; c < imposed.length; c++) {
            double[] g = imposed[c];
            double[] f = unpinned[c];
            for (int j = 0; j < pattern.size(); j++) {
                for (int entry = pattern.start(j); entry < pattern.start(j + 1); entry++) {
                    int i = pattern.row(entry);
                    values[entry] += f[i] * f[j] - g[i] * g[j];
                }
            }
        }
        return values;
    }
}
