package org.catchgrid.tools.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.chart.Block;
import org.catchgrid.tools.records.Dropped;
import org.catchgrid.tools.records.Ledger;

/** The sets, trips and vessels that are left after each step. */
public final class StepTable {
    private StepTable() {}

    /** Returns the table for a report. It has a column of layers only if there are several. */
    public static Block.Tabulation of(Dropped dropped) {
        List<String> header = List.of("layer", "step", "reason", "dropped", "sets", "trips", "vessels");
        List<List<String>> rows = new ArrayList<>();
        for (Ledger ledger : dropped.ledgers()) {
            int before = 0;
            for (Ledger.Tally tally : ledger.tallies()) {
                rows.add(List.of(
                        dropped.ledgers().size() > 1 ? ledger.name() : "",
                        tally.rule().map(rule -> rule.step().label()).orElse("read"),
                        tally.rule().map(Ledger.Rule::reason).orElse(""),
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
        return new Block.Tabulation(
                "What is left after each step, in the order in which they are taken. A record that fails several"
                        + " counts under the first. Sets are counted before any pooling.",
                narrow.apply(header),
                rows.stream().map(narrow).toList());
    }

    private static String text(OptionalInt count) {
        return count.isPresent() ? Integer.toString(count.getAsInt()) : "";
    }

    /** Sets a table in a fixed-width font, with its reasons last since they are long. */
    static List<String> lines(Block.Tabulation table) {
        List<List<String>> rows =
                Stream.concat(Stream.of(table.header()), table.rows().stream()).toList();
        int reason = table.header().indexOf("reason");
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        IntStream.range(0, table.header().size()).filter(c -> c != reason).forEach(c -> {
            int width = rows.stream().mapToInt(row -> row.get(c).length()).max().orElseThrow();
            String format = "%" + (c < reason ? "-" : "") + width + "s  ";
            IntStream.range(0, rows.size())
                    .forEach(r -> lines.get(r)
                            .append(String.format(
                                    Locale.ROOT, format, rows.get(r).get(c))));
        });
        return IntStream.range(0, rows.size())
                .mapToObj(r -> (lines.get(r) + rows.get(r).get(reason)).stripTrailing())
                .toList();
    }
}
