package org.catchgrid.tools.present.report;

import java.util.Locale;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.CensoredCounts;
import org.catchgrid.engine.family.Hurdle;
import org.catchgrid.engine.family.VarianceByEffort;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.CensoringKeys;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;

/** What the methods paragraph must add to a family's own sentence, for a reader to repeat the fit. */
final class FamilyText {
    private FamilyText() {}

    /** Returns sentences that each start with a space; nothing for most families. */
    static String details(Study study, Fit fit) {
        String meanEffort =
                "the records' mean effort, " + Numbers.format(fit.standard().effort(), 4) + ".";
        if (fit.family() instanceof VarianceByEffort) {
            return " The dispersion was in proportion to an estimated power of effort, and"
                    + " predictions are for a set of " + meanEffort;
        }
        if (fit.family() instanceof Hurdle) {
            return " CPUE was predicted as the expected catch, over its effort, of a set of " + meanEffort;
        }
        return fit.family() instanceof CensoredCounts ? censoring(study) : "";
    }

    /** Describes the further layers' own families and fields, in the same way. */
    static String ofLayers(Study study) {
        Arguments analysis = study.analysis();
        boolean apart = LayerFamilies.apply(analysis);
        StringBuilder text =
                new StringBuilder(apart ? " That was the layer " + analysis.get(RecordKeys.NAME) + "." : "");
        FurtherSource.all(analysis).forEach((name, source) -> {
            if (apart) {

                text.append(" In the layer " + name + ": "
                        + LayerFamilies.of(analysis, name).sentence() + ".");
            }
            if (source.hasField()) {
                text.append(" The catchability of " + name + " varied in space, as a lasting field of its own.");
            }
        });
        String shared = Families.name(study).has(FamilyName.Trait.POISSON_LINK)
                ? "the predictor of the density of groups."
                : "one linear predictor.";
        return text + (apart ? " The layers were fitted jointly, and shared " + shared : "");
    }

    private static String censoring(Study study) {
        Arguments analysis = study.analysis();
        Catches catches = study.records().catches();
        double threshold = analysis.find(CensoringKeys.CENSOR_FROM).orElse(CensoringKeys.USUAL_THRESHOLD);
        String which = analysis.find(CensoringKeys.BAITS_TAKEN)
                .map(column -> " in which at least " + Numbers.format(100 * threshold, 4) + "% of the baits were taken")
                .or(() -> analysis.find(CensoringKeys.CENSORED).map(condition -> " marked by " + condition.text()))
                .orElse(" whose hooks were full");
        String bound = analysis.find(CensoringKeys.HOOKS)
                .map(column -> ", with an upper bound from the number of baits taken past that share")
                .or(() -> analysis.find(CensoringKeys.CATCH_AT_MOST)
                        .map(column -> ", with " + column + " as the upper bound"))
                .orElse("");
        return String.format(
                Locale.ROOT,
                " In the %,d sets%s, the catch was taken as a lower bound%s.",
                catches.censoredCount(),
                which,
                bound);
    }
}
