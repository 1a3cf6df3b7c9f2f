package org.catchgrid.tools.results.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.diagnose.Departures;
import org.catchgrid.engine.diagnose.RecordScores;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.RecordLayers;

/**
 * How each layer of records is fitted, and whether the layers agree. Both lists are empty if there is one layer.
 *
 * @param expected for each of the fit's models, the posterior mean of each row's expectation
 * @param agreements of each layer with the rest. Of two layers only the second has one, since the first's would be its
 *     mirror image
 */
public record LayerChecks(List<double[]> expected, List<LayerAgreement> agreements) {
    /** The chance that any of a fit's tests fails when its layers agree. It is divided among them. */
    private static final double FALSE_ALARMS = 0.01;

    static LayerChecks of(Study study, Fit fit, Seed seed, Workers workers) {
        RecordLayers layers = study.layers();
        int count = layers.names().size();
        if (count == 1) {
            return new LayerChecks(List.of(), List.of());
        }
        int from = count == 2 ? 1 : 0;
        List<Part> parts = fit.ownModels() < fit.models().size()
                ? List.of(fit.partOf(fit.ownModels()))
                : fit.family().parts();
        double sure = FALSE_ALARMS / (2 * (count - from) * parts.size());
        int[] timeOf = study.records().timeOfRecord();
        CheckRegions regions = CheckRegions.of(study, timeOf.length);
        double[][] expected = new double[fit.models().size()][];
        List<LayerAgreement> agreements = new ArrayList<>();
        for (Part part : parts) {
            List<RecordScores> scores = new ArrayList<>();
            IntStream.range(0, expected.length)
                    .filter(m -> m == fit.modelOf(part) || m >= fit.ownModels())
                    .forEach(m -> {
                        RecordScores own = RecordScores.of(
                                fit.models().get(m), fit.posteriors().get(m), part, seed.child(m), workers);
                        scores.add(own);
                        expected[m] = own.expected();
                    });
            IntStream.range(from, count).forEach(layer -> {
                IntPredicate own = record -> layers.ofRecord()[record] == layer;
                Departures inSpace = Departures.of(scores, own, regions.ofRecord(), regions.count());
                agreements.add(new LayerAgreement(
                        layers.names().get(layer),
                        quantity(Families.name(study), part),
                        Departures.of(
                                scores, own, timeOf, study.records().times().size()),
                        inSpace,
                        inSpace.furthest()
                                .map(region -> regions.describe(region, study))
                                .orElse(""),
                        sure));
            });
        }
        // The sizes of the departures are told as factors, which they are not on a plain scale.
        return new LayerChecks(
                List.of(expected), Families.name(study).has(FamilyName.Trait.TAKES_NEGATIVES) ? List.of() : agreements);
    }

    private static String quantity(FamilyName family, Part part) {
        boolean groups = family.has(FamilyName.Trait.POISSON_LINK);
        boolean ofPositives = groups || family.hasBinomialPart() || family.has(FamilyName.Trait.HURDLE);
        return switch (part) {
            case MAIN -> family.predictsChance() ? "odds" : ofPositives ? "size of catch" : "catch rate";
            case PRESENCE -> groups ? "rate of encounters" : "odds of a catch";
            case ZERO -> "odds of a zero";
        };
    }

    /**
     * Warns of each test that fails, for the layer that fails it most surely. One layer that is out makes the rest seem
     * out the other way.
     */
    void warn(Study study, Notes notes) {
        agreements.stream()
                .filter(LayerAgreement::driftsInTime)
                .min(Comparator.comparingDouble(own -> own.inTime().trend().p()))
                .ifPresent(own -> own.warnOfDrift(notes));
        agreements.stream()
                .filter(LayerAgreement::variesInSpace)
                .min(Comparator.comparingDouble(
                        own -> own.inSpace().heterogeneity().p()))
                .ifPresent(own -> own.warnOfRegions(study, notes));
    }
}
