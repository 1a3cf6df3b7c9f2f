package org.catchgrid.tools.commands.prepare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.output.RecordLayer;
import org.catchgrid.tools.results.output.RejectedRecords;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.records.RecordLedger;
import org.catchgrid.tools.study.records.RecordSheet;
import org.catchgrid.tools.study.records.Records;

/** Writes the kept, the rejected and any pooled records of each layer. */
final class PreparedLayers {
    private final Path folder;
    private final MapFrame frame;
    private final List<Outcome.Layer> shown = new ArrayList<>();

    PreparedLayers(Path folder, MapFrame frame) {
        this.folder = folder;
        this.frame = frame;
    }

    /**
     * Writes one layer's files.
     *
     * @param destination where the folder will be
     */
    KeptAnalysis.Kept write(int layer, RecordLedger ledger, Path destination) throws IOException {
        RecordSheet sheet = RecordSheet.of(ledger, true);
        int[] lost = ledger.rejected(step -> true);
        if (lost.length > 0) {
            RecordLayer rejected = RejectedRecords.layer(layer, ledger, sheet, lost);
            rejected.writeTable(folder);
            rejected.writeGeoPackage(folder);
            shown.add(rejected.writeMap(
                    folder,
                    frame,
                    RejectedRecords.title("Rejected records", layer, ledger),
                    RejectedRecords.scale(ledger, lost),
                    true));
        }
        RecordLayer kept = RecordLayer.of(RecordLayer.stem("kept", layer), sheet, ledger.kept());
        String table = kept.writeTable(folder);
        String geoPackage = kept.writeGeoPackage(folder);
        Catches catches = ledger.findings().kept().catches();
        NumberColumn cpue = NumberColumn.of(catches.size(), row -> Numbers.round(catches.cpue(row), 6));
        String unit = ledger.analysis()
                .find(RecordKeys.UNIT)
                .map(text -> " (" + text + ")")
                .orElse("");
        shown.add(kept.led("cpue", cpue)
                .writeMap(
                        folder,
                        frame,
                        RejectedRecords.title("Kept records", layer, ledger) + ", by CPUE" + unit,
                        Scale.sequential(Scheme.CPUE, cpue.values()),
                        true));
        if (ledger.findings().pooled().isPresent()) {
            RecordLayer.writeTable(
                    folder.resolve(RecordLayer.stem("pooled", layer) + ".csv"),
                    pooled(ledger.findings().pooled().get()));
        }
        return new KeptAnalysis.Kept(
                destination.resolve(sheet.hasShapes() ? geoPackage : table),
                sheet.hasShapes(),
                sheet.given().crs(),
                ledger.analysis());
    }

    /** Returns the layers for the map, topmost first. */
    List<Outcome.Layer> shown() {
        return List.copyOf(shown);
    }

    private static Table pooled(Records pools) {
        Map<String, double[]> added = new LinkedHashMap<>();
        added.put(
                "pool", IntStream.rangeClosed(1, pools.size()).asDoubleStream().toArray());
        added.put("x", pools.sites().x());
        added.put("y", pools.sites().y());
        added.put("catch", pools.catches().amount());
        added.put("effort", pools.catches().effort());
        added.put("trials", pools.catches().trials());
        added.put("successes", pools.catches().successes());
        Table table = pools.covariates();
        for (Map.Entry<String, double[]> column : added.entrySet()) {
            table = table.plus(RecordSheet.freeName(table, column.getKey()), new NumberColumn(column.getValue()));
        }
        return table;
    }
}
