package org.catchgrid.engine.predict;

import java.util.List;

/**
 * The designs that give a fit's predictors at the prediction points, at one time.
 *
 * @param designs one for each of the family's parts, in order
 * @param group whose dispersion applies, where the records have several; otherwise 0
 */
public record Places(List<PointDesign> designs, int group) {
    public int size() {
        return designs.get(0).rest().rows();
    }
}
