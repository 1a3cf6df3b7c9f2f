package org.catchgrid.tools.results.model;

import java.util.Arrays;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.VarianceByEffort;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.Study;

/** Makes a family's variance a power of effort, where the analysis asks for that and it has a meaning. */
final class EffortVariance {
    private EffortVariance() {}

    static boolean asked(Arguments analysis) {
        return analysis.find(ModelKeys.VARIANCE_BY_EFFORT).orElse(false);
    }

    /**
     * Returns the family whose own parameters apply at the records' mean effort.
     *
     * @throws InputException if the family, the other keys or the records leave no power to estimate
     */
    static Family applyTo(Family family, FamilyName name, Study study) {
        Arguments analysis = study.analysis();
        Catches catches = study.records().catches();
        if (!name.isContinuous()) {
            throw analysis.fault(
                    ModelKeys.VARIANCE_BY_EFFORT,
                    "In the family " + Kind.word(name) + " the variance follows from the mean. Remove this, or use a"
                            + " family of CPUE, such as delta-gamma or tweedie.");
        }
        if (Arrays.stream(catches.weight()).anyMatch(weight -> weight != 1)) {
            throw analysis.fault(
                    ModelKeys.VARIANCE_BY_EFFORT,
                    UserMessage.of("This estimates each record's weight, and ")
                            .key(RecordKeys.WEIGHTS)
                            .text(" states it. Remove one of the two."));
        }
        if (Families.sharesAnisotropy(analysis) && name.hasBinomialPart()) {
            throw analysis.fault(
                    ModelKeys.VARIANCE_BY_EFFORT,
                    UserMessage.of("In a delta family this cannot go with ")
                            .key(ModelKeys.SHARE_ANISOTROPY)
                            .text(". Remove one of the two."));
        }
        Family scaled = new VarianceByEffort(family, catches.standard().effort());
        if (Arrays.stream(scaled.responses(catches).get(0).size())
                        .distinct()
                        .limit(2)
                        .count()
                < 2) {
            throw analysis.fault(
                    ModelKeys.VARIANCE_BY_EFFORT,
                    UserMessage.of("Every catch was made with the same effort, so no power of it can be"
                                    + " estimated. Remove this, or check ")
                            .key(RecordKeys.EFFORT)
                            .text("."));
        }
        return scaled;
    }
}
