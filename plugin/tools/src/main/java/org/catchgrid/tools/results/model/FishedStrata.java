package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Combinations;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.domain.Study;

/**
 * The ground that was ever fished in each stratum. A <em>place</em> is one prediction point in one stratum.
 *
 * @param labels a row for each stratum, with the columns that make it
 * @param point each place's prediction point
 * @param stratum each place's stratum
 * @param fished for each time step, the places whose cells were fished in their strata then
 */
public record FishedStrata(Table labels, int[] point, int[] stratum, List<BitSet> fished) {
    /** Returns the strata of some of the records, if the analysis has any. */
    static Optional<FishedStrata> of(Study study, BitSet records) {
        List<String> names = CatchabilityScenario.named(study, IndexKeys.STRATA);
        if (names.isEmpty()) {
            return Optional.empty();
        }
        List<String> together = CatchabilityScenario.withCalendar(study, names);
        if (together.size() > names.size()) {
            throw study.analysis()
                    .fault(
                            IndexKeys.STRATA,
                            "The model uses " + together.get(names.size())
                                    + ", which goes with the part of the year that is named here."
                                    + " Add it to the strata.");
        }
        Table covariates = study.records().covariates();
        Combinations strata = Combinations.of(covariates, names);
        int[] timeOf = study.records().timeOfRecord();
        int[] cellOf = study.domain().cellOfRecord();
        long cells = study.domain().cells().size();
        SortedMap<Long, BitSet> timesOfPair = new TreeMap<>();
        records.stream()
                .forEach(record -> timesOfPair
                        .computeIfAbsent(strata.ofRow()[record] * cells + cellOf[record], pair -> new BitSet())
                        .set(timeOf[record]));
        int[] cellOfPoint = study.domain().ground().cell();
        Map<Integer, List<Integer>> pointsOfCell = IntStream.range(0, cellOfPoint.length)
                .boxed()
                .collect(Collectors.groupingBy(point -> cellOfPoint[point]));
        List<Integer> point = new ArrayList<>();
        IntStream.Builder stratum = IntStream.builder();
        List<BitSet> fished = Stream.generate(BitSet::new)
                .limit(study.records().times().size())
                .toList();
        timesOfPair.forEach((pair, times) -> {
            List<Integer> own = pointsOfCell.getOrDefault((int) (pair % cells), List.of());
            times.stream().forEach(time -> fished.get(time).set(point.size(), point.size() + own.size()));
            point.addAll(own);
            own.forEach(each -> stratum.add((int) (pair / cells)));
        });
        return Optional.of(new FishedStrata(
                        CatchabilityScenario.columns(covariates, names, strata.firstRow()),
                        point.stream().mapToInt(Integer::intValue).toArray(),
                        stratum.build().toArray(),
                        fished))
                .filter(found -> found.point().length > 0);
    }
}
