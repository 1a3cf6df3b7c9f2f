package org.catchgrid.tools.records;

import java.util.Set;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.table.Levels;
import org.catchgrid.tools.table.Table;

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
        return times().codes(covariates.column(time));
    }

    /** Returns the given records. */
    public Records select(int[] rows) {
        return new Records(covariates.select(rows), factors, time, catches.select(rows), sites.select(rows));
    }
}
