package org.catchgrid.tools.results.output;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.PreparationStep;
import org.catchgrid.tools.study.records.RecordLedger;
import org.catchgrid.tools.study.records.RecordSheet;

/** Writes the records that were left out, each with its step, its reason and its place in the source. */
public final class RejectedRecords {
    private RejectedRecords() {}

    /**
     * Writes {@code rejected.csv} and a styled {@code rejected.shp}, if any record was dropped. Those that
     * {@code where} leaves out are not written, since they may be most of a file. The layers are hidden, so as not to
     * cover the results.
     */
    public static List<Outcome.Layer> write(Path folder, DroppedRecords dropped, MapFrame frame) throws IOException {
        List<Outcome.Layer> layers = new ArrayList<>();
        for (int i = 0; i < dropped.ledgers().size(); i++) {
            RecordLedger ledger = dropped.ledgers().get(i);
            int[] rows = ledger.rejected(step -> step != PreparationStep.WHERE);
            if (rows.length > 0) {
                RecordLayer rejected = layer(i, ledger, RecordSheet.of(ledger, false), rows);
                rejected.writeTable(folder);
                layers.add(rejected.writeMap(
                        folder, frame, title("Rejected records", i, ledger), scale(ledger, rows), false));
            }
        }
        return layers;
    }

    /** Names a layer for the map. */
    public static String title(String kind, int layer, RecordLedger ledger) {
        return layer == 0 ? kind : kind + " of " + ledger.name();
    }

    public static RecordLayer layer(int layer, RecordLedger ledger, RecordSheet sheet, int[] rows) {
        List<RecordLedger.Rule> rules = ledger.rules();
        IntFunction<RecordLedger.Rule> rule = i -> rules.get(ledger.ruleOf(rows[i]));
        return RecordLayer.of(RecordLayer.stem("rejected", layer), sheet, rows)
                .led("rule", NumberColumn.of(rows.length, i -> ledger.ruleOf(rows[i]) + 1))
                .led(
                        "step",
                        TextColumn.of(rows.length, i -> rule.apply(i).step().label()))
                .led("reason", TextColumn.of(rows.length, i -> rule.apply(i).reason()))
                .led(
                        "source_row",
                        NumberColumn.of(rows.length, i -> sheet.table().rowNumber(rows[i])));
    }

    /** Returns a colour scale with a class for each reason for rejection. */
    public static Scale scale(RecordLedger ledger, int[] rows) {
        int[] used = Arrays.stream(rows).map(ledger::ruleOf).distinct().sorted().toArray();
        List<Color> colours =
                used.length <= Scheme.series().size() ? Scheme.series() : Scheme.CPUE.colours(used.length);
        return new Scale(IntStream.range(0, used.length)
                .mapToObj(i -> new Scale.Band(
                        used[i] + 1, colours.get(i), ledger.rules().get(used[i]).reason()))
                .toList());
    }
}
