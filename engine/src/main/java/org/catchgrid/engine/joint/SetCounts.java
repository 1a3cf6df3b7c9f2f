package org.catchgrid.engine.joint;

import java.util.List;
import org.catchgrid.engine.term.Graph;

/**
 * How many sets a fleet made in each place at each time. The arrays have one entry for each pair of the two in which
 * any ground was open, whether or not it was fished, and are not changed.
 *
 * @param km2 the open area; above zero
 * @param place a position in the graph
 * @param time a position among the times
 * @param times their labels, in order; each has some sets
 */
public record SetCounts(double[] sets, double[] km2, int[] place, int[] time, Graph places, List<String> times) {
    public int size() {
        return sets.length;
    }
}
