package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Numbers such as -9 and 9999 that stand for no value: those that the analysis declares, and those that it should. */
final class MissingCodes {
    /** Nines, with or without a sign or a point; the eights of the same convention; and the ends of 16-bit numbers. */
    private static final Set<Double> CODES = Stream.concat(
                    DoubleStream.of(
                                    99, 999, 9999, 99999, 999999, 9999999, 99.9, 99.99, 999.9, 999.99, 9999.9, 9999.99,
                                    888, 8888, 32767)
                            .flatMap(code -> DoubleStream.of(code, -code))
                            .boxed(),
                    Stream.of(-1.0, -9.0, -9.9, -9.99, -88.0, -32768.0))
            .collect(Collectors.toUnmodifiableSet());

    private static final int FEWEST_OTHERS = 5;
    /** A value that comes this often is no accident of rounding. */
    private static final int SEVERAL = 3;
    /** The share of the other values' range that counts as near a code. */
    private static final double NEAR = 0.1;

    private MissingCodes() {}

    static boolean isCode(double value) {
        double size = Math.abs(value);
        // Most values fail this first test, and are never boxed.
        return (value == -1 || value == -9 || size >= 9.9) && CODES.contains(value);
    }

    /** Returns a layer with the codes that the analysis declares made blank. */
    static VectorLayer blanked(VectorLayer layer, Arguments analysis) {
        Table table = layer.table();
        Table blanked = table.map((i, column) -> blanked(
                column,
                declared(analysis, table.names().get(i))
                        .orElseGet(() -> analysis.find(RecordKeys.MISSING).orElse(List.of()))));
        return new VectorLayer(blanked, layer.geometries(), layer.crs());
    }

    /** Returns a column with some codes made blank. Text in which only numbers are left becomes numbers. */
    static Column blanked(Column column, List<String> codes) {
        if (codes.isEmpty()) {
            return column;
        }
        double[] numbers = codes.stream().mapToDouble(Numbers::parse).toArray();
        DoublePredicate coded = value -> Arrays.stream(numbers).anyMatch(code -> code == value);
        if (column instanceof TextColumn text) {
            TextColumn rest = text.map(value -> codes.contains(value) || coded.test(Numbers.parse(value)) ? "" : value);
            return rest.equals(text)
                    ? text
                    : rest.toNumbers(value -> Numbers.isCode(value) ? Double.NaN : Numbers.parse(value))
                            .map(Column.class::cast)
                            .orElse(rest);
        }
        return NumberColumn.of(column.size(), row -> coded.test(column.number(row)) ? Double.NaN : column.number(row));
    }

    /** Refuses codes that are declared for a column which none of some tables has. */
    static void checkNames(Arguments analysis, List<Table> tables) {
        List<String> known =
                tables.stream().flatMap(table -> table.names().stream()).toList();
        for (String name : analysis.find(RecordKeys.MISSING_IN).orElse(Map.of()).keySet()) {
            if (known.stream().map(Names::fold).noneMatch(Names.fold(name)::equals)) {
                throw analysis.fault(
                        RecordKeys.MISSING_IN,
                        tables.get(0).source() + " has no column '" + name + "'. " + Names.suggest(name, known));
            }
        }
    }

    private static Optional<List<String>> declared(Arguments analysis, String column) {
        return analysis.find(RecordKeys.MISSING_IN).orElse(Map.of()).entrySet().stream()
                .filter(entry -> Names.fold(entry.getKey()).equals(Names.fold(column)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Warns of each value in some rows of a column that looks like a code, unless the analysis has seen to it. */
    static void warn(Arguments analysis, Table table, String name, int[] rows, Notes notes) {
        Column column = table.column(name);
        double[] found = Arrays.stream(rows)
                .mapToDouble(column::number)
                .filter(MissingCodes::isCode)
                .distinct()
                .sorted()
                .toArray();
        if (found.length == 0) {
            return;
        }
        double[] others = Arrays.stream(rows)
                .mapToDouble(column::number)
                .filter(value -> Double.isFinite(value) && !isCode(value))
                .toArray();
        for (double code : found) {
            int[] at = Arrays.stream(rows)
                    .filter(row -> column.number(row) == code)
                    .toArray();
            boolean suspect = column instanceof TextColumn ? code < -1 : standsApart(code, at.length, others);
            if (suspect && !seenTo(analysis, name, code)) {
                // A catch of 9999 outweighs all the rest.
                boolean huge = code > 10 * Arrays.stream(others).max().orElse(code)
                        && Names.fold(name).equals(Names.fold(analysis.get(RecordKeys.CATCH)));
                String spelt = Numbers.format(code);
                notes.warn(
                        huge
                                ? Notes.Grade.SEVERE
                                : column instanceof TextColumn ? Notes.Grade.MINOR : Notes.Grade.CAUTION,
                        UserMessage.of(name + " is " + spelt + " in " + at.length + (at.length == 1 ? " row" : " rows")
                                        + " (first: " + table.place(at[0])
                                        + "). That stands apart from its other values, and is a "
                                        + "common code for a missing one, but it was used as it "
                                        + "is. If it is a code, declare it")
                                .example(RecordKeys.MISSING_IN, "{ " + name + " = [" + spelt + "] }")
                                .text(". If it is real, give the column an empty list there."));
            }
        }
    }

    /** A column's own list of codes settles the matter, and so does a derived column that tests for the code. */
    private static boolean seenTo(Arguments analysis, String name, double code) {
        return declared(analysis, name).filter(List::isEmpty).isPresent()
                || analysis.find(RecordKeys.COLUMNS).orElse(Map.of()).values().stream()
                        .anyMatch(made -> made.columns().map(Names::fold).anyMatch(Names.fold(name)::equals)
                                && made.text().contains("= " + Numbers.format(code)));
    }

    /**
     * Tells whether a code has the wrong sign, lies well outside the other values, or comes far more often than the
     * values near it.
     */
    private static boolean standsApart(double code, int count, double[] others) {
        if (others.length < FEWEST_OTHERS) {
            return false;
        }
        double least = Arrays.stream(others).min().orElseThrow();
        double most = Arrays.stream(others).max().orElseThrow();
        double range = most - least;
        if (code == -1) {
            // Anomalies, and contrasts coded -1, 0 and 1, hold -1 in earnest.
            return least >= 2 && range > 0;
        }
        double gap = Math.max(least - code, code - most);
        if ((code < 0 && least >= 0)
                || gap > Math.max(range, Math.abs(code) / 2)
                || (count >= SEVERAL && gap > NEAR * Math.max(range, Math.abs(code)))) {
            return true;
        }
        long near = Arrays.stream(others)
                .filter(value -> Math.abs(value - code) <= NEAR * Math.abs(code))
                .count();
        return Math.abs(code) >= 99
                && count >= FEWEST_OTHERS
                && count > SEVERAL * near
                && count < others.length / 2
                && Arrays.stream(others).distinct().limit(20).count() == 20;
    }
}
