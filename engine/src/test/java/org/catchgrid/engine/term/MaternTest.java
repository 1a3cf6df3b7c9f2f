package org.catchgrid.engine.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.catchgrid.engine.Meshes;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.Factor;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;

class MaternTest {
    private static final int SIDE = 121;

    /**
     * {@code sqrt(8) K₁(sqrt(8))} and {@code sqrt(2) K₁(sqrt(2))}: the Matérn correlation at the range, and at half of
     * it.
     */
    private static final double AT_RANGE = 0.13967;

    private static final double AT_HALF_RANGE = 0.44434;

    /** Returns the covariance of one vertex with any other, given as x and y. */
    private static DoubleBinaryOperator covarianceWith(int x, int y, FiniteElements mesh, double... values) {
        Term field = new Matern(
                mesh,
                Hyperparameter.sd("matern", 1),
                Hyperparameter.range("range", 1),
                values.length > 2 ? Anisotropy.hyperparameters("") : List.of());
        Factor factor = new CholeskyPlan(field.pattern()).newFactor();
        assertThat(factor.factorise(field.precision(values).values())).isEmpty();
        double[] column = factor.solve(Vectors.unit(field.size(), y * SIDE + x));
        return (east, north) -> column[(int) (north * SIDE + east)];
    }

    @Test
    void hasTheMaternCovarianceAwayFromTheEdge() {
        DoubleBinaryOperator covariance = covarianceWith(60, 60, Meshes.square(SIDE, (x, y) -> 1), 2, 30);

        assertThat(covariance.applyAsDouble(60, 60)).isCloseTo(4, withinPercentage(2));
        assertThat(covariance.applyAsDouble(60, 75)).isCloseTo(4 * AT_HALF_RANGE, withinPercentage(1));
        assertThat(covariance.applyAsDouble(60 + 18, 60 + 24)).isCloseTo(4 * AT_RANGE, withinPercentage(1));
    }

    @Test
    void anisotropyStretchesTheRangeAlongItsBearing() {
        // The major axis runs 4 east for 3 north, and the ranges are 30 and 15.
        double twice = 2 * Math.atan2(3, 4);
        Anisotropy stretch = new Anisotropy(Math.log(2) * Math.cos(twice), Math.log(2) * Math.sin(twice));
        DoubleBinaryOperator covariance = covarianceWith(
                60, 60, Meshes.square(SIDE, (x, y) -> 1), 1, Math.sqrt(450), stretch.plus(), stretch.cross());

        assertThat(stretch.bearing()).isCloseTo(Math.toDegrees(Math.atan2(4, 3)), within(1e-9));
        assertThat(stretch.stretch()).isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(covariance.applyAsDouble(60 + 24, 60 + 18)).isCloseTo(AT_RANGE, withinPercentage(3));
        assertThat(covariance.applyAsDouble(60 - 9, 60 + 12)).isCloseTo(AT_RANGE, withinPercentage(3));
    }
}
