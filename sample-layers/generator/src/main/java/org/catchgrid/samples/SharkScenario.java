package org.catchgrid.samples;

import org.catchgrid.samples.SharkStock.Effects;
import org.catchgrid.samples.SharkStock.Species;
import org.catchgrid.samples.SharkStock.Spread;

/** The two stocks of a {@link SharkFishery}, and how its fleet moves. */
record SharkScenario(Species blue, Species mako, FleetDrift drift) {
    private static final Species BLUE_SHARK = new Species(
            3,
            -0.5,
            0,
            new Spread(0.7, 0.35, 0.3),
            new Effects(new double[] {0, 0.25, 0.1, -0.2}, new double[] {0, 0.4, 0.8}),
            3,
            0);

    /** The fleet turns to the blue shark's best ground. */
    static final SharkScenario BLUE =
            new SharkScenario(BLUE_SHARK, makoShark(0.11, -0.3, 0), new FleetDrift(0.3, 0.4, 0.35, 0.8));

    /** Makos are commoner in the east, where the fleet goes. */
    static final SharkScenario MAKO =
            new SharkScenario(BLUE_SHARK, makoShark(0.14, -0.8, 2), new FleetDrift(0.2, 0.6, 0.3, 0));

    /**
     * Where trips start. Lengths are shares of the ground's width.
     *
     * @param start how far east the fleet's centre is in the first year
     * @param distance how much further east it is in the last
     * @param spread the standard deviation about that centre
     * @param finalPreference in the last year, trips start in proportion to the blue shark's lasting density to this
     *     power
     */
    record FleetDrift(double start, double distance, double spread, double finalPreference) {}

    private static Species makoShark(double rate, double trend, double eastward) {
        return new Species(
                rate,
                trend,
                eastward,
                new Spread(0.6, 0.25, 0.2),
                new Effects(new double[] {0, 0.1, 0.3, 0.1}, new double[] {0, 0.3, 0.2}),
                2,
                0.45);
    }
}
