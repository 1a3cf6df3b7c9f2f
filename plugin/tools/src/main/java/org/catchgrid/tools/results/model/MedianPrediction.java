package org.catchgrid.tools.results.model;

import org.catchgrid.engine.family.Standard;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;

/** The back-transform that leaves out a lognormal's {@code σ²/2}, and so predicts the median catch. */
public final class MedianPrediction {
    private MedianPrediction() {}

    /** Tells whether an analysis asks for it. */
    public static boolean applies(Arguments analysis) {
        return analysis.get(IndexKeys.BACK_TRANSFORM) == IndexKeys.BackTransform.MEDIAN;
    }

    /** Returns the set to predict for. One of infinite weight has no residual variance, so its mean is the median. */
    static Standard standard(Study study) {
        Standard usual = study.indexCatches().standard();
        return applies(study.analysis()) ? new Standard(usual.per(), Double.POSITIVE_INFINITY, usual.effort()) : usual;
    }

    /** Refuses it unless the family's predictor is the mean of the log, and otherwise says what it means. */
    static void check(Study study, Notes notes) {
        Arguments analysis = study.analysis();
        if (!applies(analysis)) {
            return;
        }
        if (Families.sharesAnisotropy(analysis)
                || analysis.find(ModelKeys.FAMILY)
                        .filter(name ->
                                name.has(FamilyName.Trait.LOGNORMAL) && !name.has(FamilyName.Trait.POISSON_LINK))
                        .isEmpty()) {
            throw analysis.fault(
                    IndexKeys.BACK_TRANSFORM,
                    UserMessage.of("The median needs ")
                            .key(ModelKeys.FAMILY)
                            .text(" to be lognormal, delta-lognormal or zero-inflated-lognormal, without ")
                            .key(ModelKeys.SHARE_ANISOTROPY)
                            .text(". Choose one of those, or remove this."));
        }
        notes.remark("Predictions are of the lognormal's median, without σ²/2. That is below the mean catch, so"
                + " the totals are not the biomass.");
    }
}
