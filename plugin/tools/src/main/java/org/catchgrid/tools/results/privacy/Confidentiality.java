package org.catchgrid.tools.results.privacy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;

/**
 * The rule that nothing is published which rests on the records of too few vessels. Ground with no records shows only
 * the model, and is not masked. A record with a blank vessel makes its ground fished, and adds no vessel.
 */
public final class Confidentiality {
    private final Domain domain;
    private final int least;
    private final boolean named;
    private final boolean localTrends;
    private final int[] vessel;
    private final int[] time;

    private final int[][] recordsOfCell;

    /** Takes the fewest vessels that may be shown. */
    public Confidentiality(CatchModel model, int least) {
        Study study = model.study();
        Records records = study.records();
        Optional<Column> column = study.analysis().find(RecordKeys.VESSEL).map(records.covariates()::column);
        domain = study.domain();
        this.least = least;
        named = column.isPresent();
        localTrends = model.hasLocalTrends();
        vessel = column.map(names -> Levels.of(names).codes(names)).orElse(new int[records.size()]);
        time = records.timeOfRecord();

        List<IntStream.Builder> cells =
                Stream.generate(IntStream::builder).limit(domain.cells().size()).toList();
        IntStream.range(0, records.size())
                .forEach(record -> cells.get(domain.cellOfRecord()[record]).add(record));
        recordsOfCell = cells.stream().map(cell -> cell.build().toArray()).toArray(int[][]::new);
    }

    /** Returns the rule that a model's analysis sets. */
    public static Confidentiality of(CatchModel model) {
        return new Confidentiality(model, model.study().analysis().get(DomainKeys.MIN_VESSELS));
    }

    /** Tells whether anything can be masked. */
    public boolean applies() {
        return named && least > 1;
    }

    /** Returns the limit in words, as in "fewer than 3 vessels". */
    public String limit() {
        return "fewer than " + least + " vessels";
    }

    /** Returns a legend's entry for masked ground. */
    public String label() {
        return "Confidential: " + limit();
    }

    /** Says why nothing is masked, or why more is than need be. */
    public void explain(Notes notes) {
        long blank = Arrays.stream(vessel).filter(code -> code < 0).count();
        if (!named) {
            notes.remark("Nothing was masked, since the fit has no column of vessels."
                    + " To mask ground that few vessels fished, give [records] vessel and fit again.");
        } else if (!applies()) {
            notes.remark("Nothing was masked, since ground that one vessel fished may be shown.");
        } else if (blank > 0) {
            notes.remark(blank + " records name no vessel, and add none to the count that decides what is masked."
                    + " If they are pools of several vessels, pool by the vessel too.");
        }
    }

    /** Tells whether some records are confidential: there is at least one, and too few vessels made them. */
    boolean tooFew(IntStream records) {
        BitSet seen = new BitSet();
        records.forEach(record -> seen.set(vessel[record] + 1));
        return tooFew(seen);
    }

    /**
     * Tells whether too few vessels made the given records that fall in a period. If none falls in it, the prediction
     * rests on the nearest time steps that have any, so their records are counted instead.
     *
     * @param period the positions of consecutive time steps
     */
    public boolean tooFew(int[] records, int... period) {
        IntUnaryOperator away =
                record -> Math.max(0, Math.max(period[0] - time[record], time[record] - period[period.length - 1]));
        int nearest = Arrays.stream(records).map(away).min().orElse(0);
        return tooFew(Arrays.stream(records).filter(record -> away.applyAsInt(record) == nearest));
    }

    /**
     * Returns the groups of records that too few vessels made.
     *
     * @param groupOf a record's group, from 0; negative for one that is in none
     */
    public BitSet groupsOfTooFew(IntUnaryOperator groupOf) {
        Map<Integer, BitSet> seen = new HashMap<>();
        for (int record = 0; applies() && record < vessel.length; record++) {
            seen.computeIfAbsent(groupOf.applyAsInt(record), group -> new BitSet())
                    .set(vessel[record] + 1);
        }
        BitSet groups = new BitSet();
        seen.forEach((group, vessels) -> {
            if (group >= 0 && tooFew(vessels)) {
                groups.set(group);
            }
        });
        return groups;
    }

    /** In {@code seen}, a vessel's bit is its code plus 1, and bit 0 stands for a blank. */
    private boolean tooFew(BitSet seen) {
        return applies() && !seen.isEmpty() && seen.cardinality() - (seen.get(0) ? 1 : 0) < least;
    }

    /** Returns a sentence for the caption of a chart that leaves such groups out; empty if nothing is masked. */
    public String caption() {
        return applies() ? " Whatever rests on " + limit() + " is left blank." : "";
    }

    /** Returns the records of the cells that hold some prediction points. */
    public int[] recordsAt(int[] points) {
        return Arrays.stream(points)
                .map(point -> domain.ground().cell()[point])
                .distinct()
                .flatMap(cell -> Arrays.stream(recordsOfCell[cell]))
                .toArray();
    }

    /** Masks a map that is made from some of the records. Masked points take {@link Scale#MASKED}. */
    public double[] mask(double[] atPoints, int[] records) {
        BitSet used = new BitSet();
        Arrays.stream(records).forEach(used::set);
        return masked(
                atPoints,
                own -> tooFew(Arrays.stream(own)) || tooFew(Arrays.stream(own).filter(used::get)));
    }

    /** Masks a predicted map of a period. A pattern that never changes rests on the records of all the time steps. */
    public double[] maskPrediction(double[] atPoints, int... period) {
        return masked(atPoints, own -> localTrends ? tooFew(own, period) : tooFew(Arrays.stream(own)));
    }

    private double[] masked(double[] atPoints, Predicate<int[]> confidential) {
        BitSet cells = new BitSet();
        for (int cell = 0; applies() && cell < recordsOfCell.length; cell++) {
            cells.set(cell, confidential.test(recordsOfCell[cell]));
        }
        return IntStream.range(0, atPoints.length)
                .mapToDouble(point -> cells.get(domain.ground().cell()[point]) ? Scale.MASKED : atPoints[point])
                .toArray();
    }
}
