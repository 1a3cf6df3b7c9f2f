package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.LevelSpellings;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Reads every layer of records in an analysis, and puts them one after the other. */
public final class RecordSources {
    private RecordSources() {}

    /**
     * Reads the records. With further sources, the factor {@code source} tells them apart, and all take the first
     * layer's coordinate system and its name for the time step.
     *
     * @throws InputException if a layer cannot be read, or has no usable record
     */
    public static Records read(Arguments analysis, DroppedRecords dropped, Notes notes) {
        return read(analysis, new OpenedLayers(), dropped, notes);
    }

    /** As {@link #read(Arguments, DroppedRecords, Notes)}, from layers that may be open already. */
    public static Records read(Arguments analysis, OpenedLayers layers, DroppedRecords dropped, Notes notes) {
        Map<String, FurtherSource> further = analysis.find(RecordKeys.SOURCES).orElse(Map.of());
        String name = analysis.get(RecordKeys.NAME);
        if (further.containsKey(name)) {
            throw analysis.fault(
                    RecordKeys.SOURCES, "'" + name + "' is already the name of the first layer. Choose another.");
        }
        Records first = RecordReader.read(
                analysis,
                new RecordReader.Role(Optional.of(name).filter(n -> !further.isEmpty()), Optional.empty()),
                layers,
                dropped,
                notes);
        List<Records> all = new ArrayList<>(List.of(first));
        further.forEach((label, source) -> all.add(RecordReader.read(
                source.within(analysis, label),
                new RecordReader.Role(Optional.of(label), Optional.of(first.time())),
                layers,
                dropped,
                notes)));
        Records stacked = further.isEmpty() ? first : merge(all);
        TimeOrder order = new TimeOrder(
                analysis, stacked.sites(), IntStream.range(0, stacked.size()).toArray());
        Records merged = order.apply(stacked);
        order.report(merged, analysis, notes);
        merged.covariates().names().stream()
                .filter(column -> !column.equals(Records.STRATUM))
                .forEach(column ->
                        LevelSpellings.check(column, merged.covariates().column(column), notes));
        if (further.isEmpty()) {
            return merged;
        }
        if (PrepareKeys.OF_ONE_LAYER.stream()
                .anyMatch(key -> analysis.given(key).isPresent())) {
            notes.remark("The filters, clusters and pooling of [prepare] are for the first layer."
                    + " A further layer has only those that it gives itself.");
        }
        if (PartFormulas.all(analysis, first.time()).stream()
                .flatMap(source -> source.formula().inputs())
                .flatMap(Expression::columns)
                .noneMatch(column -> Names.fold(column).equals(FurtherSource.COLUMN))) {
            notes.warn("The records come from several layers, and the formula gives them one catchability."
                    + " Add + source to it.");
        }
        return merged;
    }

    /** Puts some records one after the other, in the first's coordinate system. */
    public static Records merge(List<Records> all) {
        Records first = all.get(0);
        Function<Function<Catches, double[]>, double[]> joined = column -> all.stream()
                .map(Records::catches)
                .map(column)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Catches catches = new Catches(
                joined.apply(Catches::amount),
                joined.apply(Catches::effort),
                first.catches().per(),
                joined.apply(Catches::weight),
                joined.apply(Catches::trials),
                joined.apply(Catches::successes),
                joined.apply(Catches::upper));
        List<Sites> each = all.stream()
                .map(records -> records.sites().in(first.sites().crs()))
                .toList();
        Sites sites = new Sites(
                first.sites().crs(),
                each.stream().map(Sites::x).flatMapToDouble(Arrays::stream).toArray(),
                each.stream().map(Sites::y).flatMapToDouble(Arrays::stream).toArray(),
                first.sites().axes());
        return new Records(
                stack(all.stream().map(Records::covariates).toList()),
                first.factors(),
                first.time(),
                catches,
                sites,
                all.stream().flatMap(records -> records.partial().stream()).collect(Collectors.toUnmodifiableSet()),
                List.of());
    }

    /**
     * Takes the first table's columns, and the strata of any. A table lacks another column only if it makes the derived
     * column that needed it in its own way.
     */
    private static Table stack(List<Table> tables) {
        Table stacked = new Table(
                tables.stream().map(Table::source).distinct().collect(Collectors.joining(" or ")),
                "record",
                tables.stream()
                        .flatMapToInt(table -> IntStream.range(0, table.size()).map(table::rowNumber))
                        .toArray());
        Set<String> names = new LinkedHashSet<>(tables.get(0).names());
        if (tables.stream().anyMatch(table -> table.has(Records.STRATUM))) {
            names.add(Records.STRATUM);
        }
        for (String name : names) {
            List<Column> parts = tables.stream()
                    .map(table ->
                            table.has(name) ? table.column(name) : NumberColumn.constant(Double.NaN, table.size()))
                    .toList();
            if (parts.stream().allMatch(NumberColumn.class::isInstance)) {
                stacked = stacked.plus(
                        name,
                        new NumberColumn(parts.stream()
                                .flatMapToDouble(
                                        part -> IntStream.range(0, part.size()).mapToDouble(part::number))
                                .toArray()));
            } else {
                List<String> texts = parts.stream()
                        .flatMap(part -> IntStream.range(0, part.size()).mapToObj(part::text))
                        .toList();
                stacked = stacked.plus(name, TextColumn.of(texts.size(), texts::get));
            }
        }
        return stacked;
    }
}
