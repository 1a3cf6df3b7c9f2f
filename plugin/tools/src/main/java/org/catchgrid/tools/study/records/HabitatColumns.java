package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.study.analysis.PrepareKeys;

/** The habitat at a layer's records, with any gaps in depth filled in from the raster. */
final class HabitatColumns {
    private final RecordColumns columns;
    private final Notes notes;

    HabitatColumns(RecordColumns columns, Notes notes) {
        this.columns = columns;
        this.notes = notes;
    }

    /** Returns the habitat of a folded name, if the analysis has one. */
    Optional<Column> find(String folded) {
        return Habitat.of(columns.analysis()).stream()
                .filter(habitat -> Names.fold(habitat.name()).equals(folded))
                .findFirst()
                .map(habitat -> atRecords(habitat, folded));
    }

    private Column atRecords(Habitat habitat, String folded) {
        // The habitat's own name means the file's column here.
        Scope scope = Scope.of(
                columns.layer().table(),
                name -> Names.fold(name).equals(folded)
                        ? columns.source().column(name)
                        : columns.scope().column(name));
        Column own = habitat.atRecords(scope, columns.positions()::sites, columns.time()::yearName, notes);
        return habitat.isDepth() && columns.analysis().get(PrepareKeys.FILL_DEPTH) ? filled(own, habitat) : own;
    }

    /** Many logbooks write a depth of zero where they have none. */
    private Column filled(Column own, Habitat depth) {
        int[] gaps = IntStream.range(0, own.size())
                .filter(row -> own.isBlank(row) || own.number(row) == 0)
                .toArray();
        if (gaps.length == 0) {
            return own;
        }
        Sites sites = columns.positions().sites();
        double[] values = columns.layer().table().numbers(own, depth.name()).clone();
        Arrays.stream(gaps).forEach(row -> values[row] = Double.NaN);
        double[] raster = depth.depthsLike(values, sites, notes);
        Arrays.stream(gaps).forEach(row -> values[row] = raster[row]);
        notes.remark("Blank or zero depths that were filled in from the raster: "
                + Arrays.stream(gaps).filter(row -> raster[row] > 0).count() + " of " + gaps.length + ".");
        return new NumberColumn(values);
    }
}
