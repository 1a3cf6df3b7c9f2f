package org.catchgrid.tools.results.diagnose;

import org.catchgrid.engine.diagnose.Departures;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.domain.Study;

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
    /**
     * A drift by less than this factor over the whole period, or regions that differ by less, can hardly move the
     * index.
     */
    private static final double SLIGHT = Math.log(1.25);

    public boolean driftsInTime() {
        return inTime.trend().p() < sure;
    }

    public boolean variesInSpace() {
        return inSpace.heterogeneity().p() < sure;
    }

    void warnOfDrift(Notes notes) {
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

    void warnOfRegions(Study study, Notes notes) {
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
