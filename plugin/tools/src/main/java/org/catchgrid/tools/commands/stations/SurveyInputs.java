package org.catchgrid.tools.commands.stations;

import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;

/** Everything that a plan is made from. */
record SurveyInputs(
        PublishableFit fit, SurveySites surveySites, StationConstraints constraints, SurveyCategories categories) {
    /** Returns the objective whose target, areas and year all the categories share. */
    SurveyObjective objective() {
        return categories.common();
    }

    Arguments arguments() {
        return fit.arguments();
    }

    Study study() {
        return fit.study();
    }

    boolean random() {
        return arguments().get(StationKeys.DESIGN) == StationKeys.Design.RANDOM;
    }
}
