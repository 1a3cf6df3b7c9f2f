package org.catchgrid.engine.family;

import static org.apache.commons.math3.special.Gamma.regularizedGammaP;

import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Normal;

/**
 * Sums over the number {@code j} of gammas in a Tweedie variable: the series of Dunn and Smyth (2005).
 *
 * <p>The terms form a smooth bell in {@code j}. Where it is wide, every k-th term times k gives the same sum to
 * rounding, as the trapezium rule does, so a density never takes more than about 100 terms.
 */
final class TweedieSeries {
    /** The log of a term that is lost to rounding beside 1. */
    private static final double NEGLIGIBLE = -38;

    /** The fewest terms taken within one standard deviation of the bell; the error is then below exp(-50). */
    private static final double TERMS_PER_SD = 2.5;

    /** Above this many events the saddlepoint approximation, whose error is about 1 / events, is as good. */
    private static final double MANY = 1e13;

    /** Up to this shape, the power of the events in {@link #byRatios} cannot overflow. */
    private static final double STEEPEST = 50;

    private static final double NEGLIGIBLE_TERM = StrictMath.exp(NEGLIGIBLE);

    private final double shape;

    /** The factors of the terms that are the same for all records, cached. */
    private final MemoisedFunction factors = new MemoisedFunction(this::factor);

    private final MemoisedFunction ratios = new MemoisedFunction(this::ratio);

    /** Takes the shape of each gamma. */
    TweedieSeries(double shape) {
        this.shape = shape;
    }

    /** Returns {@code log(y f(y))} at the mean {@code y} of a variable with the given mean number of events. */
    double logDensityAtMean(double events) {
        if (!(events < MANY)) {
            return Stirling.logPeak(events * shape) - 0.5 * Elementary.log1p(shape);
        }
        double below = Math.max(1, Math.floor(events));
        double stride = stride(events);
        if (stride == 1 && shape <= STEEPEST) {
            return logTerm(below, events) + Math.log(byRatios(below, events));
        }
        double start = logTerm(below, events) >= logTerm(below + 1, events) ? below : below + 1;
        double peak = logTerm(start, events);
        double sum = 1 + side(start, stride, events, peak) + side(start, -stride, events, peak);
        return peak + Math.log(stride * sum);
    }

    /** Returns the probability of a sum at or below {@code x}, in units of the gammas' scale. */
    double cdf(double events, double x) {
        double sum = Elementary.exp(-events);
        if (x == 0) {
            return sum;
        }
        if (!(events < MANY)) {
            return regularizedGammaP(events * shape / (1 + shape), x / (1 + shape));
        }
        // The Poisson has less than 1e-17 outside these limits.
        double first = Math.max(1, Math.floor(events - 9 * Math.sqrt(events)));
        double last = events + 9 * Math.sqrt(events) + 25;
        double stride = stride(events);
        for (double j = first; j <= last; j += stride) {
            double poisson = Elementary.exp(Stirling.logPeak(j) - halfDeviance(j, events)) / j;
            sum += stride * poisson * regularizedGammaP(j * shape, x);
        }
        return Math.min(1, sum);
    }

    private double stride(double events) {
        return Math.max(1, Math.floor(Math.sqrt(events / (1 + shape)) / TERMS_PER_SD));
    }

    /** Adds the terms on one side of the start, relative to the peak. They are log-concave, so none rises again. */
    private double side(double start, double stride, double events, double peak) {
        double sum = 0;
        for (double j = start + stride; j >= 1; j += stride) {
            double relative = logTerm(j, events) - peak;
            if (!(relative > NEGLIGIBLE)) {
                break;
            }
            sum += Elementary.exp(relative);
        }
        return sum;
    }

    /** Returns the log of: the Poisson probability of {@code j}, times {@code y}, times the density of j gammas. */
    private double logTerm(double j, double events) {
        return factors.at(j) - (1 + shape) * halfDeviance(j, events);
    }

    /**
     * Returns the sum of all the terms, divided by one that is near the peak. Each term comes from its neighbour by one
     * multiplication.
     */
    private double byRatios(double start, double events) {
        double power = Elementary.exp((1 + shape) * Math.log(events));
        double sum = 1;
        double term = 1;
        for (double j = start; term > NEGLIGIBLE_TERM; j++) {
            term *= power * ratios.at(j);
            sum += term;
        }
        term = 1;
        for (double j = start - 1; j >= 1 && term > NEGLIGIBLE_TERM; j--) {
            term /= power * ratios.at(j);
            sum += term;
        }
        return sum;
    }

    /** Returns term {@code j + 1} divided by term {@code j}, without its factor {@code events^(1 + shape)}. */
    private double ratio(double j) {
        double rise = Math.log(j + 1) + j * Elementary.log1p(1 / j) - 1;
        return Elementary.exp(factors.at(j + 1) - factors.at(j) - (1 + shape) * rise);
    }

    private double factor(double j) {
        return 0.5 * Math.log(shape)
                - 2 * Normal.LOG_ROOT_TWO_PI
                - Stirling.remainder(j)
                - Stirling.remainder(j * shape);
    }

    private static double halfDeviance(double j, double events) {
        return j * Elementary.log1p((j - events) / events) - (j - events);
    }
}
