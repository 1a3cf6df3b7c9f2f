package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Catches proportions that are about to be fitted as presence, or as counts of successes. */
final class ProportionChecks {
    private ProportionChecks() {}

    /**
     * Checks the catches against the family that the analysis names.
     *
     * @throws InputException if they are plainly proportions, and the family would misread them
     */
    static void check(Arguments analysis, Catches catches, Notes notes) {
        double[] amount = catches.amount();
        double most = Arrays.stream(amount).max().orElse(0);
        boolean shares = most <= 1 && Arrays.stream(amount).anyMatch(value -> value > 0 && value < 1);
        Optional<FamilyName> family = analysis.find(ModelKeys.FAMILY);
        boolean trials = analysis.find(RecordKeys.TRIALS).isPresent()
                && analysis.find(RecordKeys.SUCCESSES).isEmpty();
        boolean weights = analysis.find(RecordKeys.WEIGHTS).isPresent();
        boolean binomial = family.map(name -> name.has(FamilyName.Trait.CATCH_IS_SUCCESSES))
                .orElse(trials);
        if (binomial && shares) {
            throw analysis.fault(
                    RecordKeys.CATCH,
                    UserMessage.of("The catches are proportions, and binomial needs counts.")
                            .plus(remedy(analysis)));
        }
        if (!family.equals(Optional.of(FamilyName.BERNOULLI))) {
            return;
        }
        String misread = " The family bernoulli sees only whether each is above zero.";
        if (shares && weights) {
            throw analysis.fault(
                    ModelKeys.FAMILY,
                    UserMessage.of("The catches are proportions, with weights." + misread)
                            .plus(remedy(analysis)));
        }
        boolean outOfWeights = weights
                && most > 1
                && Arrays.stream(catches.weight()).allMatch(weight -> weight == Math.rint(weight))
                && (most <= 100
                        || IntStream.range(0, amount.length).allMatch(row -> amount[row] <= catches.weight()[row]));
        boolean percent = most > 1
                && most <= 100
                && Names.fold(analysis.get(RecordKeys.CATCH)).matches(".*(prop|percent|pct|%).*");
        if (shares || outOfWeights || percent) {
            notes.warn(UserMessage.of("The catches may be proportions, or successes out of some trials." + misread
                            + " If they are, the index is wrong.")
                    .plus(remedy(analysis)));
        }
    }

    private static UserMessage remedy(Arguments analysis) {
        String trials = analysis.find(RecordKeys.TRIALS)
                .or(() -> analysis.find(RecordKeys.WEIGHTS))
                .orElse("n");
        return UserMessage.of(" Use the family binomial, with the number of successes as the catch, and ")
                .setting(RecordKeys.TRIALS, '"' + trials + '"')
                .text(" in place of any weights. A proportion times its trials gives the successes; work that out in ")
                .key(RecordKeys.COLUMNS, "[columns]")
                .text(", rounded.");
    }
}
