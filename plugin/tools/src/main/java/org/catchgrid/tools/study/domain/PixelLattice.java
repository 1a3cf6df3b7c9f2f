package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.gis.crs.Crs;

/**
 * Prediction points placed on a lattice of squares, which is the natural raster for them.
 *
 * @param west the x of a corner of the lattice
 * @param south the y of that corner
 * @param size the side of a square, in the system's units
 * @param column each point's distance east of the corner, in squares: 0.5 is the middle of the first
 * @param row its distance north, likewise
 */
public record PixelLattice(Crs crs, double west, double south, double size, double[] column, double[] row) {
    /** Returns the side of a square, roughly if it is in degrees. */
    public double km() {
        return size * (crs.geographic() ? LonLatPlane.KM_PER_DEGREE : crs.metresPerUnit() / 1000);
    }

    /** Tells whether every point lies at the centre of a square, but for rounding. */
    boolean centred() {
        return DoubleStream.concat(Arrays.stream(column), Arrays.stream(row))
                .allMatch(place -> Math.abs(place - Math.floor(place) - 0.5) < 0.15);
    }

    PixelLattice select(int[] points) {
        return new PixelLattice(crs, west, south, size, Vectors.select(column, points), Vectors.select(row, points));
    }

    /** Writes it as a saved fit holds it, so the order of the calls must stay. */
    public void write(BinaryOutput out) {
        out.text(crs.definition());
        out.number(west);
        out.number(south);
        out.number(size);
        out.numbers(column);
        out.numbers(row);
    }

    public static PixelLattice read(BinaryInput in) {
        return new PixelLattice(
                Crs.parse(in.text()), in.number(), in.number(), in.number(), in.numbers(), in.numbers());
    }
}
