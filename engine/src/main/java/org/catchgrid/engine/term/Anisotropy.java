package org.catchgrid.engine.term;

import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Truncated;

/**
 * A stretch of the plane that keeps areas: the tensor {@code H = exp([plus cross; cross -plus])}. Both numbers are zero
 * for no stretch. They vary smoothly there, whereas an angle would be undefined.
 *
 * @param plus above zero for a longer range from east to west than from north to south
 * @param cross above zero for a longer range from south-west to north-east than across that
 */
public record Anisotropy(double plus, double cross) {
    /** Wide enough for one axis to be 50 times the other. */
    private static final Range RANGE = new Range(-4, 4);

    /** Below this size, series replace ratios that would divide zero by zero. */
    private static final double SMALL = 1e-3;

    /** Returns the two hyperparameters, with a suffix after their names. */
    public static List<Hyperparameter> hyperparameters(String suffix) {
        return Stream.of("anisotropy_plus", "anisotropy_cross")
                .map(name -> new Hyperparameter(name + suffix, RANGE, new Truncated(Normal.STANDARD, RANGE), 0, 0))
                .toList();
    }

    /**
     * Tells whether a hyperparameter is one of the two, and its value is within a hundredth of the end of its range.
     */
    public static boolean atLimit(String name, double value) {
        return hyperparameters("").stream().anyMatch(own -> name.startsWith(own.name()))
                && Math.abs(value) > 0.99 * RANGE.upper();
    }

    private double size() {
        return Math.hypot(plus, cross);
    }

    /**
     * Returns the longest range divided by the geometric mean range. For the shortest range that ratio is the
     * reciprocal.
     */
    public double stretch() {
        return Math.exp(size() / 2);
    }

    /** Returns the direction of the longest range, in degrees clockwise from north, from 0 to 180. */
    public double bearing() {
        return 90 - Math.toDegrees(Math.atan2(cross, plus)) / 2;
    }

    private double sinhRatio() {
        double m = size();
        return m < SMALL ? 1 + m * m / 6 : Math.sinh(m) / m;
    }

    /** Returns {@code H} as multiples of the three tensors of {@link FiniteElements}. */
    double[] tensor() {
        return new double[] {Math.cosh(size()), sinhRatio() * plus, sinhRatio() * cross};
    }

    /** Returns the derivative of {@link #tensor} with respect to {@code plus} (0) or {@code cross} (1). */
    double[] tensorSlope(int which) {
        double m = size();
        double own = which == 0 ? plus : cross;
        double bend = m < SMALL ? 1.0 / 3 + m * m / 30 : (Math.cosh(m) - sinhRatio()) / (m * m);
        double[] slope = {sinhRatio() * own, bend * own * plus, bend * own * cross};
        slope[1 + which] += sinhRatio();
        return slope;
    }
}
