package org.catchgrid.tools.gis.crs;

import org.catchgrid.tools.base.input.InputException;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.DefaultCoordinateOperationFactory;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/** A GeoTools transformation of single points, each checked by transforming it back. Thread-safe. */
final class Transform implements PointTransform {
    /**
     * Far outside its zone a projection's series gives finite nonsense, which shows as a failure to return. Sound
     * positions return within millimetres, so the exact limit only sets how far out the refusals begin.
     */
    private static final double RETURN_METRES = 100;

    private static final double SAME_METRES = 1e-3;
    private static final double METRES_PER_DEGREE = 111_320;

    private final MathTransform forward;
    private final MathTransform back;
    private final boolean fromDegrees;
    private final double metresPerUnit;

    private Transform(MathTransform forward, Crs source) throws TransformException {
        this.forward = forward;
        this.back = forward.inverse();
        this.fromDegrees = source.geographic();
        this.metresPerUnit = fromDegrees ? METRES_PER_DEGREE : source.metresPerUnit();
    }

    /** Returns the transformation between two systems, or null if it moves nothing. */
    static @Nullable Transform between(Crs source, Crs target) {
        CoordinateReferenceSystem from = source.system();
        try {
            MathTransform forward = conversion(source, target);
            Transform transform = new Transform(forward, source);
            return source.geographic() == target.geographic() && transform.movesNothing(from) ? null : transform;
        } catch (FactoryException | TransformException e) {
            throw new InputException(
                    "Positions cannot be converted from " + source.name() + " to " + target.name()
                            + ". Reproject the data to one system in your GIS.",
                    e);
        }
    }

    /**
     * Where a datum has no known shift, its longitudes and latitudes are taken for those of WGS 84, as PROJ takes them.
     * GeoTools would convert them between the ellipsoids, which from a sphere moves them by up to 21 km.
     */
    private static MathTransform conversion(Crs source, Crs target) throws FactoryException {
        if (!source.unshifted() && !target.unshifted()) {
            return direct(source.system(), target.system());
        }
        return ConcatenatedTransform.create(
                direct(source.system(), takenForWgs84(source)), direct(takenForWgs84(target), target.system()));
    }

    private static CoordinateReferenceSystem takenForWgs84(Crs crs) {
        if (!crs.unshifted()) {
            return Crs.wgs84().system();
        }
        return crs.system() instanceof ProjectedCRS projected ? projected.getBaseCRS() : crs.system();
    }

    /** The default factory would search the EPSG database. This one uses the shifts that the datums carry. */
    private static MathTransform direct(CoordinateReferenceSystem from, CoordinateReferenceSystem to)
            throws FactoryException {
        return new DefaultCoordinateOperationFactory(new Hints(Hints.LENIENT_DATUM_SHIFT, true))
                .createOperation(from, to)
                .getMathTransform();
    }

    @Override
    public boolean apply(double x, double y, double[] scratch) {
        scratch[0] = x;
        scratch[1] = y;
        try {
            forward.transform(scratch, 0, scratch, 0, 1);
            back.transform(scratch, 0, scratch, 2, 1);
        } catch (TransformException | IllegalArgumentException | ArithmeticException e) {
            return false;
        }
        return Double.isFinite(scratch[0] + scratch[1]) && metresApart(x, y, scratch[2], scratch[3]) < RETURN_METRES;
    }

    private boolean movesNothing(CoordinateReferenceSystem from) {
        if (forward.isIdentity()) {
            return true;
        }
        double x = 0;
        double y = 0;
        double step = 40;
        if (from instanceof ProjectedCRS projected) {
            ParameterValueGroup values = CRS.getMapProjection(projected).getParameterValues();
            x = values.parameter("false_easting").doubleValue() / metresPerUnit;
            y = values.parameter("false_northing").doubleValue() / metresPerUnit;
            step = 100_000 / metresPerUnit;
        }
        return stays(x + step, y + step) && stays(x - step, y + step / 2) && stays(x + step / 2, y - step);
    }

    private boolean stays(double x, double y) {
        double[] image = new double[4];
        return apply(x, y, image) && metresApart(x, y, image[0], image[1]) < SAME_METRES;
    }

    private double metresApart(double x, double y, double otherX, double otherY) {
        double east = otherX - x;
        if (fromDegrees) {
            east = (east - 360 * Math.rint(east / 360)) * Math.cos(Math.toRadians(y));
        }
        double north = otherY - y;
        return Math.sqrt(east * east + north * north) * metresPerUnit;
    }
}
