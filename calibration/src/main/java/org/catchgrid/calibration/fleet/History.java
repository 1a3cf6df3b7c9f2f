package org.catchgrid.calibration.fleet;

import java.util.Locale;

/** What happens to a stock and its fleet over the years of a simulated fishery. */
enum History {
    /** The records are a survey's, at random places from April to September. The fleet fishes on, unrecorded. */
    SURVEY(0.06, 1.0, 120),

    /** A mobile stock gives up the ends of its range as it is fished down, so the core's catch rate stays high. */
    CONTRACTION(0.07, 3.0, 200),

    /** The stock's range moves 120 km away from the port, and a fleet that dislikes steaming follows only in part. */
    SHIFT(0.03, 2.0, 40),

    /** The fleet fishes down a sedentary stock near the port, and goes further out as its range grows. */
    DEPLETION(0.12, 0.05, 30),

    /**
     * From the seventh year, the fifth of the ground around the fleet's busiest place is closed. The stock recovers
     * there unseen, so a method can do no better than to be duly unsure of it.
     */
    CLOSURE(0.07, 0.5, 120),

    /**
     * The fleet learns on which grounds and at what depth to fish, and its better vessels take more of the trips. The
     * records show each of these. No vessel's own power grows: if it did so in all alike, nothing in the records could
     * tell that from a change in the stock.
     */
    SKILL(0.06, 1.0, 120),

    /** Each year two of the weaker vessels leave, and newer ones with more power take their places. */
    TURNOVER(0.05, 1.0, 120);

    private final double fishingMortality;
    private final double mobility;
    private final double steamingKm;

    History(double fishingMortality, double mobility, double steamingKm) {
        this.fishingMortality = fishingMortality;
        this.mobility = mobility;
        this.steamingKm = steamingKm;
    }

    /** Returns the yearly rate at which the fleet would take fish if it spread its effort evenly. */
    double fishingMortality() {
        return fishingMortality;
    }

    /** Returns the yearly rate at which fish leave their cell to settle again. */
    double mobility() {
        return mobility;
    }

    /**
     * Returns the distance from port over which a ground's appeal falls by a factor of e.
     *
     * @param progress 0 at the start of the first year, and 1 at the end of the last
     */
    double steamingKm(double progress) {
        return this == DEPLETION ? steamingKm * (1 + 4 * progress) : steamingKm;
    }

    /** Returns how far north the stock's range has moved. */
    double shiftKm(double progress) {
        return this == SHIFT ? 120 * progress : 0;
    }

    /**
     * Returns how far north and south of its middle the stock's range reaches, at half its full density.
     *
     * @param stock the stock as a share of its unfished size
     */
    double rangeKm(double stock) {
        return this == CONTRACTION ? 20 + 110 * Math.min(stock, 1) : 110;
    }

    /** Returns how well the fleet knows its business: 0 if it fishes blindly, and 1 for an ordinary fleet. */
    double skill(double progress) {
        return this == SKILL ? 0.3 + 1.2 * progress : 1;
    }

    /** Returns whether there are records in a month, from 1 to 12. */
    boolean isRecordedIn(int month) {
        return this != SURVEY || (month >= 4 && month <= 9);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
