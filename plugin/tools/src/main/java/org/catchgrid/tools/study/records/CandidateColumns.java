package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.PositionColumns;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/**
 * Columns that might be covariates, at a sample of the fitted records. They are kept apart from {@link Records}, so a
 * blank in one drops no record, and none is saved with the fit.
 *
 * @param records the positions of the sample among the fitted records
 * @param columns a pooled record has the mean of its sets' numbers, and their label if they share one
 * @param named whether the user chose them
 */
public record CandidateColumns(int[] records, Table columns, boolean named) {
    /** So many records measure a share of variance to about 0.003. */
    private static final int MOST_RECORDS = 20_000;

    /** A wider table mostly lists the catches of many species. */
    private static final int MOST_UNASKED = 60;

    /** One layer's columns, and for each of its rows the place in the sample, or -1. */
    private record Layer(RecordLedger ledger, RecordColumns columns, int[] placeOfRow) {
        static Layer of(RecordLedger ledger, Table sample, boolean only) {
            Map<Integer, Integer> places = new HashMap<>();
            IntStream.range(0, sample.size())
                    .filter(row -> only
                            || sample.column(FurtherSource.COLUMN).text(row).equals(ledger.name()))
                    .forEach(row -> places.put(sample.rowNumber(row), row));
            RecordColumns columns = ledger.findings().columns;
            return new Layer(
                    ledger,
                    columns,
                    Arrays.stream(ledger.rowsOf(columns.layer().table()))
                            .map(row -> places.getOrDefault(ledger.recordNumber(row), -1))
                            .toArray());
        }

        Optional<Column> find(String name) {
            try {
                return Optional.of(columns.scope().column(name)).filter(any -> !ledger.isPerRow(name));
            } catch (InputException absentOrUnreadable) {
                return Optional.empty();
            }
        }
    }

    /**
     * Gathers the columns that the analysis names for screening, or else those that have no other role.
     *
     * @param dropped holds the layers that the records were read from
     * @throws InputException if no layer has a column that is named
     */
    public static CandidateColumns of(Arguments analysis, Records fitted, DroppedRecords dropped) {
        int[] records = Vectors.evenly(fitted.size(), MOST_RECORDS);
        Table sample = fitted.covariates().select(records);
        List<Layer> layers = dropped.ledgers().stream()
                .map(ledger -> Layer.of(ledger, sample, dropped.ledgers().size() == 1))
                .toList();
        Optional<List<String>> named = analysis.find(DomainKeys.SCREEN);
        Table columns = sample.withoutColumns();
        for (String name : named.orElseGet(() -> unasked(layers.get(0).columns(), fitted))) {
            if (layers.stream().anyMatch(layer -> layer.find(name).isPresent())) {
                columns = columns.with(name, gather(name, layers, records.length));
            } else if (named.isPresent()) {
                // This throws the reason, with the nearest name, unless the column is there and varies within a set.
                layers.get(0).columns().column(DomainKeys.SCREEN, name);
                throw analysis.fault(DomainKeys.SCREEN, name + " differs among the rows of one set. Leave it out.");
            }
        }
        return new CandidateColumns(records, columns, named.isPresent());
    }

    /** Lists the first layer's columns, less its catch, effort, time and positions, and what is made from its catch. */
    private static List<String> unasked(RecordColumns columns, Records fitted) {
        Arguments analysis = columns.analysis();
        Table table = columns.layer().table();
        PositionColumns positions = new PositionColumns(table);
        Set<String> taken = new HashSet<>(Set.of(Records.STRATUM));
        Stream.of(
                        RecordKeys.CATCH,
                        RecordKeys.EFFORT,
                        RecordKeys.TIME,
                        RecordKeys.X,
                        RecordKeys.Y,
                        RecordKeys.WEIGHTS,
                        RecordKeys.TRIALS,
                        RecordKeys.SUCCESSES,
                        PrepareKeys.X_END,
                        PrepareKeys.Y_END)
                .flatMap(key -> analysis.find(key).stream())
                .forEach(name -> taken.add(Names.fold(name)));
        Stream.concat(positions.pairs().stream(), positions.choose(Optional.empty(), Optional.empty()).stream())
                .flatMap(pair -> Stream.of(pair.x(), pair.y()))
                .forEach(name -> taken.add(Names.fold(name)));
        String caught = Names.fold(analysis.get(RecordKeys.CATCH));
        taken.addAll(columns.derivations().ancestors(caught));
        return Stream.of(
                        fitted.covariates().names().stream(),
                        Stream.of(DatePart.MONTH.column(), PrepareKeys.SEASON, PrepareKeys.CLUSTER),
                        analysis.find(RecordKeys.COLUMNS).orElse(Map.of()).keySet().stream(),
                        IntStream.range(0, table.names().size()).mapToObj(columns.source()::fullName))
                .flatMap(Function.identity())
                .filter(name -> !columns.derivations().ancestors(name).contains(caught) && taken.add(Names.fold(name)))
                .limit(MOST_UNASKED)
                .toList();
    }

    private static Column gather(String name, List<Layer> layers, int size) {
        boolean numbers =
                layers.stream().flatMap(layer -> layer.find(name).stream()).allMatch(NumberColumn.class::isInstance);
        double[] means = new double[size];
        int[] counts = new int[size];
        String[] labels = new String[size];
        for (Layer layer : layers) {
            layer.find(name).ifPresent(column -> {
                for (int row = 0; row < column.size(); row++) {
                    int place = layer.placeOfRow()[row];
                    if (place < 0 || column.isBlank(row)) {
                        continue;
                    }
                    counts[place]++;
                    if (numbers) {
                        means[place] += (column.number(row) - means[place]) / counts[place];
                    } else {
                        labels[place] =
                                counts[place] == 1 || column.text(row).equals(labels[place]) ? column.text(row) : "";
                    }
                }
            });
        }
        return numbers
                ? NumberColumn.of(
                        size, place -> counts[place] > 0 && Double.isFinite(means[place]) ? means[place] : Double.NaN)
                : TextColumn.of(size, place -> counts[place] > 0 ? labels[place] : "");
    }
}
