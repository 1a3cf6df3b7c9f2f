package org.catchgrid.tools.study.domain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.NearestPoints;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Sites;

/**
 * How distance is measured for a field. In a projection that the user chose, it is that projection's, as other programs
 * take it. Otherwise it is true distance on the WGS 84 ellipsoid, however wide the domain.
 */
public record Distances(boolean projected) {
    private static final double EQUATOR_KM = 6378.137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

    /** Returns the rule of an analysis. */
    public static Distances of(Arguments analysis) {
        return new Distances(analysis.find(DomainKeys.CRS).isPresent());
    }

    /**
     * Returns places in the domain's system as points in three dimensions, in km, between which straight lines give
     * distances.
     */
    public List<double[]> inSpace(Sites sites) {
        if (projected) {
            double km = sites.crs().metresPerUnit() / 1000;
            return IntStream.range(0, sites.size())
                    .mapToObj(i -> new double[] {km * sites.x()[i], km * sites.y()[i], 0})
                    .toList();
        }
        Sites degrees = sites.in(Crs.wgs84());
        return IntStream.range(0, sites.size())
                .mapToObj(i -> {
                    double longitude = Math.toRadians(degrees.x()[i]);
                    double sine = Math.sin(Math.toRadians(degrees.y()[i]));
                    double normal = EQUATOR_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
                    double radius = normal * Math.cos(Math.toRadians(degrees.y()[i]));
                    return new double[] {
                        radius * Math.cos(longitude),
                        radius * Math.sin(longitude),
                        normal * (1 - ECCENTRICITY_SQUARED) * sine
                    };
                })
                .toList();
    }

    /** Returns the directions of east and north at a point in space. */
    double[][] eastAndNorth(double[] point) {
        if (projected) {
            return new double[][] {{1, 0, 0}, {0, 1, 0}};
        }
        double longitude = Math.atan2(point[1], point[0]);
        double latitude = Math.atan2(point[2], (1 - ECCENTRICITY_SQUARED) * Math.hypot(point[0], point[1]));
        return new double[][] {
            {-Math.sin(longitude), Math.cos(longitude), 0},
            {-Math.sin(latitude) * Math.cos(longitude), -Math.sin(latitude) * Math.sin(longitude), Math.cos(latitude)}
        };
    }

    /** Returns the length of the straight line between two points in space. */
    public static double between(double[] a, double[] b) {
        return NearestPoints.distance(a, b);
    }

    /**
     * Returns about how far some sites spread, in km: the longest line from the one that is farthest from their centre.
     */
    public double diameterKm(Sites sites) {
        List<double[]> points = inSpace(sites);
        double[] centre = new double[3];
        points.forEach(point -> Vectors.add(centre, 1.0 / points.size(), point));
        double[] outermost = points.stream()
                .max(Comparator.comparingDouble(point -> between(point, centre)))
                .orElseThrow();
        return points.stream()
                .mapToDouble(point -> between(point, outermost))
                .max()
                .orElseThrow();
    }
}
