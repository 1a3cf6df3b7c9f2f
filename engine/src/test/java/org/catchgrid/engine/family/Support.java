package org.catchgrid.engine.family;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/** Where a test distribution has its mass, and how to sum or integrate over it. */
enum Support {
    LINE,
    POSITIVE,
    POSITIVE_AND_ZERO,
    UNIT,
    COUNTS;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12, 0, 1);

    /** Returns the total of {@code f} at and below {@code upper}, which may be infinite except for counts. */
    double total(DoubleUnaryOperator f, double upper) {
        return switch (this) {
            case LINE ->
                integral(t -> f.applyAsDouble(Math.sinh(t)) * Math.cosh(t), -25, Math.min(25, FastMath.asinh(upper)));
            case POSITIVE ->
                integral(t -> f.applyAsDouble(Math.exp(t)) * Math.exp(t), -120, Math.min(40, Math.log(upper)));
            case POSITIVE_AND_ZERO -> f.applyAsDouble(0) + (upper > 0 ? POSITIVE.total(f, upper) : 0);
            case UNIT ->
                integral(
                        t -> f.applyAsDouble(Logistic.probability(t))
                                * Logistic.probability(t)
                                * Logistic.probability(-t),
                        -30,
                        upper < 1 ? Math.log(upper / (1 - upper)) : 30);
            case COUNTS ->
                IntStream.rangeClosed(0, (int) upper).asDoubleStream().map(f).sum();
        };
    }

    /** Panels are narrow near the origin, where the test densities have their peaks. */
    private static double integral(DoubleUnaryOperator f, double from, double to) {
        double sum = 0;
        double left = from;
        while (left < to) {
            double start = left;
            double width = Math.min(Math.abs(left) < 8 ? 0.1 : 1, to - left);
            sum += width * RULE.integrate(u -> f.applyAsDouble(start + width * u));
            left += width;
        }
        return sum;
    }
}
