package org.catchgrid.tools.commands.stations;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.catchgrid.engine.design.Curve;
import org.catchgrid.engine.design.Rules;
import org.catchgrid.engine.design.Sampler;
import org.catchgrid.engine.design.WeightedCriteria;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.study.declare.CommonParameters;

/**
 * A plan's precision, compared with that of other designs. Every figure is a variance.
 *
 * @param before with no survey; infinite if the fit says nothing of that time's level
 * @param uncalibrated after the plan if the survey's catchability were unknown, if that case applies
 * @param scored after the user's own stations
 * @param curves by the design's name, the plan's own first
 */
record DesignComparison(
        double before, double after, OptionalDouble uncalibrated, OptionalDouble scored, Map<String, Curve> curves) {
    /** If the user gave no strata, the stratified design makes compact ones of about this many stations each. */
    private static final int STATIONS_TO_A_STRATUM = 3;

    static DesignComparison of(SurveyInputs survey, SurveyPlan plan, Workers workers, Progress progress) {
        SurveyCategories categories = survey.categories();
        WeightedCriteria criteria = categories.criteria();
        Rules rules = survey.constraints().rules();
        int count = plan.chosen().length;
        Map<String, Sampler> rivals = new LinkedHashMap<>();
        if (rules.open().length > 0) {
            rivals.put("Random", Sampler.simple(rules));
            boolean strata = !survey.constraints().strata().isEmpty();
            rivals.put(
                    "Stratified random",
                    strata
                            ? Sampler.stratified(rules)
                            : Sampler.compact(rules, Math.max(2, count / STATIONS_TO_A_STRATUM)));
            if (strata) {
                rivals.put("Stratified, by Neyman", Sampler.neyman(rules, categories.strataSd(rules)));
            }
        }
        Map<String, Curve> curves = new LinkedHashMap<>();
        curves.put(survey.random() ? "Balanced random" : "Planned", plan.curve());
        Seed seed = new Seed(survey.arguments().get(CommonParameters.SEED)).child(3);
        rivals.forEach((name, sampler) -> {
            progress.report("Trying random designs", (curves.size() - 1.0) / rivals.size());
            curves.put(name, Curve.of(criteria, sampler, SurveyPlan.counts(count, rules), seed, workers, progress));
        });
        boolean free = categories.levelFree();
        int[] scored = survey.surveySites().scored();
        return new DesignComparison(
                free ? Double.POSITIVE_INFINITY : criteria.variance(),
                criteria.variance(plan.chosen()),
                free || Double.isInfinite(survey.objective().gear().catchabilitySd())
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(categories.uncalibrated().variance(plan.chosen())),
                scored.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(criteria.variance(scored)),
                curves);
    }
}
