package org.catchgrid.tools.gis.crs;

import org.catchgrid.tools.base.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * Converts positions from one coordinate system to another. Thread-safe.
 *
 * <p>Longitudes may run from -360 to 360. Between two geographic systems they keep their range; from a projected system
 * they come out between -180 and 180.
 */
public final class Projection {
    /** Files often overshoot a pole by a rounding error. */
    private static final double LATITUDE_LIMIT = 90 + 1e-9;

    private final Crs source;
    private final Crs target;
    private final boolean fromDegrees;
    private final boolean toDegrees;
    private final @Nullable PointTransform transform;

    Projection(Crs source, Crs target, @Nullable PointTransform transform) {
        this.source = source;
        this.target = target;
        this.fromDegrees = source.geographic();
        this.toDegrees = target.geographic();
        this.transform = transform;
    }

    /** Tells whether valid positions are left as they are. */
    public boolean identity() {
        return transform == null;
    }

    /**
     * Converts points in place. Both coordinates become NaN if either is not finite, if they are not a place on Earth,
     * or if the place is too far outside a projection's zone to be converted reliably.
     */
    public void apply(double[] x, double[] y) {
        double[] point = new double[4];
        for (int i = 0; i < x.length; i++) {
            boolean converted = convert(x[i], y[i], point);
            x[i] = converted ? point[0] : Double.NaN;
            y[i] = converted ? point[1] : Double.NaN;
        }
    }

    /**
     * Returns a copy of a geometry with each vertex converted. No vertices are added, and nothing is cut at 180°.
     *
     * @throws InputException if a vertex cannot be converted
     */
    public Geometry apply(Geometry geometry) {
        Geometry copy = geometry.copy();
        double[] point = new double[4];
        copy.apply(new CoordinateSequenceFilter() {
            @Override
            public void filter(CoordinateSequence vertices, int i) {
                if (!convert(vertices.getX(i), vertices.getY(i), point)) {
                    throw new InputException("The position (" + vertices.getX(i) + ", " + vertices.getY(i)
                            + ") cannot be converted from " + source.name() + " to " + target.name()
                            + ". Check the layer's coordinate system, or clip the layer to the study area.");
                }
                vertices.setOrdinate(i, CoordinateSequence.X, point[0]);
                vertices.setOrdinate(i, CoordinateSequence.Y, point[1]);
            }

            @Override
            public boolean isDone() {
                return false;
            }

            @Override
            public boolean isGeometryChanged() {
                return true;
            }
        });
        return copy;
    }

    private boolean convert(double x, double y, double[] point) {
        if (fromDegrees ? !(Math.abs(x) <= 360 && Math.abs(y) <= LATITUDE_LIMIT) : !Double.isFinite(x + y)) {
            return false;
        }
        if (transform == null) {
            point[0] = x;
            point[1] = y;
            return true;
        }
        if (!fromDegrees) {
            return transform.apply(x, y, point) && (!toDegrees || Math.abs(point[1]) <= LATITUDE_LIMIT);
        }
        if (!transform.apply(x - 360 * Math.rint(x / 360), Math.max(-90, Math.min(90, y)), point)) {
            return false;
        }
        if (toDegrees) {
            point[0] += 360 * Math.rint((x - point[0]) / 360);
        }
        return true;
    }
}
