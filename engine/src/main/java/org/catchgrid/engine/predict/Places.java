package org.catchgrid.engine.predict;

import java.util.List;

/**
 * The designs that give a fit's predictors at the prediction points, at one time.
 *
 * @param designs one for each of the family's parts, in order
 * @param group whose dispersion applies, where the records have several; otherwise 0
 * @param ceilings for each point, the CPUE that no draw may pass; empty if there are none
 */
public record Places(List<PointDesign> designs, int group, double[] ceilings) {
    /** Makes places whose CPUE has no ceiling. */
    public Places(List<PointDesign> designs, int group) {
        this(designs, group, new double[0]);
    }

    public int size() {
        return designs.get(0).rest().rows();
    }
}
