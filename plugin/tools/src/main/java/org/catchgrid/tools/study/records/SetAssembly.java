package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;
import org.locationtech.jts.geom.Geometry;

/**
 * Makes one row of each set: its catch from its rows, and everything else from the table of hauls or from those rows.
 */
final class SetAssembly {
    private final Arguments analysis;
    private final VectorLayer rows;
    private final Optional<VectorLayer> hauls;
    private final Notes notes;
    private final SetMembership members;
    private final Derivations derivations;
    private final Scope scope;
    private final Set<String> perRow = new HashSet<>();

    SetAssembly(Arguments analysis, VectorLayer rows, Optional<VectorLayer> hauls, Notes notes) {
        this.analysis = analysis;
        this.rows = rows;
        this.hauls = hauls;
        this.notes = notes;
        members = analysis.using(
                SetKeys.SET,
                () -> SetMembership.of(analysis.get(SetKeys.SET), rows.table(), hauls.map(VectorLayer::table)));
        derivations = new Derivations(analysis);
        scope = derivations.over(rows.table(), name -> atRows(name), name -> true);
    }

    /** Returns what names mean at the rows of catches: a derived column, else their own, else their haul's. */
    Scope scope() {
        return scope;
    }

    SetTable sets() {
        reportStrangers();
        VectorLayer layer = hauls.map(this::fromHauls).orElseGet(this::fromRows);
        Table table = layer.table();
        SetCatches catches = new SetCatches(analysis, scope, members, notes);
        Map<String, Value> columns = new LinkedHashMap<>(
                analysis.given(RecordKeys.COLUMNS).map(Value::entries).orElse(Map.of()));
        String amount = analysis.get(RecordKeys.CATCH);
        Map<String, Column> sums = new LinkedHashMap<>();
        for (Parameter<List<String>> key : List.of(PrepareKeys.REPORTED, PrepareKeys.CLUSTER_SPECIES)) {
            analysis.find(key).orElse(List.of()).stream()
                    .filter(this::ofRows)
                    .forEach(name -> sums.put(name, analysis.using(key, () -> catches.ofAllRows(name))));
        }
        if (!ofRows(amount)) {
            throw analysis.fault(
                    RecordKeys.CATCH,
                    rows.table().source() + " has no column '" + amount + "'. "
                            + Names.suggest(amount, rows.table().names()));
        }
        sums.put(amount, catches.counted());
        for (Map.Entry<String, Column> sum : sums.entrySet()) {
            String folded = Names.fold(sum.getKey());
            table = table.with(sum.getKey(), sum.getValue());
            perRow.remove(folded);
            // A derived catch has been worked out row by row, and from here on names the column of its sums.
            columns.replaceAll((name, made) ->
                    Names.fold(name).equals(folded) ? new Value.Text(new Expression.Name(name).text()) : made);
        }
        long zeros = IntStream.range(0, table.size())
                .filter(set -> sums.get(amount).number(set) == 0)
                .count();
        notes.remark("The " + rows.table().size() + " rows of " + rows.table().source() + " were made into "
                + table.size() + " sets, of which " + zeros + " have a catch of zero.");
        return new SetTable(
                new VectorLayer(table, layer.geometries(), layer.crs()),
                columns.isEmpty() ? analysis : analysis.with(RecordKeys.COLUMNS, new Value.Group(columns)),
                Set.copyOf(perRow),
                List.of(),
                Optional.of(scope));
    }

    private boolean ofRows(String name) {
        return rows.table().has(name) || derivations.of(name).isPresent();
    }

    private Column atRows(String name) {
        if (rows.table().has(name)
                || hauls.filter(layer -> layer.table().has(name)).isEmpty()) {
            return rows.table().column(name);
        }
        // A row with no haul is never counted, so any value will do for it.
        return hauls.orElseThrow()
                .table()
                .column(name)
                .select(Arrays.stream(members.ofRow())
                        .map(set -> Math.max(0, set))
                        .toArray());
    }

    private void reportStrangers() {
        int[] strangers = IntStream.range(0, rows.table().size())
                .filter(row -> members.ofRow()[row] < 0)
                .toArray();
        if (strangers.length == 0) {
            return;
        }
        String which = " a haul in " + hauls.orElseThrow().table().source() + " (first: "
                + rows.table().place(strangers[0]) + "). Check that both spell " + Names.list(analysis.get(SetKeys.SET))
                + " alike.";
        if (strangers.length == rows.table().size()) {
            throw analysis.fault(SetKeys.HAULS, "No row of catches matches" + which);
        }
        notes.warn(strangers.length + " rows of catches were left out, since they do not match" + which
                + " If they do not, some zeros are false.");
    }

    /** The columns of the catches have no value at a haul that caught nothing, so none of them is carried over. */
    private VectorLayer fromHauls(VectorLayer layer) {
        Table table = layer.table();
        for (String name : rows.table().names()) {
            if (!table.has(name)) {
                table = table.plus(
                        name,
                        withheld(
                                name,
                                UserMessage.of(name + " is a column of the catches, and not of "
                                                + "the hauls. To count only some rows, put " + "the condition in ")
                                        .key(SetKeys.CATCH_WHERE)
                                        .text(". If it describes the whole set, add it to the hauls.")));
            }
        }
        return new VectorLayer(table, layer.geometries(), layer.crs());
    }

    private VectorLayer fromRows() {
        Table all = rows.table();
        Table table = all.select(members.leaders())
                .map((i, column) -> shared(all.names().get(i), all.column(i)));
        List<Geometry> shapes = rows.geometries();
        for (int row = 0; row < shapes.size(); row++) {
            int leader = members.leaders()[members.ofRow()[row]];
            if (!shapes.get(row).equalsExact(shapes.get(leader))) {
                throw analysis.fault(
                        SetKeys.SET,
                        differs("The position", leader, row)
                                + " If these are different sets, name more columns to tell them apart.");
            }
        }
        return new VectorLayer(
                table,
                shapes.isEmpty()
                        ? List.of()
                        : Arrays.stream(members.leaders()).mapToObj(shapes::get).toList(),
                rows.crs());
    }

    /** Returns each set's one value of a column. Sheets often give it in only one of the set's rows. */
    private Column shared(String name, Column column) {
        int[] holder = members.leaders().clone();
        for (int row = 0; row < column.size(); row++) {
            int set = members.ofRow()[row];
            if (column.isBlank(holder[set])) {
                holder[set] = row;
            } else if (!column.isBlank(row)
                    && (column instanceof NumberColumn
                            ? column.number(row) != column.number(holder[set])
                            : !column.text(row).equals(column.text(holder[set])))) {
                return withheld(
                        name,
                        UserMessage.of(differs(name, holder[set], row)
                                        + " To count only some rows, put the condition in ")
                                .key(SetKeys.CATCH_WHERE)
                                .text(". If these are different sets, add " + name + " to ")
                                .key(SetKeys.SET)
                                .text("."));
            }
        }
        return column.select(holder);
    }

    private String differs(String what, int one, int other) {
        return what + " differs among the rows of one set (" + rows.table().place(one) + " and "
                + rows.table().rowNumber(other) + ").";
    }

    /** Returns a blank column that is an error to use. */
    private Column withheld(String name, UserMessage why) {
        perRow.add(Names.fold(name));
        return TextColumn.of(members.count(), set -> "").unsettled(why);
    }
}
