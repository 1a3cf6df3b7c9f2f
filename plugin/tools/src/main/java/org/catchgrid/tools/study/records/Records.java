package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;

/**
 * The records that are fitted.
 *
 * @param covariates the time step, the habitat, every column that a formula names, and the columns that those are made
 *     from
 * @param factors the folded names of columns of numbers that are factors all the same
 * @param time the name of the time step's column
 * @param partial the labels of the time steps that have only part of their months, and so are no default for anything
 * @param stated the labels of the time steps that are to be reported, whether or not they have records
 */
public record Records(
        Table covariates,
        Set<String> factors,
        String time,
        Catches catches,
        Sites sites,
        Set<String> partial,
        List<String> stated) {
    /** The covariate that holds the survey strata. It has a name of its own, so that it cannot change the model. */
    public static final String STRATUM = "(stratum)";

    /** Makes records with no partial time step, and no step but their own. */
    public Records(Table covariates, Set<String> factors, String time, Catches catches, Sites sites) {
        this(covariates, factors, time, catches, sites, Set.of(), List.of());
    }

    /** Returns the same records, with these time steps marked as partial. */
    public Records withPartial(Set<String> labels) {
        return new Records(covariates, factors, time, catches, sites, Set.copyOf(labels), stated);
    }

    /** Returns the same records, in which these columns are factors too. */
    public Records withFactors(List<String> names) {
        Set<String> more = Stream.concat(factors.stream(), names.stream().map(Names::fold))
                .collect(Collectors.toUnmodifiableSet());
        return new Records(covariates, more, time, catches, sites, partial, stated);
    }

    /** Tells whether a covariate has levels whatever the formula says. */
    public boolean isFactor(String name) {
        return !(covariates.column(name) instanceof NumberColumn) || factors.contains(Names.fold(name));
    }

    /** Returns the same records, on an axis of their own time steps and these. */
    public Records withSteps(List<String> labels) {
        return new Records(covariates, factors, time, catches, sites, partial, List.copyOf(labels));
    }

    /** Returns the positions of the time steps with records that are not partial; or of all those, if every one is. */
    public int[] wholeSteps() {
        TimeSteps times = times();
        int[] whole = Arrays.stream(times.observed())
                .filter(step -> !partial.contains(times.labels().get(step)))
                .toArray();
        return whole.length > 0 ? whole : times.observed();
    }

    /** Returns the position of the last time step that is not partial, which is shown unless another is asked for. */
    public int lastWholeStep() {
        int[] whole = wholeSteps();
        return whole[whole.length - 1];
    }

    public int size() {
        return catches.size();
    }

    /** Returns the time axis. Some of its steps may have no records. */
    public TimeSteps times() {
        return TimeSteps.of(Levels.of(covariates.column(time)).labels(), stated);
    }

    /** Returns each record's position among {@link #times()}. */
    public int[] timeOfRecord() {
        Column steps = covariates.column(time).asText();
        Levels own = Levels.of(steps);
        return Vectors.select(TimeSteps.of(own.labels(), stated).observed(), own.codes(steps));
    }

    /** Adds up a value of each record, at each time step. */
    public double[] sumByTime(IntToDoubleFunction ofRecord) {
        int[] timeOf = timeOfRecord();
        double[] sums = new double[times().size()];
        IntStream.range(0, timeOf.length).forEach(record -> sums[timeOf[record]] += ofRecord.applyAsDouble(record));
        return sums;
    }

    /** Tells whether a column of the records has one value in each time step. */
    public boolean followsTime(Column column) {
        int[] timeOf = timeOfRecord();
        int[] firstAt = new int[times().size()];
        for (int row = size() - 1; row >= 0; row--) {
            firstAt[timeOf[row]] = row;
        }
        return IntStream.range(0, size())
                .allMatch(row ->
                        (column instanceof NumberColumn && column.number(row) == column.number(firstAt[timeOf[row]]))
                                || column.text(row).equals(column.text(firstAt[timeOf[row]])));
    }

    /** Returns the given records. */
    public Records select(int[] rows) {
        return new Records(
                covariates.select(rows), factors, time, catches.select(rows), sites.select(rows), partial, stated);
    }
}
