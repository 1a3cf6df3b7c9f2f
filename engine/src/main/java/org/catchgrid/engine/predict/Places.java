package org.catchgrid.engine.predict;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.method.Posterior;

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

    /** Tells whether any field is simulated, which can only be done at all the points at once. */
    public boolean simulates() {
        return designs.stream().anyMatch(design -> !design.simulated().isEmpty());
    }

    /** Returns each draw's level at the first point, with the spatial terms left out and no ceiling. */
    public double[] levelsWithoutFields(Fit fit) {
        double[] eta = new double[designs.size()];
        double[] levels = new double[fit.draws()];
        List<Posterior> posteriors =
                IntStream.range(0, eta.length).mapToObj(fit::posteriorOfPart).toList();
        for (int draw = 0; draw < levels.length; draw++) {
            for (int part = 0; part < eta.length; part++) {
                eta[part] = designs.get(part).rest().dot(0, posteriors.get(part).latent()[draw]);
            }
            levels[draw] = fit.expectation(draw, group).level(eta);
        }
        return levels;
    }

    public int size() {
        return designs.get(0).rest().rows();
    }
}
