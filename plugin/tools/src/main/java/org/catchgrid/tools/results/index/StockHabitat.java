package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.AutomaticColumns;
import org.catchgrid.tools.study.domain.GridBlanks;
import org.catchgrid.tools.study.domain.GridHabitat;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;

/**
 * The numbers that describe the ground, for the stock's mean of each: the model's habitat, and a grid's depth and
 * temperature.
 */
final class StockHabitat {
    /** A grid's other columns may as well be codes or coordinates. */
    private static final Pattern TELLING = Pattern.compile(".*(depth|temp|sst).*");

    private final CatchModel model;
    private final List<String> modelled;

    /** Those that the model does not use, as the grid gives them. */
    private final Map<String, double[]> others = new LinkedHashMap<>();

    StockHabitat(CatchModel model) {
        this.model = model;
        Study study = model.study();
        Records records = study.records();
        PredictionGrid ground = study.domain().ground();
        Set<String> positions = Stream.concat(
                        Stream.of(records.time()),
                        records.sites().axes().stream().flatMap(axes -> Stream.of(axes.x(), axes.y())))
                .map(Names::fold)
                .collect(Collectors.toSet());
        modelled = records.covariates().names().stream()
                .filter(name -> ground.knows(name) && !positions.contains(Names.fold(name)))
                .filter(name -> !GridHabitat.categorical(study.analysis(), records, name))
                .filter(name -> knownAtAllTimes(name) && varies(values(name, 0).get(0)))
                .toList();
        Table points = ground.habitat();
        for (int c = 0; c < points.names().size(); c++) {
            String name = points.names().get(c);
            // A name in brackets is one time's slice of a habitat.
            if (TELLING.matcher(Names.fold(name)).matches()
                    && !name.endsWith("]")
                    && !records.covariates().has(name)
                    && points.column(c) instanceof NumberColumn column) {
                DoublePredicate code = GridBlanks.codes(column.values());
                others.put(
                        name,
                        Arrays.stream(column.values())
                                .map(value -> code.test(value) ? Double.NaN : value)
                                .toArray());
            }
        }
        others.values().removeIf(values -> !varies(values));
    }

    /** A habitat that no term uses may lack some times, which is no fault in the analysis. */
    private boolean knownAtAllTimes(String name) {
        try {
            IntStream.range(0, changes(name) ? model.study().records().times().size() : 1)
                    .forEach(time -> values(name, time));
            return true;
        } catch (InputException lacking) {
            return false;
        }
    }

    private static boolean varies(double[] values) {
        return Arrays.stream(values)
                        .filter(Double::isFinite)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** Tells whether a column may differ between time steps or settings. */
    boolean changes(String name) {
        return !others.containsKey(name)
                && model.designs().changes(name, model.designs().main());
    }

    List<String> names() {
        return Stream.concat(modelled.stream(), others.keySet().stream()).toList();
    }

    /** Returns a column at the points: one array, or one for each setting if they differ. */
    List<double[]> values(String name, int time) {
        double[] fixed = others.get(name);
        List<double[]> each = fixed == null ? model.designs().habitat(time, name) : List.of(fixed);
        return each.stream().allMatch(own -> Arrays.equals(own, each.get(0))) ? each.subList(0, 1) : each;
    }

    /** Returns the depth at each point, if it is known and does not change with time. */
    Optional<double[]> depths() {
        return AutomaticColumns.depthAmong(names().stream()
                        .filter(model.study().domain().ground().habitat()::has)
                        .toList())
                .map(name -> values(name, 0).get(0));
    }
}
