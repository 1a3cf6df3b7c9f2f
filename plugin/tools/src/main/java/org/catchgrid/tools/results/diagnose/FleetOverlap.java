package org.catchgrid.tools.results.diagnose;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.results.model.TermEffect;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;

/**
 * The vessels, or another grouping whose effects must be told apart from those of the years and the places.
 *
 * @param ofRecord each record's vessel, numbered from 0; -1 if it is blank
 */
public record FleetOverlap(Study study, String name, int[] ofRecord, int size) {
    /** In a cell with fewer records than this, a single vessel is no surprise. */
    private static final int WELL_FISHED = 5;

    /** With more blanks than this, as when sets are pooled across vessels, too little is known to check. */
    private static final double MOST_BLANK = 0.1;

    private static final double MOST_IN_PRIVATE_CELLS = 0.8;

    /**
     * Lists the vessel column, and then each random effect of one catchability column whose levels mostly last for more
     * than a time step. Trips do not.
     */
    public static List<FleetOverlap> of(Study study, List<TermEffect> terms) {
        Table covariates = study.records().covariates();
        Stream<FleetOverlap> declared =
                study.analysis().find(RecordKeys.VESSEL).stream().map(name -> of(study, name, covariates.column(name)));
        Stream<FleetOverlap> random = terms.stream()
                .filter(term -> term.role() == TermEffect.Role.RANDOM)
                .map(TermEffect::variables)
                .filter(table -> table.names().size() == 1
                        && !study.domain().ground().knows(table.names().get(0)))
                .filter(table -> !study.records().followsTime(table.column(0)))
                .map(table -> of(study, table.names().get(0), table.column(0)))
                .filter(fleet -> 2
                                * Arrays.stream(fleet.distinct(
                                                fleet.ofRecord, study.records().timeOfRecord(), fleet.size))
                                        .filter(times -> times > 1)
                                        .count()
                        > fleet.size);
        Set<String> seen = new HashSet<>();
        return Stream.concat(declared, random)
                .filter(fleet -> seen.add(Names.fold(fleet.name)))
                .filter(fleet -> Arrays.stream(fleet.ofRecord)
                                .filter(vessel -> vessel < 0)
                                .count()
                        <= MOST_BLANK * fleet.ofRecord.length)
                .toList();
    }

    private static FleetOverlap of(Study study, String name, Column column) {
        Levels levels = Levels.of(column);
        return new FleetOverlap(study, name, levels.codes(column), levels.size());
    }

    /** Counts the different values of one code that go with each value of another. */
    private int[] distinct(int[] each, int[] of, int count) {
        int[] counts = new int[count];
        IntStream.range(0, each.length)
                .filter(record -> ofRecord[record] >= 0)
                .mapToLong(record -> (long) each[record] << Integer.SIZE | of[record])
                .sorted()
                .distinct()
                .forEach(pair -> counts[(int) (pair >> Integer.SIZE)]++);
        return counts;
    }

    /** Returns how many vessels have fished in each cell. */
    public int[] vesselsPerCell() {
        return distinct(
                study.domain().cellOfRecord(), ofRecord, study.domain().cells().size());
    }

    /** Returns how many cells each vessel has fished in. */
    public int[] cellsPerVessel() {
        return distinct(ofRecord, study.domain().cellOfRecord(), size);
    }

    void warnIfConfounded(List<TermEffect> terms, Notes notes) {
        Records observed = study.records().withSteps(List.of());
        List<String> times = observed.times().labels();
        int[] timeOf = observed.timeOfRecord();
        int[] piece = new Graph(
                        times.size() + size,
                        IntStream.range(0, timeOf.length)
                                .filter(record -> ofRecord[record] >= 0)
                                .mapToObj(record -> new Graph.Link(timeOf[record], times.size() + ofRecord[record], 1))
                                .distinct()
                                .toList())
                .pieceOfCell();
        List<String> apart = IntStream.range(0, times.size())
                .filter(t -> piece[t] != piece[0])
                .mapToObj(times::get)
                .toList();
        if (!apart.isEmpty()) {
            notes.warn("No " + name + " links " + Names.list(apart) + " with " + times.get(0)
                    + ", so a change of fleet cannot be told from a change in the stock."
                    + " Give an index for each period, or add records that bridge them.");
        }
        int[] records = new int[study.domain().cells().size()];
        Arrays.stream(study.domain().cellOfRecord()).forEach(cell -> records[cell]++);
        int[] vessels = vesselsPerCell();
        int[] busy = IntStream.range(0, records.length)
                .filter(cell -> records[cell] >= WELL_FISHED)
                .toArray();
        double alone = Arrays.stream(busy)
                .filter(cell -> vessels[cell] == 1)
                .map(cell -> records[cell])
                .sum();
        if (size > 1
                && alone
                        > MOST_IN_PRIVATE_CELLS
                                * Arrays.stream(busy).map(cell -> records[cell]).sum()
                && terms.stream().anyMatch(term -> term.role() == TermEffect.Role.FIELD)) {
            notes.warn(
                    Notes.Grade.MINOR,
                    "Most records are in cells where only one " + name + " has fished, so a good " + name
                            + " cannot be told from good ground. Use larger cells, and read the maps with care.");
        }
    }
}
