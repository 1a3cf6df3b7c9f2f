package org.catchgrid.calibration.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;

/** The vessels that are active. They differ in fishing power, and in how often they sail. */
final class VesselRegister {
    private static final double POWER_LOG_SD = 0.3;

    /**
     * A vessel, whose power never changes.
     *
     * @param power how many times it multiplies the catch
     * @param activity its share of the trips, up to a constant
     */
    record FleetVessel(String name, double power, double activity) {}

    private final RandomGenerator random;
    private final List<FleetVessel> active = new ArrayList<>();
    private int launched;

    VesselRegister(int size, RandomGenerator random) {
        this.random = random;
        while (active.size() < size) {
            launch(0);
        }
    }

    /** Returns the vessel of a trip. Each sails in proportion to {@code activity × power^favour}. */
    FleetVessel sailing(double favour) {
        return Skippers.choose(active, vessel -> vessel.activity() * Math.pow(vessel.power(), favour), random);
    }

    /** Retires a vessel, most likely a weak one, for a new one whose log power has this mean. */
    void replaceOne(double meanLogPower) {
        active.remove(Skippers.choose(active, vessel -> Math.pow(vessel.power(), -3), random));
        launch(meanLogPower);
    }

    private void launch(double meanLogPower) {
        launched++;
        active.add(new FleetVessel(
                String.format(Locale.ROOT, "V%02d", launched),
                Math.exp(meanLogPower + POWER_LOG_SD * random.nextGaussian()),
                random.nextDouble(0.5, 1.5)));
    }
}
