package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;

/**
 * Turns the HL records of ICES DATRAS into what each row adds to its haul's catch, so that the rows can be summed.
 *
 * <p>A row is one length class of one category, which is a species, sex and size grade. Its number is of the fish that
 * were measured, and {@code SubFactor} raises it to the catch. The category's total number and weight are repeated in
 * each of its rows. In a haul whose {@code DataType} is C, all three are for an hour's towing.
 */
final class DatrasCatches {
    private static final double MINUTES_AN_HOUR = 60;

    private final Table rows;
    private final Table hauls;
    private final int[] haulOfRow;

    DatrasCatches(Table rows, Table hauls, int[] haulOfRow) {
        this.rows = rows;
        this.hauls = hauls;
        this.haulOfRow = haulOfRow;
    }

    /** Returns the rows with their numbers and weights raised and shared out, and with {@code length_cm}. */
    Table raised() {
        double[] atLength = DatrasField.AT_LENGTH.numbers(rows);
        double[] factor = DatrasField.RAISING.numbers(rows);
        double[] total = DatrasField.TOTAL.numbers(rows);
        double[] grams = DatrasField.WEIGHT.numbers(rows);
        double[] measured = NumberColumn.of(rows.size(), row -> atLength[row] * (factor[row] > 0 ? factor[row] : 1))
                .values();
        // Some countries repeat one weight for both sexes, and others give each its own.
        double[] ofNumber = shares(measured, List.of(DatrasField.SEX, DatrasField.STAGE, DatrasField.TOTAL));
        double[] ofWeight = shares(measured, List.of(DatrasField.WEIGHT));
        IntToDoubleFunction counted = row -> Double.isNaN(measured[row]) ? total[row] * ofNumber[row] : measured[row];
        Table raised = replace(rows, DatrasField.AT_LENGTH, counted);
        raised = replace(
                raised,
                DatrasField.TOTAL,
                row -> Double.isNaN(total[row]) ? measured[row] : total[row] * ofNumber[row]);
        raised = replace(raised, DatrasField.WEIGHT, row -> grams[row] * ofWeight[row]);
        return raised.with("length_cm", centimetres());
    }

    /** Returns each row's share of its category: by the fish measured, or evenly if none was. */
    private double[] shares(double[] measured, List<DatrasField> further) {
        int[] all = IntStream.range(0, rows.size()).toArray();
        RowFingerprints categories = new RowFingerprints(all)
                .and(NumberColumn.of(all.length, row -> haulOfRow[row]))
                .and(Stream.concat(
                                Stream.of(DatrasField.SPECIES, DatrasField.APHIA, DatrasField.CATEGORY),
                                further.stream())
                        .map(field -> field.of(rows))
                        .toList());
        IntToDoubleFunction fish = row -> measured[row] > 0 ? measured[row] : 0;
        Map<Long, Integer> numbered = new HashMap<>();
        RowGroups groups = new RowGroups(
                Arrays.stream(all)
                        .map(row -> numbered.computeIfAbsent(categories.at(row), unused -> numbered.size()))
                        .toArray(),
                numbered.size());
        double[] sums = groups.sum(all, fish);
        double[] sizes = groups.sum(all, row -> 1);
        return Arrays.stream(all)
                .mapToDouble(row -> sums[groups.ofRow()[row]] > 0
                        ? fish.applyAsDouble(row) / sums[groups.ofRow()[row]]
                        : 1 / sizes[groups.ofRow()[row]])
                .toArray();
    }

    /**
     * Brings values from an hour's towing back to the haul, and makes blank those that {@code SpecVal} 0 marks as
     * invalid.
     */
    private Table replace(Table table, DatrasField field, IntToDoubleFunction value) {
        Column validity = DatrasField.SPECIES_VALIDITY.of(rows);
        Column type = DatrasField.DATA_TYPE.of(hauls);
        double[] minutes = DatrasField.MINUTES.numbers(hauls);
        return field.in(rows)
                .map(name -> table.with(name, NumberColumn.of(rows.size(), row -> {
                    int haul = haulOfRow[row];
                    boolean hourly = haul >= 0 && type.text(haul).equals("C");
                    return validity.number(row) == 0
                            ? Double.NaN
                            : value.applyAsDouble(row) * (hourly ? minutes[haul] / MINUTES_AN_HOUR : 1);
                })))
                .orElse(table);
    }

    /** Lengths are in mm under the codes 0 and a full stop, which is read as a blank, and in cm under 1, 2 and 5. */
    private Column centimetres() {
        Column code = DatrasField.LENGTH_CODE.of(rows);
        double[] length = DatrasField.LENGTH.numbers(rows);
        boolean coded = DatrasField.LENGTH_CODE.in(rows).isPresent();
        return NumberColumn.of(
                rows.size(), row -> !coded ? Double.NaN : code.number(row) >= 1 ? length[row] : length[row] / 10);
    }
}
