package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.GammaDistribution;
import org.catchgrid.engine.family.GeneralisedGammaDistribution;
import org.catchgrid.engine.family.JointDelta;
import org.catchgrid.engine.family.LognormalDistribution;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;

/** Makes a study's family, and checks the catches against it. */
public final class Families {
    private Families() {}

    /** Returns the family that the analysis names, or else the first of those that suit the catches. */
    public static FamilyName name(Study study) {
        return study.analysis()
                .find(ModelKeys.FAMILY)
                .map(named -> LayerFamilies.meaning(study.analysis(), named))
                .orElseGet(() -> FamilyCandidates.of(study).families().get(0));
    }

    /** Returns the family of the index. Where each layer has its own, that is the first layer's. */
    static Family of(Study study, Notes notes) {
        FamilyName name = name(study);
        boolean several = LayerFamilies.apply(study.analysis());
        if (several) {
            FurtherKinds.check(study);
        }
        Family family = checked(several ? FurtherKinds.alone(study, study.layers(), 0) : study, name, notes);
        warnOfOneSidedTimes(study, name, notes);
        return family;
    }

    /** Makes a family for all of a study's records. */
    static Family checked(Study study, FamilyName name, Notes notes) {
        Arguments analysis = study.analysis();
        Family family = name.create(analysis.find(ModelKeys.ADD)
                .map(add -> add.in(study.records().catches()))
                .orElse(0.0));
        family = sharesAnisotropy(analysis) ? asOneResponse(analysis, name, family) : family;
        checkKeys(analysis, name, family);
        checkCatches(study, name, family);
        Censoring.check(study, name, notes);
        family = Censoring.limited(family, study.records().catches());
        return EffortVariance.asked(analysis) ? EffortVariance.applyTo(family, name, study) : family;
    }

    static boolean sharesAnisotropy(Arguments analysis) {
        return analysis.find(ModelKeys.SHARE_ANISOTROPY).orElse(false);
    }

    /** Parts that are fitted apart can share nothing. */
    private static Family asOneResponse(Arguments analysis, FamilyName name, Family family) {
        if (!name.hasBinomialPart() && !name.has(FamilyName.Trait.HURDLE)) {
            return family;
        }
        if (name.has(FamilyName.Trait.HURDLE)
                || !family.parts().contains(Part.PRESENCE)
                || analysis.given(RecordKeys.TRIALS).isPresent()) {
            throw analysis.fault(
                    ModelKeys.SHARE_ANISOTROPY,
                    "The parts can share it only in a delta family of single sets. Remove this, or use such a family.");
        }
        return new JointDelta(
                name.has(FamilyName.Trait.LOGNORMAL)
                        ? new LognormalDistribution()
                        : name.has(FamilyName.Trait.GENERALISED_GAMMA)
                                ? new GeneralisedGammaDistribution()
                                : new GammaDistribution());
    }

    private static void checkKeys(Arguments analysis, FamilyName name, Family family) {
        String word = "The family " + Kind.word(name);
        if (analysis.find(ModelKeys.ADD).isPresent() && !name.has(FamilyName.Trait.TAKES_CONSTANT)) {
            throw analysis.fault(ModelKeys.ADD, word + " takes no constant; only lognormal does. Remove it.");
        }
        for (Part part : List.of(Part.PRESENCE, Part.ZERO)) {
            if (analysis.find(PartFormulas.key(part)).isPresent()
                    && !family.parts().contains(part)) {
                String remedy = family.parts().size() > 1
                        ? "Its second formula is '" + family.parts().get(1).label() + "'."
                        : "Remove this, or use a family with two parts.";
                throw analysis.fault(PartFormulas.key(part), word + " has no " + part.label() + " part. " + remedy);
            }
        }
        if (name.has(FamilyName.Trait.SINGLE_SETS)
                && analysis.find(PrepareKeys.POOL).isPresent()) {
            throw analysis.fault(PrepareKeys.POOL, word + " fits single sets, and not their sums. Remove this.");
        }
        checkTrials(analysis, name, word);
    }

