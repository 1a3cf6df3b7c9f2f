package org.catchgrid.tools.gis.raster;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;

/** Finds the gaps among a NetCDF variable's stored values, by the CF conventions, sections 2.5.1 and 8.1. */
final class CfPacking {
    /** What the NetCDF library leaves in floating-point values that were never written. */
    private static final double REAL_FILL = 9.9692099683868690e36;

    private final NetCdf.Variable variable;
    private final double capacity;
    private final boolean unsigned;
    private final double[] gaps;
    private final double least;
    private final double most;

    CfPacking(NetCdf.Variable variable) {
        this.variable = variable;
        capacity = Math.scalb(1.0, Byte.SIZE * variable.bytes());
        double[] range = variable.numbers("valid_range");
        double low = range.length == 2 ? range[0] : variable.number("valid_min", Double.NaN);
        double high = range.length == 2 ? range[1] : variable.number("valid_max", Double.NaN);
        boolean unpacked = isUnpacked(low, high);
        // The classic format has no unsigned bytes, and older files show them by a range that goes beyond 127.
        unsigned = variable.whole()
                && (variable.text("_Unsigned").equalsIgnoreCase("true")
                        || (variable.bytes() == 1
                                && !unpacked
                                && low >= 0
                                && high > Byte.MAX_VALUE
                                && !variable.text("_Unsigned").equalsIgnoreCase("false")));
        gaps = DoubleStream.concat(
                        DoubleStream.of(
                                variable.number("_FillValue", defaultFill()),
                                Numbers.parse(variable.text("missing_value"))),
                        Arrays.stream(variable.numbers("missing_value")))
                .map(this::asStored)
                .toArray();
        boolean reversed = unpacked && variable.scale() < 0;
        least = unpacked ? Math.rint(packed(reversed ? high : low)) : asStored(low);
        most = unpacked ? Math.rint(packed(reversed ? low : high)) : asStored(high);
    }

    /** Returns the value that is to be scaled, or NaN for a gap. */
    double apply(double stored) {
        double value = unsigned && stored < 0 ? stored + capacity : stored;
        for (double gap : gaps) {
            if (value == gap) {
                return Double.NaN;
            }
        }
        return value < least || value > most ? Double.NaN : value;
    }

    /**
     * A valid range is of the stored values. Some files, such as NCEP's, give it after scaling, and show this by a
     * floating-point type. It is not taken so if the stored type could never come near it.
     */
    private boolean isUnpacked(double low, double high) {
        boolean real = Stream.of("valid_range", "valid_min", "valid_max")
                .map(variable.attributes())
                .anyMatch(attribute -> attribute.numbers().length > 0 && !attribute.whole());
        boolean packedOnly =
                DoubleStream.of(low, high).noneMatch(limit -> Math.abs(limit) > capacity || Math.abs(limit % 1) > 0)
                        && DoubleStream.of(low, high).anyMatch(limit -> Math.abs(packed(limit)) > 2 * capacity);
        return variable.whole() && real && (variable.scale() != 1 || variable.offset() != 0) && !packedOnly;
    }

    private double packed(double value) {
        return (value - variable.offset()) / variable.scale();
    }

    /** Brings an attribute of another type to the variable's. */
    private double asStored(double value) {
        if (variable.whole()) {
            return unsigned && value < 0 ? value + capacity : value;
        }
        return variable.bytes() == Float.BYTES ? (float) value : value;
    }

    /** The NetCDF guide gives bytes no default, since all their values may be needed. */
    private double defaultFill() {
        if (!variable.whole()) {
            return REAL_FILL;
        }
        return variable.bytes() == 1 ? Double.NaN : variable.unsigned() ? capacity - 1 : 1 - capacity / 2;
    }
}
