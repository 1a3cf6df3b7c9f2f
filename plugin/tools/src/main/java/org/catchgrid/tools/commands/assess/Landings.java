package org.catchgrid.tools.commands.assess;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.stock.StockData;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.index.AnnualIndex;
import org.catchgrid.tools.results.index.SplitYear;

/**
 * The total catch of consecutive years.
 *
 * @param unit for labels
 */
record Landings(int firstYear, double[] catches, String unit) {
    /**
     * Reads a table's catches against its column {@code year}.
     *
     * @param column left out, the one named {@code catch}, or else the only other column
     * @throws InputException if a year is missing, or a catch is blank or below zero
     */
    static Landings read(Path file, Optional<String> column, String unit, SplitYear split, Notes notes) {
        Table table = VectorFiles.read(file, null).table();
        NavigableMap<Integer, Integer> rows = split.rows(table, "year", notes);
        List<String> others = table.names().stream()
                .filter(name -> !Names.fold(name).equals("year"))
                .toList();
        if (column.isEmpty() && others.size() != 1 && !table.has("catch")) {
            throw new InputException(table.source() + " has no column 'catch'. Name the column of catches. "
                    + Names.suggest("catch", others));
        }
        double[] values = table.numbers(column.orElse(others.size() == 1 ? others.get(0) : "catch"));
        for (int row = 0; row < values.length; row++) {
            if (!(values[row] >= 0 && Double.isFinite(values[row]))) {
                throw new InputException(table.place(row)
                        + ": the catch is blank or below zero. Give the year's total, or 0 if none was taken.");
            }
        }
        if (Arrays.stream(values).sum() == 0) {
            throw new InputException(table.source()
                    + " holds no catch, so it says nothing of the stock's size. Give the total of each year.");
        }
        List<String> missing = IntStream.range(rows.firstKey(), rows.lastKey())
                .filter(year -> !rows.containsKey(year))
                .mapToObj(Integer::toString)
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(table.source() + " has no row for " + Names.list(missing)
                    + ". The model needs every year's catch: add an estimate, or 0.");
        }
        return new Landings(
                rows.firstKey(),
                rows.values().stream().mapToDouble(row -> values[row]).toArray(),
                unit);
    }

    int lastYear() {
        return firstYear + catches.length - 1;
    }

    double[] years() {
        return IntStream.rangeClosed(firstYear, lastYear()).asDoubleStream().toArray();
    }

    /**
     * Lines an index up with the catches.
     *
     * @throws InputException if it is too short, or has years that the catches lack
     */
    StockData with(AnnualIndex index) {
        NavigableMap<Integer, AnnualIndex.Entry> values = index.values();
        if (values.firstKey() < firstYear || values.lastKey() > lastYear()) {
            throw new InputException("The index '" + index.name() + "' runs from " + values.firstKey() + " to "
                    + values.lastKey() + ", but the catches from " + firstYear + " to " + lastYear()
                    + ". Give a catch for every year of the index.");
        }
        if (values.size() < StockData.FEWEST_VALUES) {
            throw new InputException("The index '" + index.name() + "' has " + values.size()
                    + " years, and the model needs " + StockData.FEWEST_VALUES + " or more. Use a longer index.");
        }
        double[] estimates = NumberColumn.constant(Double.NaN, catches.length).values();
        values.forEach((year, entry) -> estimates[year - firstYear] = entry.estimate());
        return new StockData(catches, estimates);
    }
}
