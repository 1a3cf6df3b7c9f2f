package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.AutomaticColumns;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;

/** Gathers the columns that the model needs, and drops the records that lack one. */
final class RecordCovariates {
    private final KeptRows selection;
    private final RecordColumns columns;
    private final Arguments analysis;
    private final OpenedLayers layers;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final List<Expression> inputs = new ArrayList<>();

    RecordCovariates(KeptRows selection, RecordReader.Role role, String time, OpenedLayers layers) {
        this.layers = layers;
        this.selection = selection;
        columns = selection.columns();
        analysis = columns.analysis();
        need(time);
        role.label().ifPresent(label -> need(FurtherSource.COLUMN));
        analysis.find(ModelKeys.DISPERSION).ifPresent(name -> require(ModelKeys.DISPERSION, name));
        for (Habitat habitat : Habitat.of(analysis)) {
            need(habitat.name());
            habitat.clock(columns.time().yearName()).forEach(this::need);
        }
        analysis.find(RecordKeys.VESSEL).ifPresent(name -> {
            columns.column(RecordKeys.VESSEL, name);
            need(name);
        });
        for (Parameter<List<String>> key : IndexKeys.COLUMNS) {
            analysis.find(key).orElse(List.of()).stream()
                    .filter(name -> !(key.equals(IndexKeys.BY) && dividesGrid(name)))
                    .forEach(name -> require(key, name));
        }
        for (PartFormulas.Source source : PartFormulas.all(analysis, time)) {
            for (Expression input : source.formula().inputs().toList()) {
                Column values =
                        analysis.using(source.key(), () -> columns.scope().evaluate(input));
                selection.drop(
                        PreparationStep.COVARIATES,
                        row -> values.isBlank(row)
                                || (values instanceof NumberColumn && Double.isInfinite(values.number(row))),
                        input.text() + " is blank or not finite");
                input.columns().forEach(this::need);
                inputs.add(input);
            }
        }
        if (AutomaticColumns.apply(analysis)) {
            keepForAutomaticModel();
        }
        for (String name : List.copyOf(names.values())) {
            columns.scope().column(name);
            columns.derivations().ancestors(name).forEach(this::need);
        }
        refuseOwnHabitat();
        Pooling.names(columns).forEach(name -> require(PrepareKeys.POOL, name));
    }

    /** Keeps the columns that are held, the month if there is one, and a depth that a ready-made grid has too. */
    private void keepForAutomaticModel() {
        analysis.find(IndexKeys.HOLD).orElse(Map.of()).keySet().forEach(name -> require(IndexKeys.HOLD, name));
        analysis.find(ModelKeys.WITHOUT).orElse(List.of()).forEach(name -> columns.column(ModelKeys.WITHOUT, name));
        if (analysis.find(PrepareKeys.POOL).isPresent()) {
            return;
        }
        String month = DatePart.MONTH.column();
        if (AutomaticColumns.isOpen(analysis, month)
                && (columns.has(month) || columns.time().dated())) {
            need(month);
        }
        if (Habitat.of(analysis).stream().noneMatch(Habitat::isDepth)) {
            AutomaticColumns.depthAmong(grid().stream()
                            .flatMap(grid -> grid.names().stream())
                            .filter(columns::has)
                            .toList())
                    .filter(name -> AutomaticColumns.isOpen(analysis, name)
                            && columns.scope().column(name) instanceof NumberColumn)
                    .ifPresent(name -> require(DomainKeys.POINTS, name));
        }
    }

    /** Reads the columns of the ready-made grid, if there is one. */
    private Optional<Table> grid() {
        return analysis.find(DomainKeys.POINTS)
                .map(grid -> analysis.using(
                        DomainKeys.POINTS,
                        () -> layers.open(grid.points().layer(), new Notes()).table()));
    }

    /** Tells whether a column is the ready-made grid's, or is made from one, so that the records need not have it. */
    private boolean dividesGrid(String name) {
        return grid().filter(grid -> Stream.concat(Stream.of(name), columns.derivations().ancestors(name).stream())
                        .anyMatch(own -> grid.has(own)
                                || analysis.get(DomainKeys.POINTS).columns().keySet().stream()
                                        .map(Names::fold)
                                        .anyMatch(Names.fold(own)::equals)))
                .isPresent();
    }

    private void need(String name) {
        names.putIfAbsent(Names.fold(name), name);
    }

    private void require(Parameter<?> key, String name) {
        selection.drop(PreparationStep.COVARIATES, columns.column(key, name)::isBlank, name + " is blank");
        need(name);
        inputs.add(new Expression.Name(name));
    }

    private void refuseOwnHabitat() {
        analysis.find(RecordKeys.HABITAT)
                .orElse(Map.of())
                .forEach((habitat, source) -> source.column()
                        .map(Names::fold)
                        .filter(own -> !own.equals(Names.fold(habitat)) && names.containsKey(own))
                        .ifPresent(own -> {
                            throw analysis.fault(
                                    ModelKeys.FORMULA,
                                    "The model uses " + names.get(own)
                                            + ", which the prediction points do not have, so it would be held at"
                                            + " one value over the whole map. Write "
                                            + habitat + " in its place.");
                        }));
    }

    /** Lists what the model takes from each record, other than its position. */
    List<Expression> inputs() {
        return List.copyOf(inputs);
    }

    /** Returns the columns, at every row of the selection's table. */
    Table table() {
        Table table = columns.layer().table().withoutColumns();
        for (String name : names.values()) {
            table = table.plus(name, columns.scope().column(name));
        }
        for (String name : analysis.find(RecordKeys.STRATUM).stream().toList()) {
            table = table.plus(
                    Records.STRATUM, columns.column(RecordKeys.STRATUM, name).asText());
        }
        return table;
    }
}
