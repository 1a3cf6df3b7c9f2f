package org.catchgrid.tools.study.records;

import java.util.Arrays;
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
import org.catchgrid.tools.base.table.LevelSpellings;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;

/** Finds the categories of an analysis, and the rows of a long table that belong to one. */
public final class CategoryRows {
    /** Each category is a whole fit, and more than this many are more likely a column of measurements. */
    public static final int MOST = 100;

    private CategoryRows() {}

    /**
     * Lists the categories of an analysis that has several, in order.
     *
     * @throws InputException if its keys disagree with each other or with the table
     */
    public static List<String> names(Arguments analysis, OpenedLayers layers) {
        List<String> columns = CategoryKeys.catchColumns(analysis);
        if (columns.size() > 1) {
            for (Parameter<?> key : List.of(CategoryKeys.CATEGORY, CategoryKeys.CATEGORIES)) {
                if (analysis.given(key).isPresent()) {
                    throw analysis.fault(
                            key,
                            "The catch has a column for each category, so this has nothing to do."
                                    + " Remove it, or give one column of catches.");
                }
            }
            if (analysis.find(RecordKeys.SOURCES).orElse(Map.of()).values().stream()
                    .anyMatch(source -> source.own().containsKey(RecordKeys.CATCH))) {
                throw analysis.fault(
                        RecordKeys.SOURCES,
                        "With a column for each category, a further layer cannot have one column of"
                                + " catches. Give its columns the same names as the first layer's.");
            }
            return distinct(analysis, RecordKeys.CATCH, columns);
        }
        List<String> names = analysis.find(CategoryKeys.CATEGORIES).orElseGet(() -> present(analysis, layers));
        if (names.size() > MOST || names.size() < 2) {
            throw analysis.fault(
                    CategoryKeys.CATEGORY,
                    UserMessage.of(analysis.get(CategoryKeys.CATEGORY)
                                    + (names.size() < 2
                                            ? " has fewer than two values, so there is nothing to tell apart."
                                                    + " Remove this, or name that value in "
                                            : " has " + names.size() + " values, and at most " + MOST
                                                    + " can be fitted. Group them with cut(), or list some in "))
                            .key(CategoryKeys.CATEGORIES)
                            .text("."));
        }
        return distinct(analysis, CategoryKeys.CATEGORIES, names);
    }

    private static List<String> distinct(Arguments analysis, Parameter<?> key, List<String> names) {
        if (Set.copyOf(names).size() < names.size()) {
            throw analysis.fault(key, "A category is listed twice. Keep one.");
        }
        return names;
    }

    private static List<String> present(Arguments analysis, OpenedLayers layers) {
        SetTable sets = SetTable.read(analysis.without(SetKeys.COMBINE), layers, new Notes());
        Scope rows = sets.catchRows().orElseGet(() -> scope(analysis, sets.layer()));
        Parameter<Expression> narrowing = sets.catchRows().isPresent() ? SetKeys.CATCH_WHERE : RecordKeys.WHERE;
        Optional<double[]> truth =
                analysis.find(narrowing).map(condition -> analysis.using(narrowing, () -> rows.numbers(condition)));
        Column column = column(analysis, rows);
        return Levels.of(column.select(IntStream.range(0, column.size())
                        .filter(row -> truth.isEmpty() || Math.abs(truth.get()[row]) > 0)
                        .toArray()))
                .labels();
    }

    private static Scope scope(Arguments analysis, VectorLayer layer) {
        return new RecordColumns(
                        analysis, new RecordReader.Role(Optional.empty(), Optional.empty()), layer, new Notes())
                .scope();
    }

    private static Column column(Arguments analysis, Scope rows) {
        return analysis.using(CategoryKeys.CATEGORY, () -> rows.column(analysis.get(CategoryKeys.CATEGORY)));
    }

    /**
     * Returns a table of whole sets with only the rows of the analysis's one category. The others are not dropped
     * records.
     */
    static VectorLayer keep(Arguments analysis, VectorLayer layer, Notes notes) {
        if (CategoryKeys.chosen(analysis).isEmpty()) {
            return layer;
        }
        int[] rows = among(
                analysis,
                scope(analysis, layer),
                IntStream.range(0, layer.table().size()).toArray(),
                notes);
        return new VectorLayer(
                layer.table().select(rows),
                layer.geometries().isEmpty()
                        ? List.of()
                        : Arrays.stream(rows).mapToObj(layer.geometries()::get).toList(),
                layer.crs());
    }

    /** Returns those of some rows that are of the analysis's one category; all, if it has none. */
    static int[] among(Arguments analysis, Scope scope, int[] rows, Notes notes) {
        Optional<String> chosen = CategoryKeys.chosen(analysis);
        if (chosen.isEmpty()) {
            return rows;
        }
        if (analysis.find(CategoryKeys.CATEGORY).isEmpty()) {
            throw analysis.fault(
                    CategoryKeys.CATEGORY,
                    UserMessage.of("This must be given, since ")
                            .key(CategoryKeys.CATEGORIES)
                            .text(" is. Name the column of species or classes."));
        }
        Column column = column(analysis, scope);
        String name = analysis.get(CategoryKeys.CATEGORY);
        int[] blank = Arrays.stream(rows).filter(column::isBlank).toArray();
        if (blank.length > 0) {
            notes.warn(blank.length + " rows count for no category, since " + name + " is blank there (first: "
                    + scope.rows().place(blank[0]) + "). If they hold a catch, fill it in.");
        }
        LevelSpellings.check(name, column, notes);
        int[] own = Arrays.stream(rows)
                .filter(row -> column.text(row).equals(chosen.get()))
                .toArray();
        if (own.length == 0) {
            throw analysis.fault(
                    CategoryKeys.CATEGORIES,
                    "No row of " + scope.rows().source() + " has '" + chosen.get() + "' in " + name + ". "
                            + Names.suggest(chosen.get(), Levels.of(column).labels()));
        }
        return own;
    }
}
