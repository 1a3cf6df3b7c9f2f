package org.catchgrid.tools.commands.stations;

import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Parameter;

/** Raises the warnings about a survey plan. */
final class PlanWarnings {
    /** The CV before the survey may differ from that of the fit's draws by this factor without a warning. */
    private static final double TOLERATED = 1.25;

    /**
     * A warning is given if less than this share of a plan's gain would be left were the survey's catchability unknown.
     */
    private static final double SAFE_SHARE = 0.25;

    private PlanWarnings() {}

    /** Warns if the CV before the survey is far from that of the fit's own draws. */
    static void checkApproximation(SurveyCategories.Member member, Notes notes) {
        SurveyObjective objective = member.objective();
        if (!objective.time().next() && objective.target() == StationKeys.Target.INDEX) {
            double own = Math.sqrt(member.before());
            new FitIndices(member.fit().arguments().get(CommonParameters.FIT), notes)
                    .seLog(Indices.MEAN, objective.time().step()).stream()
                            .filter(drawn -> Math.max(drawn / own, own / drawn) > TOLERATED)
                            .forEach(drawn ->
                                    notes.warn("The plan rests on an approximation that gives the index a CV of "
                                            + StationTables.cv(own * own)
                                            + " before the survey, and the fit's draws give "
                                            + StationTables.cv(drawn * drawn)
                                            + ". Use the CVs to compare designs, and not as promises."));
        }
    }

    static void raise(SurveyInputs survey, SurveyPlan plan, DesignComparison comparison, Notes notes) {
        Arguments arguments = survey.arguments();
        if (arguments.given(StationKeys.CATCHABILITY).isEmpty()
                && comparison.uncalibrated().stream()
                        .anyMatch(variance -> comparison.before() - variance
                                < SAFE_SHARE * (comparison.before() - comparison.after()))) {
            notes.warn("Most of the gain comes from taking the survey's catchability as known, and the stations are"
                    + " placed for that. If its gear or vessel is new, set "
                    + arguments.place(StationKeys.CATCHABILITY) + " to unknown, or to a standard deviation.");
        }
        int spares = plan.listed().size() - plan.chosen().length;
        if (spares < SurveyPlan.spares(arguments, plan.chosen().length)) {
            notes.remark("There is room for only " + spares + " spare stations.");
        }
        barred(survey, StationKeys.FIXED, survey.surveySites().fixed(), notes);
        barred(survey, StationKeys.SCORE, survey.surveySites().scored(), notes);
    }

    private static void barred(SurveyInputs survey, Parameter<?> key, int[] sites, Notes notes) {
        String barred = survey.surveySites()
                .numbers(sites, site -> !survey.constraints().permitted().get(site));
        if (!barred.isEmpty()) {
            notes.warn(key.label() + " on ground that is barred to new ones are counted all the same: " + barred
                    + ". Check that they may be fished.");
        }
    }
}
