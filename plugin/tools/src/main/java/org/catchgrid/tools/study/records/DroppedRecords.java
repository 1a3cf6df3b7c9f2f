package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.RecordKeys;

/** Counts the records that are left out, by reason, and keeps a ledger of each layer's. */
public final class DroppedRecords {
    /** A loss of more than this share of the records that the user asked for is a warning. */
    private static final double WORRYING_SHARE = 0.02;
    /** Above this share, the loss could bias the index if the lost records differ from the rest. */
    private static final double BIASING_SHARE = 0.1;

    private final List<Loss> losses = new ArrayList<>();
    private final List<RecordLedger> ledgers = new ArrayList<>();

    /**
     * The records left out for one reason.
     *
     * @param first where the first of them stands in the source
     */
    public record Count(String reason, int records, String first) {}

    private record Loss(RecordLedger.Rule rule, Count count) {
        PreparationStep step() {
            return rule.step();
        }

        UserMessage describe() {
            return UserMessage.of("Dropped " + count.records() + (count.records() == 1 ? " record" : " records")
                            + " because ")
                    .plus(rule.why())
                    .text(" (first: " + count.first() + ").");
        }
    }

    /**
     * Applies one rule of the domain to the rows that are still in. A pooled record takes all its sets with it.
     *
     * @param table the covariates of the records that were read, or some of their rows
     * @return those that are left
     * @throws InputException if none is, giving the main reason
     */
    public int[] drop(Table table, int[] rows, IntPredicate bad, String reason) {
        RecordLedger.Rule rule = new RecordLedger.Rule(PreparationStep.DOMAIN, UserMessage.of(reason));
        int[] lost = lost(rows, bad);
        int sets = 0;
        for (RecordLedger ledger : ledgers) {
            IntPredicate own = row -> ledgers.size() == 1
                    || table.column(FurtherSource.COLUMN).text(row).equals(ledger.name());
            sets += ledger.reject(rule, Arrays.stream(lost).filter(own).map(table::rowNumber));
        }
        return count(table, rows, lost, rule, Math.max(sets, lost.length));
    }

    /** As {@link #drop}, for rows of the layer that is being read. */
    int[] drop(RecordLedger ledger, Table table, int[] rows, IntPredicate bad, RecordLedger.Rule rule) {
        int[] lost = lost(rows, bad);
        return count(
                table, rows, lost, rule, ledger.reject(rule, Arrays.stream(lost).map(table::rowNumber)));
    }

    private static int[] lost(int[] rows, IntPredicate bad) {
        IntStream.Builder lost = IntStream.builder();
        for (int row : rows) {
            if (bad.test(row)) {
                lost.add(row);
            }
        }
        return lost.build().toArray();
    }

    private int[] count(Table table, int[] rows, int[] lost, RecordLedger.Rule rule, int records) {
        int[] kept = rows;
        if (lost.length > 0) {
            losses.add(new Loss(rule, new Count(rule.reason(), records, table.place(lost[0]))));
            BitSet gone = new BitSet();
            Arrays.stream(lost).forEach(gone::set);
            kept = Arrays.stream(rows).filter(row -> !gone.get(row)).toArray();
        }
        if (kept.length == 0) {
            Loss main = losses.stream()
                    .filter(loss -> loss.step() != PreparationStep.WHERE || rule.step() == PreparationStep.WHERE)
                    .max(Comparator.comparingInt(loss -> loss.count().records()))
                    .orElseThrow(() ->
                            new InputException(table.source() + " has no records. Choose a layer that has some."));
            throw new InputException(UserMessage.of("No record is left to fit. ")
                    .plus(main.describe())
                    .text(" Correct that in the file or in the analysis."));
        }
        return kept;
    }

    void open(RecordLedger ledger) {
        ledgers.add(ledger);
    }

    public List<Count> counts() {
        return losses.stream().map(Loss::count).toList();
    }

    /** Lists the ledgers of the layers that have been read, in order. */
    public List<RecordLedger> ledgers() {
        return List.copyOf(ledgers);
    }

    /**
     * Tells the user of each loss.
     *
     * @param used how many records are left, pooled or not
     */
    public void report(int used, Notes notes) {
        int sets = Math.max(
                used, ledgers.stream().mapToInt(ledger -> ledger.kept().length).sum());
        for (Loss loss : losses) {
            if (loss.count().records() > WORRYING_SHARE * sets && !loss.step().asked()) {
                notes.warn(
                        loss.count().records() > BIASING_SHARE * sets ? Notes.Grade.CAUTION : Notes.Grade.MINOR,
                        loss.describe()
                                .text(" Correct them, or leave them out with ")
                                .key(RecordKeys.WHERE, "'where'")
                                .text("."));
            } else {
                notes.remark(loss.describe());
            }
        }
    }
}
