package org.catchgrid.samples;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * A longline fishery that catches a common shark and a rare one. Both stocks fall. The fleet drifts east and targets
 * sharks more often, which hides the fall. Only {@link Random} and {@link StrictMath} are used, so a seed gives one
 * logbook on every JVM.
 */
final class SharkFishery {
    static final int FIRST_YEAR = 1994;

    /** Each targeting cluster's least number of hooks between floats: tuna are fished deep, sharks shallow. */
    private static final int[] HOOKS_BETWEEN_FLOATS = {12, 6, 3};

    private static final int SETS_A_TRIP = 10;

    /** The standard deviation of a day's move along each axis, in degrees. */
    private static final double DAILY_MOVE = 0.8;

    private final SharkScenario scenario;
    private final int years;
    private final int fleet;
    private final SharkStock blue;
    private final SharkStock mako;
    private final List<Haul> hauls = new ArrayList<>();

    /** A voyage. Its number, vessel and cluster count from 0. */
    record Trip(int number, int vessel, int cluster, int hooksBetweenFloats) {}

    record LonglineSet(double lon, double lat, LocalDate date, Trip trip, int hooks) {}

    /** A set and the sharks that it caught. */
    record Haul(LonglineSet set, int blue, int mako) {}

    /** Simulates a number of sets, spread evenly over two or more years, by a fleet of up to 100 vessels. */
    SharkFishery(SharkScenario scenario, int sets, int years, long seed) {
        if (years < 2 || sets < years * SETS_A_TRIP) {
            throw new IllegalArgumentException("A fishery needs two years or more, and a trip in each");
        }
        this.scenario = scenario;
        this.years = years;
        Random random = new Random(seed);
        fleet = (int) Math.min(100, Math.round(Math.sqrt(sets) / 3));
        blue = new SharkStock(scenario.blue(), years, fleet, random);
        mako = new SharkStock(scenario.mako(), years, fleet, random);
        for (int trip = 0; hauls.size() < sets; trip++) {
            int year = (int) ((long) hauls.size() * years / sets);
            sail(trip, year, Math.min(SETS_A_TRIP, sets - hauls.size()), random);
        }
        hauls.sort(Comparator.comparing(haul -> haul.set().date()));
    }

    int years() {
        return years;
    }

    SharkStock blue() {
        return blue;
    }

    SharkStock mako() {
        return mako;
    }

    /** Returns the logbook, by date. */
    List<Haul> hauls() {
        return List.copyOf(hauls);
    }

    private void sail(int number, int year, int sets, Random random) {
        double time = year / (years - 1.0);
        double choice = random.nextDouble();
        int cluster = choice < 0.1 + 0.2 * time ? 2 : (choice < 0.4 + 0.2 * time ? 1 : 0);
        Trip trip = new Trip(number, random.nextInt(fleet), cluster, HOOKS_BETWEEN_FLOATS[cluster] + random.nextInt(7));
        LocalDate start = LocalDate.ofYearDay(FIRST_YEAR + year, 1 + random.nextInt(366 - SETS_A_TRIP));
        double lon;
        double lat;
        do {
            lon = Ocean.WEST + Ocean.WIDTH * random.nextDouble();
            lat = Ocean.SOUTH + Ocean.HEIGHT * random.nextDouble();
        } while (random.nextDouble() > appeal(lon, lat, time));
        for (int day = 0; day < sets; day++) {
            LonglineSet set = new LonglineSet(
                    Math.rint(100 * lon) / 100,
                    Math.rint(100 * lat) / 100,
                    start.plusDays(day),
                    trip,
                    1500 + 100 * random.nextInt(18));
            hauls.add(new Haul(set, blue.count(set, random), mako.count(set, random)));
            lon = reflect(lon + DAILY_MOVE * random.nextGaussian(), Ocean.WEST, Ocean.WIDTH);
            lat = reflect(lat + DAILY_MOVE * random.nextGaussian(), Ocean.SOUTH, Ocean.HEIGHT);
        }
    }

    /** Returns the chance that a place is taken for a trip's start, at a time from 0 to 1. */
    private double appeal(double lon, double lat, double time) {
        SharkScenario.FleetDrift drift = scenario.drift();
        double offCentre =
                ((lon - Ocean.WEST) / Ocean.WIDTH - (drift.start() + drift.distance() * time)) / drift.spread();
        double preference = drift.finalPreference()
                * time
                * (blue.lasting(lon, lat) - 3 * scenario.blue().spread().lasting());
        return StrictMath.exp(preference - offCentre * offCentre / 2);
    }

    private static double reflect(double value, double least, double span) {
        return least + span - Math.abs(span - Math.abs(value - least));
    }
}
