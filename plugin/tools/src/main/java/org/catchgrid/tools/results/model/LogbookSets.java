package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.FleetKeys;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.ClosedGround;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.RecordLayers;
import org.catchgrid.tools.study.records.Records;

/**
 * The sets that the logbooks hold for one time step, by cell.
 *
 * @param time a position among the time steps
 * @param km2 each cell's ground; zero if it was closed, and then its sets are not counted
 */
public record LogbookSets(int time, double[] sets, double[] km2) {
    /**
     * Counts the sets of each time step that has any on open ground.
     *
     * @throws InputException if a layer that is said to be a logbook does not exist
     */
    public static List<LogbookSets> of(Study study) {
        Records records = study.records();
        Domain domain = study.domain();
        List<String> times = records.times().labels();
        double[] km2 = domain.km2OfCells();
        List<LogbookSets> steps = IntStream.range(0, times.size())
                .mapToObj(time -> {
                    double[] open = km2.clone();
                    Arrays.stream(ClosedGround.cells(domain, times.get(time))).forEach(cell -> open[cell] = 0);
                    return new LogbookSets(time, new double[km2.length], open);
                })
                .toList();
        // A binomial's trials are hooks, and otherwise they are the sets that a record pools.
        boolean hooks = Families.name(study).has(FamilyName.Trait.CATCH_IS_SUCCESSES);
        int[] timeOf = records.timeOfRecord();
        IntStream.range(0, records.size()).filter(isLogbook(study)).forEach(record -> {
            LogbookSets step = steps.get(timeOf[record]);
            int cell = domain.cellOfRecord()[record];
            if (step.km2[cell] > 0) {
                step.sets[cell] += hooks ? 1 : records.catches().trials()[record];
            }
        });
        return steps.stream().filter(step -> Vectors.sum(step.sets) > 0).toList();
    }

    /**
     * Tells which records are from logbooks.
     *
     * @throws InputException if a layer that is said to be one does not exist
     */
    public static IntPredicate isLogbook(Study study) {
        Arguments analysis = study.analysis();
        List<String> layers = Stream.concat(
                        Stream.of(analysis.get(RecordKeys.NAME)), FurtherSource.all(analysis).keySet().stream())
                .toList();
        Set<String> logbooks = analysis.find(FleetKeys.LOGBOOKS).orElse(layers.subList(0, 1)).stream()
                .map(typed -> layers.stream()
                        .filter(layer -> Names.fold(layer).equals(Names.fold(typed)))
                        .findFirst()
                        .orElseThrow(() -> analysis.fault(
                                FleetKeys.LOGBOOKS,
                                "There is no layer of records named '" + typed + "'. " + Names.suggest(typed, layers))))
                .collect(Collectors.toSet());
        RecordLayers own = study.layers();
        return record -> logbooks.contains(own.names().get(own.ofRecord()[record]));
    }
}
