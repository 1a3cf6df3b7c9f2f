package org.catchgrid.engine.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.internal.PackedRows;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.sparse.Vectors;

/** Some points under one setting of the held columns, at one draw. One thread owns it. */
final class Setting {
    private final Fit fit;
    private final int group;
    private final double[] highestLevels;
    private final List<Predictor> predictors = new ArrayList<>();
    private final double[] level;
    private final double[] cpue;

    /** One linear predictor: its spatial terms, all the others, and what their sum adds to the level. */
    private static final class Predictor {
        private final Posterior posterior;
        private final PackedRows restRows;
        private final PackedRows fieldRows;
        private final List<PointDesign.Simulated> simulated;
        private final double[] rest;
        private final double[] field;
        private final double[] added;
        private Consumer<double[]> term = eta -> {};
        private boolean linear = true;

        Predictor(Posterior posterior, PointDesign design) {
            this.posterior = posterior;
            restRows = new PackedRows(design.rest());
            fieldRows = new PackedRows(design.field());
            simulated = design.simulated();
            rest = new double[design.rest().rows()];
            field = new double[rest.length];
            added = new double[rest.length];
        }

        void evaluate(int draw) {
            double[] latent = posterior.latent()[draw];
            restRows.multiply(latent, rest);
            fieldRows.multiply(latent, field);
            for (PointDesign.Simulated drawn : simulated) {
                Vectors.add(field, 1, drawn.at(draw, latent, posterior.hyperparameters()[draw]));
            }
            System.arraycopy(rest, 0, added, 0, added.length);
            Vectors.add(added, 1, field);
            term.accept(added);
        }

        void addFieldEffect(double[] sum, double share, double[] scratch) {
            if (linear) {
                Vectors.add(sum, share, field);
            } else if (!fieldRows.empty() || !simulated.isEmpty()) {
                System.arraycopy(rest, 0, scratch, 0, rest.length);
                term.accept(scratch);
                Vectors.add(scratch, -1, added);
                Vectors.add(sum, -share, scratch);
            }
        }
    }

    Setting(Fit fit, Places places) {
        this.fit = fit;
        group = places.group();
        highestLevels = Arrays.stream(places.ceilings())
                .map(fit.family().scale()::level)
                .toArray();
        List<Part> parts = fit.family().parts();
        for (int part = 0; part < parts.size(); part++) {
            predictors.add(new Predictor(
                    fit.posteriors().get(fit.modelOf(parts.get(part))),
                    places.designs().get(part)));
        }
        level = new double[places.size()];
        cpue = new double[places.size()];
    }

    void evaluate(int draw) {
        Expectation expectation = fit.expectation(draw, group);
        Arrays.fill(level, expectation.constant());
        for (int part = 0; part < predictors.size(); part++) {
            Predictor predictor = predictors.get(part);
            int own = part;
            predictor.term = eta -> expectation.apply(own, eta);
            predictor.linear = expectation.isLinear(part);
            predictor.evaluate(draw);
            Vectors.add(level, 1, predictor.added);
        }
        for (int point = 0; point < highestLevels.length; point++) {
            level[point] = Math.min(level[point], highestLevels[point]);
        }
        fit.family().scale().cpue(level, cpue);
    }

    double[] level() {
        return level;
    }

    double[] cpue() {
        return cpue;
    }

    /** Adds a share of how much of each point's level is due to the spatial terms. */
    void addFieldEffect(double[] sum, double share, double[] scratch) {
        predictors.forEach(predictor -> predictor.addFieldEffect(sum, share, scratch));
    }
}
