package org.catchgrid.tools.layer;

import org.catchgrid.tools.table.Column;
import org.catchgrid.tools.table.Degrees;
import org.catchgrid.tools.table.Table;
import org.catchgrid.tools.table.TextColumn;

/** Reads the columns of text that spell something else. */
final class Spellings {
    private Spellings() {}

    static Table read(Table table) {
        Table read = table.withoutColumns();
        for (int i = 0; i < table.names().size(); i++) {
            String name = table.names().get(i);
            Column column = table.column(i);
            if (column instanceof TextColumn text && Degrees.meant(name, text)) {
                column = Degrees.of(text).map(Column.class::cast).orElse(text);
            }
            read = read.plus(name, column);
        }
        return read;
    }
}
