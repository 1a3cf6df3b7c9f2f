package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.internal.ArrayMath;
import org.catchgrid.engine.run.Progress;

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

    private boolean levelKnown;

    /** An accumulator that is given each draw in turn. */
    public interface Tally {
        void see(int draw, DrawEvaluator at);
    }

    /** Takes the same points under each of one or more settings. */
    public DrawEvaluator(Fit fit, List<Places> settings) {
        this(new Expectations(fit), settings, 0, settings.get(0).size());
    }

    /** Takes the points in {@code [from, to)}. */
    DrawEvaluator(Expectations expectations, List<Places> settings, int from, int to) {
        fit = expectations.fit();
        scale = fit.family().scale();
        this.settings = settings.stream()
                .map(places -> new Setting(expectations, places, from, to))
                .toList();
        Setting first = this.settings.get(0);
        level = settings.size() == 1 ? first.level() : new double[to - from];
        cpue = settings.size() == 1 ? first.cpue() : new double[to - from];
    }

    /** Evaluates every draw in order, and passes each to the tallies. */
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
        levelKnown = settings.size() == 1;
        if (settings.size() == 1) {
            return settings.get(0).evaluate(draw);
        }
        Arrays.fill(cpue, 0);
        settings.forEach(setting -> ArrayMath.add(cpue, 1.0 / settings.size(), setting.evaluate(draw)));
        return cpue;
    }

    /** Returns each point's CPUE. */
    public double[] cpue() {
        return cpue;
    }

    /** Returns each point's CPUE under one setting. */
    public double[] cpue(int setting) {
        return settings.get(setting).cpue();
    }

    /** Returns each point's level, on the family's {@link LevelScale}. */
    public double[] level() {
        if (!levelKnown) {
            Arrays.setAll(level, point -> scale.level(cpue[point]));
            levelKnown = true;
        }
        return level;
    }

    List<Setting> settings() {
        return settings;
    }
}
