package org.catchgrid.tools.commands.stations;

import java.util.List;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.output.Version;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Kind;

/**
 * What {@code summary.json} holds. A CV that does not apply is left out.
 *
 * @param secondsChoosing the time from having read the fit to having the ranked stations, their spares and their curve
 */
record PlanSummary(
        String time,
        String target,
        int candidates,
        int stations,
        double cvBefore,
        double cvAfter,
        double cvUncalibrated,
        double cvScored,
        boolean converged,
        List<String> warnings,
        int seed,
        String version,
        double secondsChoosing) {
    static PlanSummary of(
            SurveyInputs survey, SurveyPlan plan, DesignComparison comparison, Notes notes, double seconds) {
        return new PlanSummary(
                survey.objective().time().label(),
                Kind.word(survey.objective().target()),
                survey.constraints().rules().open().length,
                plan.chosen().length,
                Math.sqrt(comparison.before()),
                Math.sqrt(comparison.after()),
                Math.sqrt(comparison.uncalibrated().orElse(Double.NaN)),
                Math.sqrt(comparison.scored().orElse(Double.NaN)),
                survey.categories().converged(),
                notes.warnings(),
                survey.arguments().get(CommonParameters.SEED),
                Version.number(),
                Numbers.round(seconds, 3));
    }
}
