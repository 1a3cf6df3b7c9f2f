package org.catchgrid.calibration.fleet;

import java.util.Locale;

/** The methods that the trial compares. */
enum IndexMethod {
    /** CatchGrid's fit, given no family and no formula. */
    AUTOMATIC,
    /** The same, with preferential sampling. */
    PREFERENTIAL,

    /** The mean catch rate of the records. */
    NOMINAL,
    /** A specialist's model in sdmTMB. */
    SDMTMB;

    @Override
    public String toString() {
        return this == SDMTMB ? "sdmTMB" : name().toLowerCase(Locale.ROOT);
    }
}
