package org.catchgrid.tools.gis.crs;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Converts between two systems by their own formulas, and starts GeoTools only for a point that those leave out. */
final class Wgs84Transform implements PointTransform {
    private final Wgs84Projection from;
    private final Wgs84Projection to;
    private final Supplier<@Nullable Transform> library;
    private @Nullable Transform started;

    Wgs84Transform(Wgs84Projection from, Wgs84Projection to, Supplier<@Nullable Transform> library) {
        this.from = from;
        this.to = to;
        this.library = library;
    }

    @Override
    public boolean apply(double x, double y, double[] scratch) {
        scratch[0] = x;
        scratch[1] = y;
        return (from.toDegrees(scratch) && to.fromDegrees(scratch)) || byLibrary(x, y, scratch);
    }

    private synchronized boolean byLibrary(double x, double y, double[] scratch) {
        if (started == null) {
            started = library.get();
        }
        scratch[0] = x;
        scratch[1] = y;
        return started == null || started.apply(x, y, scratch);
    }
}
