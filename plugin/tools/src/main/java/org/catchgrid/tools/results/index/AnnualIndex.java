package org.catchgrid.tools.results.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;

/**
 * An abundance index by year.
 *
 * @param unit may be empty
 * @param values never empty; a year with no value is left out
 */
public record AnnualIndex(String name, String unit, NavigableMap<Integer, AnnualIndex.Entry> values) {
    /**
     * The index in one year.
     *
     * @param estimate above zero
     * @param seLog the standard error of its log; NaN if it is not known
     */
    public record Entry(double estimate, double seLog) {}

    /**
     * Takes the years whose values are above zero, and warns of any others that are not blank.
     *
     * @param rows each year's row in the two columns
     * @throws InputException if there are none
     */
    static AnnualIndex of(
            String name, String unit, Map<Integer, Integer> rows, double[] estimates, double[] seLogs, Notes notes) {
        NavigableMap<Integer, Entry> values = new TreeMap<>();
        List<String> unusable = new ArrayList<>();
        rows.forEach((year, row) -> {
            if (estimates[row] > 0 && Double.isFinite(estimates[row])) {
                values.put(year, new Entry(estimates[row], seLogs[row]));
            } else if (!Double.isNaN(estimates[row])) {
                unusable.add(year.toString());
            }
        });
        if (values.isEmpty()) {
            throw new InputException("The index '" + name + "' has no value above zero. Choose an index of abundance.");
        }
        if (!unusable.isEmpty()) {
            notes.warn("The index '" + name + "' is not above zero in " + Names.list(unusable)
                    + ". Assessments take its log, so that is left as a gap."
                    + " Check whether the stock was truly scarce then.");
        }
        return new AnnualIndex(name, unit, values);
    }
}
