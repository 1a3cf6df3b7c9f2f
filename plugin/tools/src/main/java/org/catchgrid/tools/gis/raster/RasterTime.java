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

    /** Names the period for a message. */
    public String label() {
        return month == 0
                ? Integer.toString(year)
                : year == 0 ? "month " + month : YearMonth.of(year, month).toString();
    }
}
