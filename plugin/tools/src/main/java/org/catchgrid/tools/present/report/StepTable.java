package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.results.output.TextTable;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.RecordLedger;

/** The sets, trips and vessels that are left after each step. */
public final class StepTable {
    private StepTable() {}

    /** Returns the table for a report. It has a column of layers only if there are several. */
    public static ReportBlock.Tabulation of(DroppedRecords dropped) {
        List<String> header = List.of("layer", "step", "reason", "dropped", "sets", "trips", "vessels");
        List<List<String>> rows = new ArrayList<>();
        for (RecordLedger ledger : dropped.ledgers()) {
            int before = 0;
            for (RecordLedger.Tally tally : ledger.tallies()) {
                rows.add(List.of(
                        dropped.ledgers().size() > 1 ? ledger.name() : "",
                        tally.rule().map(rule -> rule.step().label()).orElse("read"),
                        tally.rule().map(RecordLedger.Rule::reason).orElse(""),
                        Integer.toString(tally.rule().isPresent() ? before - tally.sets() : 0),
                        Integer.toString(tally.sets()),
                        text(tally.trips()),
                        text(tally.vessels())));
                before = tally.sets();
            }
        }
        int[] shown = IntStream.range(0, header.size())
                .filter(c -> header.get(c).equals("reason")
                        || rows.stream().anyMatch(row -> !row.get(c).isEmpty()))
                .toArray();
        UnaryOperator<List<String>> narrow =
                row -> Arrays.stream(shown).mapToObj(row::get).toList();
        return new ReportBlock.Tabulation(
                "What is left after each step, in the order in which they are taken. A record that fails several"
                        + " counts under the first. Sets are counted before any pooling.",
                narrow.apply(header),
                rows.stream().map(narrow).toList());
    }

    private static String text(OptionalInt count) {
        return count.isPresent() ? Integer.toString(count.getAsInt()) : "";
    }

    /** Sets a table in a fixed-width font, with its reasons last since they are long. */
    public static List<String> lines(ReportBlock.Tabulation table) {
        int reason = table.header().indexOf("reason");
        UnaryOperator<List<String>> reasonLast =
                row -> Stream.of(row.subList(0, reason), row.subList(reason + 1, row.size()), List.of(row.get(reason)))
                        .flatMap(List::stream)
                        .toList();
        return TextTable.lines(
                reasonLast.apply(table.header()),
                table.rows().stream().map(reasonLast).toList(),
                column -> column < reason || column == table.header().size() - 1);
    }
}
