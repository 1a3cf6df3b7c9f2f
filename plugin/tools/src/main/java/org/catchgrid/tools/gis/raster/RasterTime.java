package org.catchgrid.tools.gis.raster;

import java.time.YearMonth;

/**
 * The time for which a raster holds.
 *
 * @param year 0 for every year
 * @param month from 1, or 0 for the whole year
 */
public record RasterTime(int year, int month) {
    /** The period of a raster that does not change. */
    public static final RasterTime ALWAYS = new RasterTime(0, 0);

    /** Returns the period so many months later or, if this is a whole year, so many years later. */
    RasterTime plus(int steps) {
        return month == 0
                ? new RasterTime(year + steps, 0)
                : new RasterTime(year + (month - 1 + steps) / 12, (month - 1 + steps) % 12 + 1);
    }

    /** Names the period for a message. */
    public String label() {
        return month == 0
                ? Integer.toString(year)
                : year == 0 ? "month " + month : YearMonth.of(year, month).toString();
    }
}
