package org.catchgrid.tools.results.index;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;

/** Indices in a table that the user made. */
public final class OutsideIndices {
    private OutsideIndices() {}

    /**
     * Reads the column {@code index}, named after the file, against {@code year}. A table without that column has an
     * index in each of its others.
     */
    public static List<AnnualIndex> read(Path file, SplitYear split, Notes notes) {
        Table table = VectorFiles.read(file, null).table();
        if (table.has("se_log") && table.has("time") && table.has("index")) {
            throw new InputException(file + " is a fit's own table. Give the folder that holds it.");
        }
        Map<Integer, Integer> rows = split.rows(table, "year", notes);
        double[] unknown = NumberColumn.constant(Double.NaN, table.size()).values();
        if (table.has("index")) {
            String name = InputFiles.name(file).replaceFirst("\\.[^.]*$", "");
            return List.of(AnnualIndex.of(name, "", rows, table.numbers("index"), unknown, notes));
        }
        List<String> columns = table.names().stream()
                .filter(name -> !Names.fold(name).equals("year"))
                .toList();
        if (columns.isEmpty()) {
            throw new InputException(table.source() + " holds only years. Add a column named index.");
        }
        notes.remark(table.source() + " has no column named index, so each of these is taken for one: "
                + Names.list(columns) + ".");
        return columns.stream()
                .map(name -> AnnualIndex.of(name, "", rows, table.numbers(name), unknown, notes))
                .toList();
    }
}
