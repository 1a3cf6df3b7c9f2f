package org.catchgrid.tools.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Gaussian;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.Part;
import org.catchgrid.tools.analysis.ModelKeys;
import org.catchgrid.tools.analysis.RecordKeys;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.input.Names;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.records.Records;

/** Chooses the family, and checks the catches against it. */
public final class Families {
    private Families() {}

    /** Returns the family that the analysis names, or else one that suits the catches. */
    public static ModelKeys.FamilyName name(Study study) {
        boolean zeros = Arrays.stream(study.records().catches().amount()).anyMatch(amount -> amount == 0);
        boolean added = study.analysis().find(ModelKeys.ADD).isPresent();
        return study.analysis()
                .find(ModelKeys.FAMILY)
                .orElse(zeros && !added ? ModelKeys.FamilyName.DELTA_LOGNORMAL : ModelKeys.FamilyName.LOGNORMAL);
    }

    static Family of(Study study, Notes notes) {
        Arguments analysis = study.analysis();
        Catches catches = study.records().catches();
        ModelKeys.FamilyName name = name(study);
        if (analysis.find(ModelKeys.FAMILY).isEmpty()) {
            notes.remark("No family was named, so " + Kind.word(name) + " was chosen to suit the catches.");
        }
        if (analysis.find(ModelKeys.ADD).isPresent() && name != ModelKeys.FamilyName.LOGNORMAL) {
            throw analysis.fault(
                    ModelKeys.ADD,
                    "Only the lognormal family takes a constant, and this one is " + Kind.word(name) + ". Remove it.");
        }
        Family family = switch (name) {
            case GAUSSIAN -> new Gaussian();
            case LOGNORMAL ->
                new Lognormal(
                        analysis.find(ModelKeys.ADD).map(add -> add.in(catches)).orElse(0.0));
            case BERNOULLI -> new Bernoulli();
            case DELTA_LOGNORMAL -> new Delta(new Lognormal(0));
        };
        if (analysis.find(ModelKeys.PRESENCE).isPresent() && !family.parts().contains(Part.PRESENCE)) {
            throw analysis.fault(
                    ModelKeys.PRESENCE,
                    "The family " + Kind.word(name) + " has no presence part. Remove this, or use a delta family.");
        }
        check(study, family, Kind.word(name));
        warnOfOneSidedTimes(study.records(), family, notes);
        return family;
    }

    private static void check(Study study, Family family, String name) {
        double[] amount = study.records().catches().amount();
        if (Arrays.stream(amount).allMatch(value -> value == 0)) {
            throw study.analysis()
                    .fault(
                            RecordKeys.CATCH,
                            "Every catch is zero, so there is nothing to fit. Check the column, and 'where'.");
        }
        for (int record = 0; record < amount.length; record++) {
            Optional<String> objection = family.objection(amount[record]);
            if (objection.isPresent()) {
                throw study.analysis()
                        .fault(
                                ModelKeys.FAMILY,
                                study.records().covariates().place(record) + ": the catch " + objection.get()
                                        + ", which " + name
                                        + " cannot fit. Use delta-lognormal, or lognormal with a constant to add.");
            }
        }
    }

    private static void warnOfOneSidedTimes(Records records, Family family, Notes notes) {
        int[] timeOf = records.timeOfRecord();
        BitSet withZero = new BitSet();
        BitSet withCatch = new BitSet();
        for (int record = 0; record < timeOf.length; record++) {
            (records.catches().amount()[record] == 0 ? withZero : withCatch).set(timeOf[record]);
        }
        List<String> labels = records.times().labels();
        Function<BitSet, List<String>> lacking = has -> IntStream.range(0, labels.size())
                .filter(t -> !has.get(t))
                .mapToObj(labels::get)
                .toList();
        if (!lacking.apply(withCatch).isEmpty()) {
            notes.warn("Nothing was caught in " + Names.list(lacking.apply(withCatch))
                    + ", so the index there is little more than an upper limit.");
        }
        if ((family instanceof Bernoulli || family.parts().size() > 1)
                && !lacking.apply(withZero).isEmpty()) {
            notes.warn("No catch was zero in " + Names.list(lacking.apply(withZero))
                    + ", so the chance of a catch there rests on the prior."
                    + " If zeros are rare, leave the time step out of the formula for them.");
        }
    }
}
