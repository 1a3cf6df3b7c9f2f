package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The variance that a survey is to lower: {@code tr(G Σ Gᵀ)}, where {@code Σ} depends on the stations, plus a
 * {@link NonlinearVariance}. Immutable.
 */
public final class Criterion {
    final PreSurveyGaussian preSurvey;

    /**
     * The linear combinations of the unknowns that a station observes, scaled so that their noise has variance 1. Each
     * site has {@link #span} rows.
     */
    final SparseRows readings;

    final int span;

    /** {@code G}. */
    final SparseRows target;

    /** Whether each row of {@code G} lies at one prediction point. */
    final boolean local;

    private final NonlinearVariance nonlinear;

    Criterion(
            PreSurveyGaussian preSurvey,
            SparseRows readings,
            int span,
            SparseRows target,
            boolean local,
            NonlinearVariance nonlinear) {
        this.nonlinear = nonlinear;
        this.preSurvey = preSurvey;
        this.readings = readings;
        this.span = span;
        this.target = target;
        this.local = local;
    }

    Criterion withPreSurvey(PreSurveyGaussian other) {
        return new Criterion(other, readings, span, target, local, nonlinear);
    }

    Criterion with(NonlinearVariance other) {
        return new Criterion(preSurvey, readings, span, target, local, other);
    }

    /** Returns this criterion restricted to some of its sites, which are renumbered in the given order. */
    Criterion among(int[] sites) {
        return new Criterion(preSurvey, readings.select(rowsOf(sites).toArray()), span, target, local, nonlinear);
    }

    private IntStream rowsOf(int[] sites) {
        return Arrays.stream(sites).flatMap(site -> IntStream.range(site * span, (site + 1) * span));
    }

    int sites() {
        return readings.rows() / span;
    }

    ConstrainedGaussian given(int[] stations) {
        return preSurvey.given(readings, rowsOf(stations));
    }

    /** Returns the variance that is left after stations at some sites, which may repeat. */
    public double variance(int... stations) {
        return whole(linear(given(stations)));
    }

    /** Returns a linear variance plus the {@link NonlinearVariance} that goes with it. */
    double whole(double linear) {
        return linear + nonlinear.share(linear) * nonlinear.total();
    }

    /**
     * Returns the change in {@link #whole} when the linear variance changes by a step, without rounding a small one
     * away.
     */
    double change(double linear, double step) {
        return step + (nonlinear.share(linear + step) - nonlinear.share(linear)) * nonlinear.total();
    }

    double linear(ConstrainedGaussian gaussian) {
        return Vectors.sum(terms(gaussian));
    }

    /** Returns each index's own variance after some stations. Their mean is {@link #variance}. */
    public double[] each(int... stations) {
        double[] terms = terms(given(stations));
        return Vectors.times(
                target.rows(), Vectors.plus(terms, nonlinear.share(Vectors.sum(terms)), nonlinear.terms()));
    }

    private double[] terms(ConstrainedGaussian gaussian) {
        return local ? preSurvey.variances(target, gaussian) : variances(target, gaussian);
    }

    /** Returns the variance of each row's linear combination of the unknowns. Each costs one solve. */
    static double[] variances(SparseRows rows, ConstrainedGaussian gaussian) {
        return IntStream.range(0, rows.rows())
                .mapToDouble(row -> rows.dot(row, gaussian.solve(dense(rows, row))))
                .toArray();
    }

    /** Returns about how many operations {@link #variance} takes. */
    double operations() {
        CholeskyPlan plan = preSurvey.plan();
        double solves = 2.0 * preSurvey.curvature().constraints().size() + (local ? 0 : target.rows());
        return (local ? 3 : 1) * plan.operations()
                + (100 + 20 * solves) * (double) plan.entries()
                + (local ? 1000.0 : 10.0) * target.start(target.rows());
    }

    static double[] dense(SparseRows rows, int row) {
        double[] vector = new double[rows.columns()];
        rows.addRowTo(row, 1, vector);
        return vector;
    }
}
