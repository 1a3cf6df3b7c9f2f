package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;

/** Measures a coordinate system's scale of area, so that a system that stretches cannot weight the index. */
final class TrueAreas {
    private TrueAreas() {}

    /** Returns the km² on the ellipsoid of one square unit of the sites' system, at each site. */
    static double[] km2PerUnit(Sites sites) {
        if (sites.crs().geographic()) {
            return Arrays.stream(sites.y()).map(TrueAreas::km2PerSquareDegree).toArray();
        }
        Coordinate centre = sites.centreInDegrees();
        Crs equalArea = Crs.equalArea(centre.x, centre.y);
        double step = 100 / sites.crs().metresPerUnit();
        double[] steps = Vectors.filled(sites.size(), step);
        Sites here = sites.in(equalArea);
        Sites east =
                new Sites(sites.crs(), Vectors.plus(sites.x(), 1, steps), sites.y(), Optional.empty()).in(equalArea);
        Sites north =
                new Sites(sites.crs(), sites.x(), Vectors.plus(sites.y(), 1, steps), Optional.empty()).in(equalArea);
        return IntStream.range(0, sites.size())
                .mapToDouble(i -> (east.x()[i] - here.x()[i]) * (north.y()[i] - here.y()[i])
                        - (east.y()[i] - here.y()[i]) * (north.x()[i] - here.x()[i]))
                .map(area -> Math.abs(area) / (step * step) / 1e6)
                .toArray();
    }

    /** Returns {@code a² (1 − e²) cos φ / (1 − e² sin² φ)²}, the area of a square radian, for a square degree. */
    private static double km2PerSquareDegree(double latitude) {
        double e2 = LonLatPlane.ECCENTRICITY * LonLatPlane.ECCENTRICITY;
        double sine = Math.sin(Math.toRadians(latitude));
        double side = Math.toRadians(LonLatPlane.EQUATOR_KM) / (1 - e2 * sine * sine);
        return side * side * (1 - e2) * Math.cos(Math.toRadians(latitude));
    }
}
