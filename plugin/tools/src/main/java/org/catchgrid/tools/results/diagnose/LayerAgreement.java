package org.catchgrid.tools.results.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.diagnose.Departures;
import org.catchgrid.engine.diagnose.RecordScores;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.RecordLayers;

/**
 * Whether one layer of records tells the same story as the others, in one part of the family. The two are compared only
 * in the time steps, and in the regions, that both have fished.
 *
 * @param quantity what the part's predictor is the log of
 * @param worstRegion describes the region in which the layer is furthest from the others; empty if they share none
 * @param sure the p-value below which a test fails
 */
public record LayerAgreement(
        String layer, String quantity, Departures inTime, Departures inSpace, String worstRegion, double sure) {
    /** The chance that any of a fit's tests fails when its layers agree. It is divided among them. */
    private static final double FALSE_ALARMS = 0.01;

    /**
     * A drift by less than this factor over the whole period, or regions that differ by less, can hardly move the
     * index.
     */
    private static final double SLIGHT = Math.log(1.25);

    /**
     * Compares each layer with the rest. Of two layers only the second is, since the first would be its mirror image.
     */
    static List<LayerAgreement> of(CatchModel model, Fit fit, Seed seed, Workers workers) {
        Study study = model.study();
        RecordLayers layers = study.layers();
        int count = layers.names().size();
        if (count == 1 || Families.name(study).has(FamilyName.Trait.TAKES_NEGATIVES)) {
            return List.of();
        }
        int from = count == 2 ? 1 : 0;
        List<Part> parts = fit.ownModels() < fit.models().size()
                ? List.of(fit.partOf(fit.ownModels()))
                : fit.family().parts();
        double sure = FALSE_ALARMS / (2 * (count - from) * parts.size());
        int[] timeOf = study.records().timeOfRecord();
        CheckRegions regions = CheckRegions.of(study, timeOf.length);
        List<LayerAgreement> all = new ArrayList<>();
        for (Part part : parts) {
            List<RecordScores> scores = IntStream.range(0, fit.models().size())
                    .filter(m -> m == fit.modelOf(part) || m >= fit.ownModels())
                    .mapToObj(m -> RecordScores.of(
                            fit.models().get(m), fit.posteriors().get(m), part, seed.child(m), workers))
                    .toList();
            IntStream.range(from, count).forEach(layer -> {
                IntPredicate own = record -> layers.ofRecord()[record] == layer;
                Departures inSpace = Departures.of(scores, own, regions.ofRecord(), regions.count());
                all.add(new LayerAgreement(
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
        return all;
    }

    private static String quantity(FamilyName family, Part part) {
        return switch (part) {
            case MAIN ->
                family.predictsChance()
                        ? "odds"
                        : family.hasBinomialPart() || family.has(FamilyName.Trait.POISSON_LINK)
                                ? "size of catch"
                                : "catch rate";
            case PRESENCE -> family.has(FamilyName.Trait.POISSON_LINK) ? "rate of encounters" : "odds of a catch";
            case ZERO -> "odds of a zero";
        };
    }

    public boolean driftsInTime() {
        return inTime.trend().p() < sure;
    }

    public boolean variesInSpace() {
        return inSpace.heterogeneity().p() < sure;
    }

    /**
     * Warns of each test that fails, for the layer that fails it most surely. One layer that is out makes the rest seem
     * out the other way.
     */
    static void warn(List<LayerAgreement> all, Study study, Notes notes) {
        for (List<LayerAgreement> ofPart : all.stream()
                .collect(Collectors.groupingBy(LayerAgreement::quantity, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            ofPart.stream()
                    .filter(LayerAgreement::driftsInTime)
                    .min(Comparator.comparingDouble(own -> own.inTime.trend().p()))
                    .ifPresent(own -> own.warnOfDrift(notes));
            ofPart.stream()
                    .filter(LayerAgreement::variesInSpace)
                    .min(Comparator.comparingDouble(
                            own -> own.inSpace.heterogeneity().p()))
                    .ifPresent(own -> own.warnOfRegions(study, notes));
        }
    }

    private void warnOfDrift(Notes notes) {
        double change = inTime.trend().change();
        notes.warn(
                Math.abs(change) < SLIGHT ? Notes.Grade.MINOR : Notes.Grade.CAUTION,
                "The layers disagree on the trend. Against the others, the " + quantity + " in '" + layer + "' "
                        + (change > 0 ? "rose" : "fell")
                        + " by a factor of about " + Numbers.format(Math.exp(Math.abs(change)), 2)
                        + " over the time steps that they share,"
                        + " so the index is a compromise. A layer's catchability has probably changed, or"
                        + " it sees another part of the stock."
                        + " Fit the layers apart, and leave out the one that you trust less, or give it a"
                        + " trend of its own.");
    }

    private void warnOfRegions(Study study, Notes notes) {
        double sd = inSpace.heterogeneity().sd();
        UserMessage finding = UserMessage.of("The layers disagree on the map. Against the others, the " + quantity
                + " in '" + layer + "' differs between regions by a typical factor of "
                + Numbers.format(Math.exp(sd), 2) + ", most surely in " + worstRegion + ". ");
        FurtherSource source = FurtherSource.all(study.analysis()).get(layer);
        notes.warn(
                sd < SLIGHT ? Notes.Grade.MINOR : Notes.Grade.CAUTION,
                source != null && source.hasField()
                        ? finding.text("Its own field does not take that up. Try a finer mesh or smaller cells,"
                                + " or leave the layer out.")
                        : finding.text("To let catchability vary in space, ")
                                .set(FurtherSource.FIELD, "true")
                                .text(source == null ? " for the further layers." : " for that layer."));
    }
}
