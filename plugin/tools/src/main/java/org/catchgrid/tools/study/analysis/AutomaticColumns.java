package org.catchgrid.tools.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.declare.Arguments;

/** The columns that the automatic model draws on, as far as the analysis alone can say. */
public final class AutomaticColumns {
    private AutomaticColumns() {}

    /** Tells whether the analysis leaves its formula to be chosen. */
    public static boolean apply(Arguments analysis) {
        return analysis.find(ModelKeys.FORMULA).isEmpty();
    }

    /** Lists those that the user has gone to the trouble of making: layers, habitat, clusters and seasons. */
    public static List<String> named(Arguments analysis) {
        List<String> names = new ArrayList<>();
        if (!analysis.find(RecordKeys.SOURCES).orElse(Map.of()).isEmpty()) {
            names.add(FurtherSource.COLUMN);
        }
        names.addAll(analysis.find(RecordKeys.HABITAT).orElse(Map.of()).keySet());
        analysis.find(PrepareKeys.CLUSTERS).ifPresent(any -> names.add(PrepareKeys.CLUSTER));
        analysis.find(PrepareKeys.SEASONS).ifPresent(any -> names.add(PrepareKeys.SEASON));
        return names.stream().filter(name -> isOpen(analysis, name)).toList();
    }

    /** Tells whether a column's term is left to be chosen: the user has neither written one nor ruled it out. */
    public static boolean isOpen(Arguments analysis, String name) {
        return Stream.concat(
                        analysis.find(ModelKeys.WITHOUT).orElse(List.of()).stream(),
                        analysis.find(ModelKeys.ALSO).stream()
                                .flatMap(Formula::inputs)
                                .flatMap(Expression::columns))
                .map(Names::fold)
                .noneMatch(Names.fold(name)::equals);
    }

    /**
     * Picks the depth among the names of some columns: {@code depth} itself, or else the first that holds that word.
     */
    public static Optional<String> depthAmong(List<String> names) {
        return names.stream()
                .filter(name -> Names.fold(name).contains(HabitatSource.DEPTH))
                .min(Comparator.comparing(name -> !Names.fold(name).equals(HabitatSource.DEPTH)));
    }
}
