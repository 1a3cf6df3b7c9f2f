package org.catchgrid.engine.method;

import org.catchgrid.engine.run.Workers;

/**
 * Finds the peak of a joint model that has many hyperparameters. BFGS alone would need about one step for each of them
 * to learn the curvature, so it is given the {@link AverageInformation}, and given it anew while the peak is still far
 * off.
 */
final class JointSearch {
    private static final int MOST_ROUNDS = 12;
    private static final int STEPS_A_ROUND = 4;
    private static final int MOST_RESTARTS = 2;

    /** Once a round gains less than this in log density, the curvature hardly changes on the rest of the way. */
    private static final double NEAR = 3;

    /** A step that promises this gain is under a hundredth of a standard deviation long. */
    private static final double LEAST_GAIN = 2e-5;

    private JointSearch() {}

    /** Climbs from a defined point. */
    static Peak climb(HyperPosterior posterior, Objective.Point start, Workers workers) {
        Objective.Point point = start;
        double[][] inverse = {};
        double gained = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && gained > NEAR; round++) {
            posterior.problem().progress().report("Finding the best fit", 0.25 * round / MOST_ROUNDS);
            inverse = roughPeak(posterior, point, workers).covariance();
            Objective.Point next = QuasiNewton.climb(posterior, point, inverse, LEAST_GAIN, STEPS_A_ROUND);
            gained = next.value() - point.value();
            point = next;
        }
        Objective.Point top = QuasiNewton.climb(posterior, point, inverse, LEAST_GAIN);
        if (posterior.problem().unwieldy()) {
            return roughPeak(posterior, top, workers);
        }
        Peak peak = Peak.at(posterior, top, workers);
        // Where the approximate curvature is far too high, the climb stops short. The measured one shows that, and
        // mends it.
        for (int again = 0; again < MOST_RESTARTS && !peak.settled(); again++) {
            peak = Peak.at(posterior, QuasiNewton.climb(posterior, peak.top(), peak.covariance(), LEAST_GAIN), workers);
        }
        return peak;
    }

    private static Peak roughPeak(HyperPosterior posterior, Objective.Point point, Workers workers) {
        return Peak.of(point, JointInformation.at(posterior, point, workers));
    }
}
