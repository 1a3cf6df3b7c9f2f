package org.catchgrid.tools.gis.raster;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;

/**
 * An evenly spaced horizontal axis of a NetCDF grid. Its coordinates are the centres of the pixels.
 *
 * @param edge the outer edge of the first pixel, in the axis's own unit
 */
record CfAxis(int length, double edge, double step, boolean degrees, boolean kilometres) {
    private static final Pattern EAST = Pattern.compile("degrees?_?e(ast)?|lon(gitude)?");
    private static final Pattern NORTH = Pattern.compile("degrees?_?n(orth)?|lat(itude)?");

    /** How far a coordinate may lie from its even place, in pixels. Single precision alone gives a hundredth. */
    private static final double UNEVENNESS = 0.1;

    static boolean isX(NetCdf.Variable axis) {
        return is(axis, EAST) || is(axis, Pattern.compile("x|easting|projection_x_coordinate"));
    }

    static boolean isY(NetCdf.Variable axis) {
        return is(axis, NORTH) || is(axis, Pattern.compile("y|northing|projection_y_coordinate"));
    }

    private static boolean is(NetCdf.Variable axis, Pattern word) {
        return Stream.of(
                        axis.name(),
                        axis.text("units"),
                        axis.text("standard_name"),
                        axis.text("long_name"),
                        axis.text("axis"))
                .anyMatch(text -> word.matcher(Names.fold(text)).matches());
    }

    static CfAxis of(NetCdf.Variable axis, String source) throws IOException {
        double[] centres = axis.unpacked();
        if (is(axis, EAST)) {
            // An axis that crosses 180° may go on from -180.
            for (int i = 1; i < centres.length; i++) {
                centres[i] -= 360 * Math.rint((centres[i] - centres[i - 1]) / 360);
            }
        }
        int last = centres.length - 1;
        double step = last < 1 ? Double.NaN : (centres[last] - centres[0]) / last;
        if (last < 1
                || !IntStream.rangeClosed(0, last)
                        .allMatch(i -> Math.abs((centres[i] - centres[0]) / step - i) <= UNEVENNESS)) {
            throw new InputException(source + " is not on an even grid along " + axis.name()
                    + ". Resample it to one in your GIS, and save it as a GeoTIFF.");
        }
        return new CfAxis(
                centres.length,
                centres[0] - step / 2,
                step,
                is(axis, EAST) || is(axis, NORTH),
                axis.text("units").matches("(?i)km|kilomet(er|re)s?"));
    }
}
