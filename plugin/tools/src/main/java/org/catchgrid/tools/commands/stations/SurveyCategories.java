package org.catchgrid.tools.commands.stations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.catchgrid.engine.design.Allocation;
import org.catchgrid.engine.design.Criterion;
import org.catchgrid.engine.design.Outlook;
import org.catchgrid.engine.design.Rules;
import org.catchgrid.engine.design.WeightedCriteria;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.results.saved.ChosenFits;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Sites;

/** The species or classes that one survey is to serve. An ordinary fit counts as one. */
record SurveyCategories(List<SurveyCategories.Member> all) {
    /** One category, and how much its variance counts. */
    record Member(PublishableFit fit, double weight, SurveyObjective objective) {
        /** Returns the variance of its target with no survey; infinite if the fit says nothing of that time's level. */
        double before() {
            return objective.time().levelFree()
                    ? Double.POSITIVE_INFINITY
                    : objective.criterion().variance();
        }
    }

    /** Takes the sites' longitudes and latitudes. */
    static SurveyCategories of(
            ChosenFits fits, Map<String, Double> weights, SurveySites surveySites, Sites degrees, Progress progress) {
        List<Member> all = fits.map(progress, (fit, notes, share) -> {
            Member member = new Member(
                    fit,
                    weights.getOrDefault(fit.category().name(), 1.0),
                    SurveyObjective.of(new SiteOverlays(fit, degrees, notes), surveySites, notes, share));
            PlanWarnings.checkApproximation(member, notes);
            return member;
        });
        if (all.stream()
                        .map(member -> member.objective().time().label())
                        .distinct()
                        .count()
                > 1) {
            throw fits.first()
                    .arguments()
                    .fault(
                            ChosenFits.CATEGORIES,
                            "The categories' records end at different times, so the survey has no one year: "
                                    + Names.list(all.stream()
                                            .map(member -> member.fit()
                                                    .category()
                                                    .title(member.objective()
                                                            .time()
                                                            .label()))
                                            .toList())
                                    + ". Choose categories that end together.");
        }
        return new SurveyCategories(all);
    }

    /**
     * Returns the weights that were given, by the categories' own names.
     *
     * @throws InputException if one is of no chosen category, or all are zero
     */
    static Map<String, Double> weights(Arguments arguments) {
        List<CategoryFolders.Entry> chosen = ChosenFits.chosen(arguments);
        Map<String, Double> weights = new HashMap<>();
        arguments.find(StationKeys.WEIGHTS).orElse(Map.of()).forEach((typed, weight) -> {
            String name = arguments
                    .using(StationKeys.WEIGHTS, () -> ChosenFits.named(chosen, typed))
                    .name();
            if (weights.put(name, weight) != null) {
                throw arguments.fault(StationKeys.WEIGHTS, name + " has two weights. Keep one.");
            }
        });
        if (!chosen.isEmpty() && chosen.stream().allMatch(entry -> weights.getOrDefault(entry.name(), 1.0) == 0)) {
            throw arguments.fault(
                    StationKeys.WEIGHTS, "Every weight is zero, so the survey has no aim. Give one above zero.");
        }
        return weights;
    }

    /** Returns the first one's objective. Its target, areas and year are those of all. */
    SurveyObjective common() {
        return all.get(0).objective();
    }

    /** Tells whether the plan was made from a fit of several categories, even if only one was chosen. */
    boolean named() {
        return all.get(0).fit().category().amongOthers();
    }

    /** Names the target, as a phrase. */
    String target() {
        String whose = all.size() > 1
                ? "mean of " + all.size() + " categories"
                : all.get(0).fit().category().shown();
        return common().name() + (whose.isEmpty() ? "" : " (" + whose + ")");
    }

    boolean converged() {
        return all.stream().allMatch(member -> member.fit().converged());
    }

    /** Tells whether a category that counts has a fit that says nothing of the level at the survey's time. */
    boolean levelFree() {
        return all.stream()
                .anyMatch(member ->
                        member.weight() > 0 && member.objective().time().levelFree());
    }

    WeightedCriteria criteria() {
        return weighted(SurveyObjective::criterion);
    }

    /** Returns the criteria as they would be if nothing were known of the survey's catchability. */
    WeightedCriteria uncalibrated() {
        return weighted(own -> own.outlook().uncalibrated(own.criterion()));
    }

    private WeightedCriteria weighted(Function<SurveyObjective, Criterion> criterion) {
        return new WeightedCriteria(
                all.stream().map(Member::objective).map(criterion).toList(),
                all.stream().mapToDouble(Member::weight).toArray());
    }

    /** Returns the expected CPUE of all the categories together, at each prediction point. */
    double[] cpue() {
        return all.stream()
                .map(member -> member.objective().outlook().cpue())
                .reduce((a, b) -> Vectors.plus(a, 1, b))
                .orElseThrow();
    }

    /** Returns the weighted mean of the variances of the prediction at each point, after some stations. */
    double[] variances(int[] stations) {
        return mean(member ->
                member.objective().outlook().variances(member.objective().criterion(), stations));
    }

    /**
     * Pools a standard deviation of CPUE over the categories, as {@code sqrt(Σ w (sd / mean)² / Σ w)}. Neyman's
     * allocation for that minimises the weighted mean of their squared CVs. A single category's is left in its own
     * unit.
     */
    double[] pooled(Function<Outlook, double[]> sd) {
        if (all.size() == 1) {
            return sd.apply(common().outlook());
        }
        return Arrays.stream(mean(member -> {
                    Outlook outlook = member.objective().outlook();
                    double[] km2 = member.fit().study().domain().ground().km2();
                    double level = Vectors.dot(km2, outlook.cpue()) / Vectors.sum(km2);
                    return Arrays.stream(sd.apply(outlook))
                            .map(own -> Math.pow(own / level, 2))
                            .toArray();
                }))
                .map(Math::sqrt)
                .toArray();
    }

    /** Returns the {@link #pooled} standard deviation of a station's CPUE in each stratum. */
    double[] strataSd(Rules rules) {
        return pooled(outlook -> Allocation.sd(rules, outlook));
    }

    private double[] mean(Function<Member, double[]> values) {
        double total = all.stream().mapToDouble(Member::weight).sum();
        return all.stream()
                .map(member -> Vectors.times(member.weight() / total, values.apply(member)))
                .reduce((a, b) -> Vectors.plus(a, 1, b))
                .orElseThrow();
    }

    /** Masks values at the prediction points where too few vessels have fished for any of the categories. */
    double[] masked(double[] atPoints) {
        double[] masked = atPoints;
        for (Member member : all) {
            masked = member.fit()
                    .privacy()
                    .maskPrediction(masked, member.objective().time().step());
        }
        return masked;
    }
}
