package org.catchgrid.tools.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.table.Table;

/** Counts the records that are left out, by reason. */
public final class Dropped {
    /** The reason for records that the user's own condition leaves out. */
    static final String BY_CONDITION = "they do not meet the condition in 'where'";

    /** A loss of more than this share of the records that the user asked for is a warning. */
    private static final double WORRYING_SHARE = 0.02;

    private final List<Count> counts = new ArrayList<>();

    /**
     * The records left out for one reason.
     *
     * @param first where the first of them stands in the source
     */
    public record Count(String reason, int records, String first) {}

    /**
     * Applies one rule to the rows that are still in.
     *
     * @return those that are left
     * @throws InputException if none is, giving the main reason
     */
    public int[] drop(Table table, int[] rows, IntPredicate bad, String reason) {
        int[] kept = Arrays.stream(rows).filter(bad.negate()).toArray();
        if (kept.length < rows.length) {
            counts.add(new Count(
                    reason,
                    rows.length - kept.length,
                    table.place(Arrays.stream(rows).filter(bad).findFirst().orElseThrow())));
        }
        if (kept.length == 0) {
            Count main = counts.stream()
                    .filter(count -> counts.size() == 1 || !count.reason().equals(BY_CONDITION))
                    .max(Comparator.comparingInt(Count::records))
                    .orElseThrow(() ->
                            new InputException(table.source() + " has no records. Choose a layer that has some."));
            throw new InputException(
                    "No record is left to fit. " + describe(main) + " Correct that in the file or in the analysis.");
        }
        return kept;
    }

    public List<Count> counts() {
        return List.copyOf(counts);
    }

    /** Tells the user of each loss. */
    public void report(int used, Notes notes) {
        for (Count count : counts) {
            if (count.records() > WORRYING_SHARE * used && !count.reason().equals(BY_CONDITION)) {
                notes.warn(describe(count) + " Correct them, or leave them out with 'where'.");
            } else {
                notes.remark(describe(count));
            }
        }
    }

    private static String describe(Count count) {
        return "Dropped " + count.records() + (count.records() == 1 ? " record" : " records") + " because "
                + count.reason() + " (first: " + count.first() + ").";
    }
}