    private static void checkTrials(Arguments analysis, FamilyName name, String word) {
        boolean trials = analysis.find(RecordKeys.TRIALS).isPresent();
        boolean successes = analysis.find(RecordKeys.SUCCESSES).isPresent();
        if (name.has(FamilyName.Trait.CATCH_IS_SUCCESSES) && (!trials || successes)) {
            throw analysis.fault(
                    RecordKeys.TRIALS,
                    word + " needs a column of trials, and takes the catch as the successes. Give trials alone.");
        }
        if (!name.has(FamilyName.Trait.CATCH_IS_SUCCESSES)
                && (trials || successes)
                && !(trials && successes && name.hasBinomialPart())) {
            throw analysis.fault(
                    RecordKeys.TRIALS,
                    name.hasBinomialPart()
                            ? "Pooled records need both trials (the sets) and successes (the sets with a catch)."
                                    + " Give both, or neither."
                            : word
                                    + " takes no trials or successes."
                                    + " Remove them, or use binomial, delta-lognormal or delta-gamma.");
        }
    }

    private static void checkCatches(Study study, FamilyName name, Family family) {
        Catches catches = study.records().catches();
        double[] amount = catches.amount();
        if (Arrays.stream(amount).allMatch(value -> value == 0)) {
            throw study.analysis()
                    .fault(
                            RecordKeys.CATCH,
                            UserMessage.of("Every catch is zero, so there is nothing to fit. Check the column, and ")
                                    .key(RecordKeys.WHERE, "'where'")
                                    .text("."));
        }
        if (name == FamilyName.BETA_BINOMIAL && Vectors.largest(catches.trials()) == 1) {
            throw study.analysis()
                    .fault(
                            ModelKeys.FAMILY,
                            "Every record is one trial, which cannot show any overdispersion. Use binomial.");
        }
        for (int record = 0; record < amount.length; record++) {
            Optional<String> objection =
                    name.has(FamilyName.Trait.CATCH_IS_SUCCESSES) && amount[record] > catches.trials()[record]
                            ? Optional.of("is more than its trials")
                            : family.objection(amount[record]);
            if (objection.isPresent()) {
                String remedy = name.has(FamilyName.Trait.PROPORTION)
                        ? "Divide a percentage by 100. If there are zeros or ones, give the counts and"
                                + " their trials to beta-binomial."
                        : amount[record] == 0
                                ? "Use a delta family or tweedie, or lognormal with a constant to add."
                                : "Correct it, or choose another family.";
                throw study.analysis()
                        .fault(
                                ModelKeys.FAMILY,
                                study.records().covariates().place(record) + ": the catch " + objection.get()
                                        + ", which " + Kind.word(name) + " cannot fit. " + remedy);
            }
        }
    }

    private static void warnOfOneSidedTimes(Study study, FamilyName name, Notes notes) {
        Records records = study.records();
        int[] timeOf = records.timeOfRecord();
        Catches catches = records.catches();
        double[] successes = name.has(FamilyName.Trait.CATCH_IS_SUCCESSES) ? catches.amount() : catches.successes();
        List<String> labels = records.times().labels();
        Function<IntPredicate, List<String>> lacking = kind -> {
            BitSet has = new BitSet();
            IntStream.range(0, timeOf.length).filter(kind).forEach(record -> has.set(timeOf[record]));
            return Arrays.stream(records.times().observed())
                    .filter(t -> !has.get(t))
                    .mapToObj(labels::get)
                    .toList();
        };
        List<String> noCatch = lacking.apply(record -> catches.amount()[record] != 0);
        if (!noCatch.isEmpty()) {
            notes.warn("Nothing was caught in " + Names.list(noCatch)
                    + ", so the index there is little more than an upper limit.");
        }
        List<String> noZero = lacking.apply(record -> successes[record] < catches.trials()[record]);
        List<Part> parts = name.create(0).parts();
        boolean ownChanceEachTime =
                PartFormulas.of(study.analysis(), parts.get(parts.size() - 1), records.time())
                        .formula()
                        .fixed()
                        .stream()
                        .flatMap(List::stream)
                        .flatMap(Expression::columns)
                        .anyMatch(column -> records.covariates().has(column)
                                && records.followsTime(records.covariates().column(column)));
        if ((name.predictsChance() || name.has(FamilyName.Trait.PRESENCE_ONLY) || parts.size() > 1)
                && !name.has(FamilyName.Trait.PROPORTION)
                && ownChanceEachTime
                && !noZero.isEmpty()) {
            notes.warn(
                    Notes.Grade.MINOR,
                    "No catch was zero in " + Names.list(noZero)
                            + ", so the chance of a catch there rests on the prior."
                            + " If zeros are rare, leave the time step out of the formula for them.");
        }
    }
}
