package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;

/**
 * Every row of a layer, with the columns that were made for it, as it is written out.
 *
 * @param table the source's columns and then the made ones, which are blank where {@code where} left a row out. A made
 *     column whose name is taken ends in {@code _made}
 * @param given the positions that the records give, or their tows' midpoints
 * @param sites those, or their squares' centres
 * @param hasShapes false if the source is a plain table
 */
public record RecordSheet(Table table, Sites given, Sites sites, boolean hasShapes) {
    /**
     * Lays out a layer that has been read.
     *
     * @param derived whether to add the derived columns that the model does not use
     * @throws InputException if one of those cannot be worked out
     */
    public static RecordSheet of(RecordLedger ledger, boolean derived) {
        StepResults findings = ledger.findings();
        RecordColumns columns = findings.columns;
        Map<String, Column> made = new LinkedHashMap<>(findings.made);
        Stream.concat(
                        ledger
                                .analysis()
                                .find(PrepareKeys.SEASONS)
                                .map(seasons -> PrepareKeys.SEASON)
                                .filter(name -> derived)
                                .stream(),
                        ledger
                                .analysis()
                                .find(RecordKeys.COLUMNS)
                                .filter(all -> derived)
                                .orElse(Map.of())
                                .keySet()
                                .stream())
                .filter(name -> made.keySet().stream().map(Names::fold).noneMatch(Names.fold(name)::equals))
                .filter(name -> !ledger.isPerRow(name))
                .forEach(name -> made.put(name, columns.scope().column(name)));
        VectorLayer layer = ledger.columns().layer();
        int[] wanted = new int[layer.table().size()];
        Arrays.fill(wanted, -1);
        int[] rows = ledger.rowsOf(columns.layer().table());
        IntStream.range(0, rows.length).forEach(i -> wanted[rows[i]] = i);
        Table table = layer.table().withoutColumns();
        for (int c = 0; c < layer.table().names().size(); c++) {
            String name = columns.source().fullName(c);
            // The clusters cannot be made again from the kept records alone, so they must keep their name.
            boolean hidden = findings.clusters.isPresent() && Names.fold(name).equals(PrepareKeys.CLUSTER);
            if (!ledger.isPerRow(name)) {
                table = table.plus(
                        hidden ? name + "_given" : name, layer.table().column(c));
            }
        }
        for (Map.Entry<String, Column> entry : made.entrySet()) {
            Table own = columns.layer().table();
            if (!own.has(entry.getKey()) || !own.column(entry.getKey()).equals(entry.getValue())) {
                table = table.plus(freeName(table, entry.getKey()), spread(entry.getValue(), wanted));
            }
        }
        return new RecordSheet(
                table,
                positions(ledger, RecordPositions::givenSites, wanted),
                positions(ledger, RecordPositions::sites, wanted),
                !layer.geometries().isEmpty());
    }

    /** Returns a name for a column that is added to a table. */
    public static String freeName(Table table, String name) {
        return table.has(name) ? freeName(table, name + "_made") : name;
    }

    private static Column spread(Column column, int[] wanted) {
        return column instanceof NumberColumn
                ? NumberColumn.of(wanted.length, row -> wanted[row] < 0 ? Double.NaN : column.number(wanted[row]))
                : TextColumn.of(wanted.length, row -> wanted[row] < 0 ? "" : column.text(wanted[row]));
    }

    /** A fault in a record that {@code where} leaves out is no error, but then those records have no positions. */
    private static Sites positions(RecordLedger ledger, Function<RecordPositions, Sites> read, int[] wanted) {
        Sites known = read.apply(ledger.findings().columns.positions());
        Sites others = known;
        if (known.size() < wanted.length) {
            try {
                others = read.apply(ledger.columns().positions()).in(known.crs());
            } catch (InputException fault) {
                double[] none = Vectors.filled(wanted.length, Double.NaN);
                others = new Sites(known.crs(), none, none, Optional.empty());
            }
        }
        double[] x = others.x().clone();
        double[] y = others.y().clone();
        for (int row = 0; row < wanted.length; row++) {
            if (wanted[row] >= 0) {
                x[row] = known.x()[wanted[row]];
                y[row] = known.y()[wanted[row]];
            }
        }
        return new Sites(known.crs(), x, y, known.axes());
    }
}
