package org.catchgrid.tools.commands.stations;

import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;

/** Everything that a plan is made from. */
record SurveyInputs(
        PublishableFit fit, SurveySites surveySites, StationConstraints constraints, SurveyObjective objective) {
    Arguments arguments() {
        return fit.arguments();
    }

    Study study() {
        return fit.study();
    }

    boolean random() {
        return arguments().get(StationKeys.DESIGN) == StationKeys.Design.RANDOM;
    }

    /** Masks values at the prediction points where too few vessels have fished. */
    double[] masked(double[] atPoints) {
        return fit.privacy().maskPrediction(atPoints, objective.time().step());
    }
}
