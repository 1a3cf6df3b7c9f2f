package org.catchgrid.samples;

import java.util.Random;

/**
 * A smooth random surface with variance 1: a sum of plane waves whose frequencies are drawn from the spectrum of a
 * Matérn field of smoothness 1. It owes nothing to a mesh, so it is not the model that is fitted.
 */
final class WaveField {
    /** The geometric mean over directions of the distance at which the correlation falls to 0.14, in km. */
    private static final double RANGE = 900;

    /** The longest range over the shortest. */
    private static final double STRETCH = 2;

    /** The direction of the longest range, anticlockwise from east. */
    private static final double DIRECTION = Math.toRadians(20);

    private static final int WAVES = 150;

    private final double[] east = new double[WAVES];
    private final double[] north = new double[WAVES];
    private final double[] phase = new double[WAVES];

    WaveField(Random random) {
        double kappa = Math.sqrt(8) / RANGE;
        for (int wave = 0; wave < WAVES; wave++) {
            // The spectrum is (κ² + ω²)⁻², so a share ω² / (κ² + ω²) of it lies below ω. Each wave takes one stratum.
            double share = (wave + random.nextDouble()) / WAVES;
            double frequency = kappa * Math.sqrt(share / (1 - share));
            double angle = 2 * Math.PI * random.nextDouble();
            double along = frequency * StrictMath.cos(angle) / Math.sqrt(STRETCH);
            double across = frequency * StrictMath.sin(angle) * Math.sqrt(STRETCH);
            east[wave] = along * StrictMath.cos(DIRECTION) - across * StrictMath.sin(DIRECTION);
            north[wave] = along * StrictMath.sin(DIRECTION) + across * StrictMath.cos(DIRECTION);
            phase[wave] = 2 * Math.PI * random.nextDouble();
        }
    }

    /** Returns the surface at a position in km. */
    double at(double x, double y) {
        double sum = 0;
        for (int wave = 0; wave < WAVES; wave++) {
            sum += StrictMath.cos(east[wave] * x + north[wave] * y + phase[wave]);
        }
        return sum * Math.sqrt(2.0 / WAVES);
    }
}
