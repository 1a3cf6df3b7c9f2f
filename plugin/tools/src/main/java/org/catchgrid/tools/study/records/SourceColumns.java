package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** The columns that a layer of records has in its file. It remembers which of them were asked for, and by what name. */
final class SourceColumns {
    private final Table table;
    private final Arguments analysis;
    private final IdentityHashMap<Column, String> askedAs = new IdentityHashMap<>();

    SourceColumns(Table table, Arguments analysis) {
        this.table = table;
        this.analysis = analysis;
    }

    /**
     * Returns a column.
     *
     * @throws InputException if there is none, suggesting the nearest name that the analysis could mean
     */
    Column column(String name) {
        if (!table.has(name)) {
            throw new InputException(
                    table.source() + " has no column '" + name + "'. " + Names.suggest(name, otherNames(name)));
        }
        Column column = table.column(name);
        askedAs.putIfAbsent(column, name);
        return column;
    }

    /** Returns the name of a column: as the analysis spells it, if a shapefile has cut it short. */
    String fullName(int position) {
        String own = table.names().get(position);
        String asked = askedAs.getOrDefault(table.column(position), own);
        return Names.fold(asked).equals(Names.fold(own)) ? own : asked;
    }

    /** Lists the columns that have been asked for, in the table's order. */
    Stream<String> used() {
        return IntStream.range(0, table.names().size())
                .mapToObj(table::column)
                .filter(askedAs::containsKey)
                .map(askedAs::get);
    }

    private List<String> otherNames(String name) {
        List<String> known = new ArrayList<>(table.names());
        known.addAll(analysis.find(RecordKeys.COLUMNS).orElse(Map.of()).keySet());
        Habitat.of(analysis).forEach(habitat -> known.add(habitat.name()));
        String time = analysis.get(RecordKeys.TIME);
        if (table.has(time) && DatePart.areDates(table.column(time))) {
            Arrays.stream(DatePart.values()).forEach(part -> known.add(part.column()));
        }
        known.removeIf(other -> Names.fold(other).equals(Names.fold(name)));
        return known;
    }
}
