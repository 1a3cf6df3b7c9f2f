package org.catchgrid.tools.study.records;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.RecordKeys;

/**
 * Finds the time steps that lack months which the other steps have, as a year does that is not yet over. A survey that
 * always fishes in summer lacks none.
 */
final class PartialSteps {
    private static final int MONTHS = 12;

    /** A month with less than this share of its usual part of a step's records holds only strays. */
    private static final double STRAY = 0.05;

    /** A gap matters if its months usually hold this share of a step's records: three months of twelve, but not two. */
    private static final double LEAST_GAP = 0.2;

    /** A gap is put down to chance unless independent records would leave it less often than this. */
    private static final double CHANCE = 1e-4;

    /** A gap of fewer months may be a survey's dates shifting, so it counts only if records are missing too. */
    private static final int LONG_GAP = 3;

    private static final double FEWER_RECORDS = 0.8;

    /** So many partial steps in a row are a shorter fishing season, and may be shown like any others. */
    private static final int NEW_SEASON = 3;

    private final Records records;
    private final List<String> labels;

    /** The number of records: {@code [step][month - 1]}. */
    private final int[][] counts;

    /** Takes each record's month, from 1 to 12, or 0 if it is not known. */
    PartialSteps(Records records, int[] months) {
        this.records = records;
        labels = records.times().labels();
        counts = new int[labels.size()][MONTHS];
        int[] timeOf = records.timeOfRecord();
        IntStream.range(0, months.length)
                .filter(record -> months[record] > 0)
                .forEach(record -> counts[timeOf[record]][months[record] - 1]++);
    }

    /** Warns of the partial steps, and returns the labels of those that must not be a default. */
    Set<String> report(Notes notes) {
        BitSet partial = new BitSet();
        List<String> described = new ArrayList<>();
        for (int step = 0; step < labels.size(); step++) {
            Optional<String> gap = gap(step);
            if (gap.isPresent()) {
                partial.set(step);
                described.add(labels.get(step) + " (lacks " + gap.get() + ")");
            }
        }
        List<String> skipped = partial.stream()
                .filter(step -> partial.nextClearBit(step) - partial.previousClearBit(step) - 1 < NEW_SEASON)
                .mapToObj(labels::get)
                .toList();
        if (!described.isEmpty()) {
            notes.warn(UserMessage.of("In " + records.covariates().source()
                            + ", these time steps have only part of the months that the others have: "
                            + Names.list(described) + ". The index there may show the season and not the stock."
                            + (skipped.isEmpty()
                                    ? ""
                                    : " Maps, survey plans and the periods of a decline pass over "
                                            + Names.list(skipped) + " unless you ask otherwise.")
                            + " A month or a quarter in the model allows for the usual season, but not for an"
                            + " unusual one. To be safe, leave such a step out with ")
                    .key(RecordKeys.WHERE, "'where'")
                    .text("."));
        }
        return Set.copyOf(skipped);
    }

    /** Names the run of months that makes a step partial, if there is one. */
    private Optional<String> gap(int step) {
        int[] own = counts[step];
        List<int[]> peers = peers(step);
        int total = total(own);
        if (total == 0 || peers.isEmpty()) {
            return Optional.empty();
        }
        double[] usual = usualShares(peers);
        IntPredicate fished = month -> own[month % MONTHS] > STRAY * total * usual[month % MONTHS];
        if (IntStream.range(0, MONTHS).filter(fished).count()
                >= median(
                        peers,
                        peer -> Arrays.stream(peer).filter(count -> count > 0).count())) {
            return Optional.empty();
        }
        // The year is a circle, so that a gap may run from December into January.
        int[] widest = {};
        double missing = 0;
        for (int start = 0; start < MONTHS; start++) {
            int[] run = IntStream.range(start, start + MONTHS)
                    .takeWhile(fished.negate())
                    .map(month -> month % MONTHS)
                    .filter(month -> usual[month] > 0)
                    .toArray();
            double share = Arrays.stream(run).mapToDouble(month -> usual[month]).sum();
            if (share > missing) {
                widest = run;
                missing = share;
            }
        }
        boolean partial = missing >= LEAST_GAP
                && Math.pow(Math.max(0, 1 - missing), total) < CHANCE
                && (widest.length >= LONG_GAP || total < FEWER_RECORDS * median(peers, PartialSteps::total));
        return partial
                ? Optional.of(name(widest[0]) + (widest.length > 1 ? " to " + name(widest[widest.length - 1]) : ""))
                : Optional.empty();
    }

    /**
     * Returns the other steps that share a month with one, so that a quarter is compared with its like; or else all.
     */
    private List<int[]> peers(int step) {
        List<int[]> others = IntStream.range(0, counts.length)
                .filter(other -> other != step && total(counts[other]) > 0)
                .mapToObj(other -> counts[other])
                .toList();
        List<int[]> alike = others.stream()
                .filter(other -> IntStream.range(0, MONTHS).anyMatch(m -> other[m] > 0 && counts[step][m] > 0))
                .toList();
        return alike.isEmpty() ? others : alike;
    }

    /** Returns each month's mean share of a step's records, or 0 unless at least half of the steps have that month. */
    private static double[] usualShares(List<int[]> steps) {
        return IntStream.range(0, MONTHS)
                .mapToDouble(month ->
                        2 * steps.stream().filter(step -> step[month] > 0).count() < steps.size()
                                ? 0
                                : steps.stream()
                                                .mapToDouble(step -> step[month] / (double) total(step))
                                                .sum()
                                        / steps.size())
                .toArray();
    }

    private static int total(int[] byMonth) {
        return Arrays.stream(byMonth).sum();
    }

    private static double median(List<int[]> steps, ToDoubleFunction<int[]> measure) {
        return new Median().evaluate(steps.stream().mapToDouble(measure).toArray());
    }

    private static String name(int month) {
        return Month.of(month + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
