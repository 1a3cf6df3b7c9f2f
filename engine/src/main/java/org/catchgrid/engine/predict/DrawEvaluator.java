package org.catchgrid.engine.predict;

import java.util.Arrays;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.sparse.Vectors;

/** Works out the level at every prediction point for one draw at a time. One thread owns it. */
final class DrawEvaluator {
    private final Fit fit;
    private final PointDesign[] designs;
    private final int group;
    private final int[] models;
    private final double[] with;
    private final double[] without;

    DrawEvaluator(Fit fit, Places places) {
        group = places.group();
        this.fit = fit;
        designs = places.designs().toArray(PointDesign[]::new);
        models = fit.family().parts().stream().mapToInt(fit::modelOf).toArray();
        with = new double[models.length];
        without = new double[models.length];
    }

    /** Writes each point's level, and adds to {@code fieldEffect} how much of it is due to the spatial terms. */
    void evaluate(int draw, double[] level, double[] fieldEffect) {
        Expectation expectation = fit.expectation(draw, group);
        double[][] latent = Arrays.stream(models)
                .mapToObj(m -> fit.posteriors().get(m).latent()[draw])
                .toArray(double[][]::new);
        double[][] simulated = new double[designs.length][level.length];
        for (int part = 0; part < designs.length; part++) {
            for (PointDesign.Simulated field : designs[part].simulated()) {
                Vectors.add(
                        simulated[part],
                        1,
                        field.at(
                                latent[part], fit.posteriors().get(models[part]).hyperparameters()[draw]));
            }
        }
        for (int point = 0; point < level.length; point++) {
            for (int part = 0; part < designs.length; part++) {
                without[part] = designs[part].rest().dot(point, latent[part]);
                with[part] = without[part] + designs[part].field().dot(point, latent[part]) + simulated[part][point];
            }
            level[point] = expectation.level(with);
            fieldEffect[point] += level[point] - expectation.level(without);
        }
    }
}
