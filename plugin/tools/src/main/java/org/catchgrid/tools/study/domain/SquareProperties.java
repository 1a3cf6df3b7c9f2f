package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.ReportingSquare;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.Records;

/** With records by square, a column that has one value in each square is habitat: it varies over the map. */
final class SquareProperties {
    private SquareProperties() {}

    /**
     * Adds those columns to the squares' points. A square with no records takes a column's value from its band of
     * latitude or of longitude, if the column has one value in each band; otherwise it is blank there.
     *
     * @param cellOfRecord numbered as the ground's cells are
     */
    static PredictionGrid attach(
            PredictionGrid bare, Arguments analysis, Records records, int[] cellOfRecord, Notes notes) {
        Map<Integer, Integer> pointOfCell = new HashMap<>();
        IntStream.range(0, bare.size()).forEach(point -> pointOfCell.put(bare.cell()[point], point));
        int[] pointOfRecord = Arrays.stream(cellOfRecord)
                .map(cell -> pointOfCell.getOrDefault(cell, -1))
                .toArray();
        double[] own = IntStream.range(0, bare.size()).asDoubleStream().toArray();
        Derivations derivations = new Derivations(analysis);
        // Columns that describe the fleet stay catchability, even if each square has only one fleet.
        Set<String> never = Stream.of(
                        Optional.of(records.time()),
                        Optional.of(Records.STRATUM),
                        analysis.find(RecordKeys.VESSEL),
                        analysis.find(RecordKeys.SOURCES).map(further -> FurtherSource.COLUMN))
                .flatMap(Optional::stream)
                .map(Names::fold)
                .collect(Collectors.toSet());
        Map<String, Column> found = new LinkedHashMap<>();
        for (String name : records.covariates().names()) {
            Column column = records.covariates().column(name);
            if (!bare.knows(name) && Levels.of(column).size() > 1 && !never.contains(Names.fold(name))) {
                Stream.of(bare.pixels().row(), bare.pixels().column(), own)
                        .flatMap(band -> spread(column, pointOfRecord, band).stream())
                        .findFirst()
                        .ifPresent(values -> found.put(name, values));
            }
        }
        ReportingSquare square = analysis.get(RecordKeys.SQUARE);
        Column labels = TextColumn.of(
                bare.size(),
                point -> square.label(
                        square.degrees() * bare.pixels().column()[point],
                        square.degrees() * bare.pixels().row()[point]));
        // A square with no records has a name all the same, so that a random effect there comes from its prior.
        found.replaceAll((name, values) -> Names.fold(name).equals(ReportingSquare.COLUMN)
                        && IntStream.range(0, bare.size())
                                .allMatch(point -> values.isBlank(point)
                                        || values.text(point).equals(labels.text(point)))
                ? labels
                : values);
        Set<String> known = Stream.concat(found.keySet().stream(), bare.habitat().names().stream())
                .map(Names::fold)
                .collect(Collectors.toSet());
        PredictionGrid ground = bare;
        for (Map.Entry<String, Column> property : found.entrySet()) {
            Set<String> parents = derivations.ancestors(property.getKey());
            // A column that is made from habitat is worked out from it, also where there are no records.
            if (parents.isEmpty() || !known.containsAll(parents)) {
                ground = ground.with(property.getKey(), property.getValue());
            }
        }
        if (!found.isEmpty()) {
            notes.remark("These have one value in each square, and so vary over the map: "
                    + Names.list(List.copyOf(found.keySet())) + ".");
        }
        return ground;
    }

    /** Returns a column's value at each point, if it has just one in each band of the points. */
    private static Optional<Column> spread(Column column, int[] pointOfRecord, double[] band) {
        Map<Double, Integer> firstInBand = new HashMap<>();
        for (int record = 0; record < pointOfRecord.length; record++) {
            Integer first =
                    pointOfRecord[record] < 0 ? null : firstInBand.putIfAbsent(band[pointOfRecord[record]], record);
            if (first != null && !column.text(first).equals(column.text(record))) {
                return Optional.empty();
            }
        }
        int[] from = Arrays.stream(band)
                .mapToInt(key -> firstInBand.getOrDefault(key, -1))
                .toArray();
        return Optional.of(
                column instanceof NumberColumn
                        ? NumberColumn.of(
                                from.length, point -> from[point] < 0 ? Double.NaN : column.number(from[point]))
                        : TextColumn.of(from.length, point -> from[point] < 0 ? "" : column.text(from[point])));
    }
}
