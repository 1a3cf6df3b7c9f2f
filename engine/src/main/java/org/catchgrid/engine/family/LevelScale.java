package org.catchgrid.engine.family;

import org.catchgrid.engine.internal.ArrayMath;
import org.catchgrid.engine.internal.Elementary;

/**
 * The scale on which variance and spatial effects are mapped. Expected CPUE on this scale is called a <em>level</em>.
 */
public sealed interface LevelScale {
    /** Returns the CPUE at a level. */
    double cpue(double level);

    /** Writes the CPUE at each of some levels. */
    void cpue(double[] levels, double[] cpue);

    /** Returns the level of a CPUE. */
    double level(double cpue);

    /** Returns how a difference between levels is shown: as a multiplier, or as it is. */
    double effect(double difference);

    /** {@code level = log(CPUE + added)}. CPUE is floored at zero. */
    record Log(double added) implements LevelScale {
        @Override
        public double cpue(double level) {
            double cpue = Elementary.exp(level) - added;
            return cpue < 0 ? 0 : cpue;
        }

        @Override
        public void cpue(double[] levels, double[] cpue) {
            ArrayMath.exp(levels, cpue);
            for (int i = 0; added != 0 && i < cpue.length; i++) {
                cpue[i] = Math.max(0, cpue[i] - added);
            }
        }

        @Override
        public double level(double cpue) {
            return Math.log(cpue + added);
        }

        @Override
        public double effect(double difference) {
            return Math.exp(difference);
        }
    }

    /** {@code level = CPUE}. */
    record Identity() implements LevelScale {
        @Override
        public double cpue(double level) {
            return level;
        }

        @Override
        public void cpue(double[] levels, double[] cpue) {
            System.arraycopy(levels, 0, cpue, 0, levels.length);
        }

        @Override
        public double level(double cpue) {
            return cpue;
        }

        @Override
        public double effect(double difference) {
            return difference;
        }
    }
}
