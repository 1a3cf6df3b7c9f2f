package org.catchgrid.tools.commands.stations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.catchgrid.engine.design.Criterion;
import org.catchgrid.engine.design.Gear;
import org.catchgrid.engine.design.Outlook;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.VarianceByEffort;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.model.SurveyTime;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;

/**
 * What a survey is to make precise, and the approximation of the fit from which that precision is worked out.
 *
 * @param areas the names of the areas, if they are the target
 */
record SurveyObjective(
        StationKeys.Target target,
        SurveyTime time,
        Gear gear,
        Outlook outlook,
        Criterion criterion,
        List<String> areas) {
    static SurveyObjective of(SiteOverlays overlays, SurveySites surveySites, Notes notes, Progress progress) {
        Arguments arguments = overlays.fit().arguments();
        SavedFit saved = overlays.fit().saved();
        Study study = saved.model().study();
        boolean next = arguments.find(StationKeys.YEAR).equals(Optional.of(StationKeys.Year.NEXT));
        int step = step(arguments, study.records());
        Optional<Map<String, String>> fishedAs = arguments.find(StationKeys.FISHED_AS);
        SurveyTime time = arguments.using(
                fishedAs.isPresent() ? StationKeys.FISHED_AS : CommonParameters.FIT,
                () -> saved.model().designs().atSurvey(saved.fit(), step, next, fishedAs.orElse(Map.of())));
        Gear gear =
                new Gear(haul(arguments, saved, notes), time.surveyGroup(), arguments.get(StationKeys.CATCHABILITY));
        if (time.levelFree() && Double.isInfinite(gear.catchabilitySd())) {
            throw arguments.fault(
                    StationKeys.CATCHABILITY,
                    "The model knows nothing of the level in " + time.label()
                            + ", and a survey of unknown catchability cannot tell it."
                            + " Give a standard deviation, or plan for the last year, where the fleet's records set"
                            + " the level.");
        }
        if (next && !time.changes()) {
            notes.warn("No term of the model changes after the last time step, so the next is taken to be the same."
                    + " Add the time step to the formula.");
        }
        Outlook outlook = new Outlook(saved.fit(), time.parts(), time.indexGroup(), gear, progress);
        double[] weights = IndexPlan.weights(study);
        Map<String, double[]> areas =
                areas(arguments, overlays.named(StationKeys.AREAS, StationKeys.AREA_NAME), weights, notes);
        StationKeys.Target target = arguments
                .find(StationKeys.TARGET)
                .orElse(areas.isEmpty() ? StationKeys.Target.INDEX : StationKeys.Target.AREAS);
        List<double[]> indices = areas.isEmpty() ? List.of(weights) : List.copyOf(areas.values());
        if (!indices.stream()
                .mapToDouble(own -> Vectors.dot(own, outlook.cpue()))
                .allMatch(total -> total > 0 && Double.isFinite(total))) {
            throw arguments.fault(
                    areas.isEmpty() ? CommonParameters.FIT : StationKeys.AREAS,
                    "An index of the target is not a finite number above zero, so it has no CV. Check the fit's maps.");
        }
        return new SurveyObjective(
                target,
                time,
                gear,
                outlook,
                target == StationKeys.Target.MAP
                        ? outlook.map(weights, surveySites.point())
                        : outlook.indices(indices, surveySites.point()),
                List.copyOf(areas.keySet()));
    }

    /** Returns the time step of the survey, or the one that it follows. */
    private static int step(Arguments arguments, Records records) {
        boolean year = arguments.find(StationKeys.YEAR).isPresent();
        Optional<int[]> stated = arguments
                .find(StationKeys.TIME)
                .map(period -> arguments.using(
                        StationKeys.TIME, () -> period.steps(records.times().labels())));
        if (stated.isPresent() && (year || stated.get().length > 1)) {
            throw arguments.fault(
                    StationKeys.TIME,
                    "A survey is in one time step. Give one, and leave out " + arguments.place(StationKeys.YEAR) + ".");
        }
        return stated.map(steps -> steps[0])
                .orElseGet(() -> year ? records.times().lastObserved() : records.lastWholeStep());
    }

    private static Haul haul(Arguments arguments, SavedFit saved, Notes notes) {
        Catches catches = saved.model().study().indexCatches();
        Median median = new Median();
        if (arguments.find(StationKeys.EFFORT).isPresent()
                && !takesEffort(saved.fit().family())) {
            notes.warn("In this family effort does not change how much a station tells. Say so with "
                    + arguments.place(StationKeys.NOISE) + " if a longer haul is less noisy.");
        }
        if (arguments.find(StationKeys.TRIALS).isPresent()
                && saved.model().study().analysis().find(RecordKeys.TRIALS).isEmpty()
                && Vectors.largest(catches.trials()) == 1) {
            throw arguments.fault(StationKeys.TRIALS, "The fit's records count no trials. Leave this out.");
        }
        return new Haul(
                arguments.find(StationKeys.EFFORT).orElse(median.evaluate(catches.effort())),
                catches.per(),
                arguments
                        .find(StationKeys.TRIALS)
                        .map(Integer::doubleValue)
                        .orElse(Math.rint(median.evaluate(catches.trials()))),
                median.evaluate(catches.weight()) / arguments.get(StationKeys.NOISE));
    }

    /** Tells whether effort changes how informative a station is: as an offset, or through the variance. */
    private static boolean takesEffort(Family family) {
        return family instanceof VarianceByEffort
                || family.responses(new Catches(new double[] {1}, new double[] {2}, 1)).stream()
                        .anyMatch(response -> Vectors.largest(response.offset()) > 0);
    }

    private static Map<String, double[]> areas(
            Arguments arguments, Map<String, BitSet> layer, double[] weights, Notes notes) {
        Map<String, double[]> areas = new LinkedHashMap<>();
        List<String> empty = new ArrayList<>();
        layer.forEach((name, sites) -> {
            BitSet inside = sites.get(0, weights.length);
            if (inside.isEmpty()) {
                empty.add(name);
            } else {
                areas.put(
                        name,
                        IntStream.range(0, weights.length)
                                .mapToDouble(point -> inside.get(point) ? weights[point] : 0)
                                .toArray());
            }
        });
        if (areas.isEmpty() && !layer.isEmpty()) {
            throw arguments.fault(
                    StationKeys.AREAS, "No area holds any of the fit's ground. Check the layer's coordinate system.");
        }
        if (!empty.isEmpty()) {
            notes.warn("These areas hold none of the fit's ground, and are left out: " + Names.list(empty) + ".");
        }
        return areas;
    }

    /** Names the target, as a phrase. */
    String name() {
        return switch (target) {
                    case INDEX -> "the index";
                    case AREAS -> "the areas' indices";
                    case MAP -> "the map";
                }
                + " in " + time.label();
    }
}
