package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.study.analysis.CensoringKeys;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.Study;

/**
 * The families that could suit a study, the simplest first.
 *
 * @param reason what about the analysis or the catches makes them the candidates, as a clause
 */
public record FamilyCandidates(List<FamilyName> families, String reason) {
    /**
     * Whole numbers this large may be rounded weights. A density at such a number is also so near to the chance of that
     * number that families of weights and of counts can be scored against each other.
     */
    private static final double LARGE_COUNT = 20;

    private FamilyCandidates(String reason, FamilyName... families) {
        this(List.of(families), reason);
    }

    /** Returns the family that the analysis names or implies, or else those to try. */
    public static FamilyCandidates of(Study study) {
        return AutomaticKinds.forFirstLayer(study).orElseGet(() -> ofAllRecords(study));
    }

    private static FamilyCandidates ofAllRecords(Study study) {
        Optional<FamilyName> named =
                study.analysis().find(ModelKeys.FAMILY).map(name -> LayerFamilies.meaning(study.analysis(), name));
        Predicate<Parameter<?>> given = key -> study.analysis().given(key).isPresent();
        double[] amount = study.records().catches().amount();
        boolean byEffort = EffortVariance.asked(study.analysis());
        boolean counts = !byEffort && Arrays.stream(amount).allMatch(value -> value == Math.rint(value));
        String kind = byEffort
                ? "the variance is a power of effort, and of the catches "
                : "the catches are not counts, and ";
        if (named.isPresent()) {
            return new FamilyCandidates("you named it", named.get());
        }
        if (CensoringKeys.given(study.analysis())) {
            return new FamilyCandidates("some sets are censored", FamilyName.CENSORED_NB2);
        }
        if (given.test(ModelKeys.ADD)) {
            return new FamilyCandidates("a constant to add is given", FamilyName.LOGNORMAL);
        }
        if (given.test(RecordKeys.TRIALS) && !given.test(RecordKeys.SUCCESSES)) {
            return new FamilyCandidates("trials are given", FamilyName.BINOMIAL);
        }
        if (given.test(ModelKeys.ZERO)) {
            return new FamilyCandidates(
                    "a formula for zeros is given",
                    counts && !given.test(RecordKeys.SUCCESSES)
                            ? FamilyName.ZERO_INFLATED_NB2
                            : FamilyName.ZERO_INFLATED_LOGNORMAL);
        }
        if (given.test(ModelKeys.PRESENCE) || given.test(RecordKeys.SUCCESSES)) {
            return new FamilyCandidates(
                    "presence is modelled apart", FamilyName.DELTA_GAMMA, FamilyName.DELTA_LOGNORMAL);
        }
        FamilyCandidates ofWeights = Arrays.stream(amount).anyMatch(value -> value == 0)
                ? new FamilyCandidates(
                        kind + "some are zero", FamilyName.TWEEDIE, FamilyName.DELTA_GAMMA, FamilyName.DELTA_LOGNORMAL)
                : new FamilyCandidates(kind + "none is zero", FamilyName.GAMMA, FamilyName.LOGNORMAL);
        if (!counts) {
            return ofWeights;
        }
        return areLarge(amount)
                ? new FamilyCandidates(
                        Stream.concat(Stream.of(FamilyName.NB2), ofWeights.families.stream())
                                .toList(),
                        "the catches are large whole numbers, which may be counts or rounded weights")
                : new FamilyCandidates("every catch is a whole number", FamilyName.NB2, FamilyName.NB1);
    }

    /** Tells whether whole numbers may be rounded weights. */
    static boolean areLarge(double[] amount) {
        return StatUtils.percentile(
                        Arrays.stream(amount).filter(value -> value > 0).toArray(), 50)
                >= LARGE_COUNT;
    }
}
