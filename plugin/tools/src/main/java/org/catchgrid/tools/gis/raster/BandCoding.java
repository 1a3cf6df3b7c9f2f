package org.catchgrid.tools.gis.raster;

import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.table.Numbers;

/**
 * How stored values stand for real ones: {@code value = stored × scale + offset}.
 *
 * @param noData the stored value that marks a gap, or NaN
 */
record BandCoding(double noData, double scale, double offset, RasterUnit unit) {
    /** Describes values that are stored as they are, in no declared unit. */
    static BandCoding plain(double noData) {
        return new BandCoding(noData, 1, 0, RasterUnit.UNDECLARED);
    }

    /** Returns the real value, or NaN for a gap or a value that is not finite. */
    double decode(double stored, boolean singlePrecision) {
        boolean gap = stored == noData || (singlePrecision && matchesAsFloat(stored));
        boolean unscaled = scale == 1 && offset == 0;
        return gap || !Double.isFinite(stored) || (unscaled && isUsualMark(stored))
                ? Double.NaN
                : stored * scale + offset;
    }

    /** Files lose their NoData declaration but keep its value, which would then be interpolated into its neighbours. */
    static boolean isUsualMark(double value) {
        return value == -9999 || value == -99_999 || value == -32_767 || value == -32_768 || Math.abs(value) >= 1e30;
    }

    /** The extreme float is a common marker, and is often declared with too few digits to round back to itself. */
    private boolean matchesAsFloat(double stored) {
        return (float) stored == (float) noData
                || (Math.abs(stored) == Float.MAX_VALUE && Math.abs(noData / stored - 1) < 1e-5);
    }

    /** Reads a number from a header, in which NaN and infinities have several spellings. */
    static double number(String text, String source) {
        String trimmed = text.strip();
        double value = Numbers.parse(trimmed);
        if (Double.isNaN(value) && !trimmed.matches("(?i)[-+]?(nan|inf|infinity|1\\.#\\w+)")) {
            throw InputFiles.damaged(source, "'" + trimmed + "' stands where a number should");
        }
        return value;
    }
}
