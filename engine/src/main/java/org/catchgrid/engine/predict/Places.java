package org.catchgrid.engine.predict;

import java.util.List;

/**
 * The prediction points at one time, as the fit sees them.
 *
 * @param designs one for each of the family's parts, in order
 * @param group whose dispersion applies, where the records have several; otherwise 0
 */
public record Places(List<PointDesign> designs, int group) {
    public int size() {
        return designs.get(0).rest().rows();
    }
}
