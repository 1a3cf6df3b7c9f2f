package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Combinations;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;

/**
 * The records that are fitted.
 *
 * @param covariates the time step, the habitat, every column that a formula names, and the columns that those are made
 *     from
 * @param factors the folded names of columns of numbers that are factors all the same
 * @param time the name of the time step's column
 */
public record Records(Table covariates, Set<String> factors, String time, Catches catches, Sites sites) {
    public int size() {
        return catches.size();
    }

    /** Lists the time steps that have records. */
    public Levels times() {
        return Levels.of(covariates.column(time));
    }

    /** Returns each record's position among {@link #times()}. */
    public int[] timeOfRecord() {
        Column steps = covariates.column(time).asText();
        return Levels.of(steps).codes(steps);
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
        return Combinations.of(List.of(covariates.column(time), column), size()).size() == times().size();
    }

    /** Returns the given records. */
    public Records select(int[] rows) {
        return new Records(covariates.select(rows), factors, time, catches.select(rows), sites.select(rows));
    }
}
