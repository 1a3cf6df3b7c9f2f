package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Works out CPUE at some points for one draw at a time, so that points × draws are never held. The points may be seen
 * under several settings, such as each season, and CPUE is then the mean over those. One thread owns it, and the arrays
 * that it returns change with the next draw.
 */
public final class DrawEvaluator {
    private final Fit fit;
    private final LevelScale scale;
    private final List<Setting> settings;
    private final double[] level;
    private final double[] cpue;

    /** Something that is gathered from each draw in turn. */
    public interface Tally {
        void see(int draw, DrawEvaluator at);
    }

    /** Takes the same points under each of one or more settings. */
    public DrawEvaluator(Fit fit, List<Places> settings) {
        this.fit = fit;
        scale = fit.family().scale();
        this.settings =
                settings.stream().map(places -> new Setting(fit, places)).toList();
        Setting first = this.settings.get(0);
        level = settings.size() == 1 ? first.level : new double[first.level.length];
        cpue = settings.size() == 1 ? first.cpue : new double[level.length];
    }

    /** Shows every draw, in order, to some tallies. */
    public void stream(Progress progress, Tally... tallies) {
        for (int draw = 0; draw < fit.draws(); draw++) {
            progress.check();
            evaluate(draw);
            for (Tally tally : tallies) {
                tally.see(draw, this);
            }
        }
    }

    /** Moves to a draw, and returns its CPUE at each point. */
    public double[] evaluate(int draw) {
        settings.forEach(setting -> setting.evaluate(draw));
        if (settings.size() > 1) {
            Arrays.fill(cpue, 0);
            settings.forEach(setting -> Vectors.add(cpue, 1.0 / settings.size(), setting.cpue));
            Arrays.setAll(level, point -> scale.level(cpue[point]));
        }
        return cpue;
    }

    /** Returns each point's CPUE. */
    public double[] cpue() {
        return cpue;
    }

    /** Returns each point's CPUE under one setting. */
    public double[] cpue(int setting) {
        return settings.get(setting).cpue;
    }

    /** Returns each point's level, on the family's {@link LevelScale}. */
    public double[] level() {
        return level;
    }

    /** Adds how much of each point's level is due to the spatial terms. */
    void addFieldEffect(double[] sum) {
        settings.forEach(setting -> setting.addFieldEffect(sum, 1.0 / settings.size()));
    }

    private static final class Setting {
        private final Fit fit;
        private final Places places;
        private final int[] models;
        private final double[][] rest;
        private final double[][] field;
        private final double[] eta;
        private final double[] level;
        private final double[] cpue;
        private Expectation expectation;

        Setting(Fit fit, Places places) {
            this.fit = fit;
            this.places = places;
            models = fit.family().parts().stream().mapToInt(fit::modelOf).toArray();
            rest = new double[models.length][places.size()];
            field = new double[models.length][places.size()];
            eta = new double[models.length];
            level = new double[places.size()];
            cpue = new double[places.size()];
            expectation = fit.expectation(0, places.group());
        }

        void evaluate(int draw) {
            expectation = fit.expectation(draw, places.group());
            for (int part = 0; part < models.length; part++) {
                Posterior posterior = fit.posteriors().get(models[part]);
                places.designs()
                        .get(part)
                        .evaluate(
                                draw,
                                posterior.latent()[draw],
                                posterior.hyperparameters()[draw],
                                rest[part],
                                field[part]);
            }
            LevelScale scale = fit.family().scale();
            for (int point = 0; point < level.length; point++) {
                for (int part = 0; part < eta.length; part++) {
                    eta[part] = rest[part][point] + field[part][point];
                }
                level[point] = expectation.level(eta);
                cpue[point] = scale.cpue(level[point]);
            }
        }

        void addFieldEffect(double[] sum, double share) {
            for (int point = 0; point < level.length; point++) {
                for (int part = 0; part < eta.length; part++) {
                    eta[part] = rest[part][point];
                }
                sum[point] += share * (level[point] - expectation.level(eta));
            }
        }
    }
}
