package org.catchgrid.tools.commands.map;

import java.util.List;
import java.util.Locale;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.output.Version;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.domain.Region;
import org.catchgrid.tools.study.domain.Study;

/** All that the pages of one run show. */
record MapContent(PublishableFit fit, ThematicLayer thematic, LandLayer land, List<Region> regions, Notes notes) {
    /** Returns the small print under a map. */
    String credit(MapProjection projection) {
        Study study = fit.study();

        String source = fit.arguments()
                .find(MapKeys.SOURCE)
                .orElse(study.records().covariates().source())
                .strip();
        return "Source: " + source + (source.endsWith(".") ? " " : ". ")
                + "Modelled by CatchGrid " + Version.number() + " from "
                + String.format(Locale.ROOT, "%,d", study.records().size()) + " records of "
                + fit.times().observedSpan() + ". "
                + (fit.privacy().applies() ? "Ground fished by " + fit.privacy().limit() + " is masked. " : "")
                + projection.note() + " Not for navigation.";
    }
}
