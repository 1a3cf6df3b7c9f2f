package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.function.Consumer;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.joint.PreferentialSampling;
import org.catchgrid.engine.joint.SetCounts;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.FleetKeys;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;

/** A study's model of where its fleet chose to fish, which is fitted together with the catches. */
final class FleetModel {
    /** With fewer places, the fleet's own field explains the counts by itself. */
    private static final int FEWEST_PLACES = 6;

    private final List<LogbookSets> steps;
    private final FishingPlaces places;
    private final SetCounts counts;
    private final PreferentialSampling sampling;

    /** @throws InputException if there is nothing to count */
    FleetModel(Study study, UserPriors priors) {
        Arguments analysis = study.analysis();
        steps = LogbookSets.of(study);
        places = FishingPlaces.of(study.domain());
        if (steps.isEmpty()) {
            throw analysis.fault(
                    FleetKeys.PREFERENTIAL,
                    UserMessage.of("No logbook has a set on open ground. Check ")
                            .key(FleetKeys.LOGBOOKS)
                            .text(" and ")
                            .key(FleetKeys.CLOSURES, "[closures]")
                            .text("."));
        }
        if (places.graph().size() < FEWEST_PLACES) {
            throw analysis.fault(
                    FleetKeys.PREFERENTIAL,
                    "The sets are counted by cell, and the ground has fewer than " + FEWEST_PLACES
                            + " cells. Use smaller cells, or remove this.");
        }
        counts = places.counts(steps, study.records().times().labels());
        sampling = new PreferentialSampling(counts, analysis.get(FleetKeys.STRENGTHS), priors::forHyperparameter);
    }

    /** Refuses settings of the fleet that a model could not obey. */
    static void check(CatchModel model) {
        Arguments analysis = model.study().analysis();
        LogbookSets.isLogbook(model.study());
        if (!analysis.get(FleetKeys.PREFERENTIAL)) {
            return;
        }
        if (model.fields().isEmpty()
                || model.fields().stream().anyMatch(field -> field.function().equals("gp"))) {
            throw analysis.fault(
                    FleetKeys.PREFERENTIAL,
                    "The fleet must respond to a field that covers the whole ground, and the model has "
                            + (model.fields().isEmpty() ? "none" : "gp(), which is only where the sets are")
                            + ". Use matern() or car() in the formula, or remove this.");
        }
        if (model.family().scale() instanceof LevelScale.Identity) {
            throw analysis.fault(
                    FleetKeys.PREFERENTIAL,
                    "The fleet responds to the log of the density, and this family can predict less than"
                            + " zero. Choose another family, or remove this.");
        }
    }

    /** Returns what fits a model's catches together with the counts, given what its likelihoods share. */
    Method method(CatchModel model, Method plain, Consumer<JointModelBuilder> sharing) {
        return sampling.method(
                plain,
                new PlaceDensity(model, places).designs(steps, counts.size()),
                sharing,
                IntervalLevel.of(model.study().analysis())::summarise);
    }
}
