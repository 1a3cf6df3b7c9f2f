package org.catchgrid.samples;

import java.util.ArrayList;
import java.util.List;
import org.catchgrid.tools.gis.crs.Crs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** An invented shelf and slope with a coast to its east. Positions are km east and north of the south-west corner. */
final class Seascape {
    static final double WIDTH = 120;
    static final double HEIGHT = 140;

    /** The corner in UTM zone 27N, in metres: open ocean on any real map. */
    static final double EASTING = 440_000;

    static final double NORTHING = 5_300_000;

    private Seascape() {}

    static Crs crs() {
        return Crs.parse("EPSG:32627");
    }

    /** Returns how far east the coast is. It has a headland at 60 km north. */
    static double coast(double north) {
        return 103
                + 5 * Math.sin(north / 13)
                + 1.5 * Math.sin(north / 3.1)
                - 32 * Math.exp(-Math.pow((north - 60) / 7, 2));
    }

    /** Returns the depth in metres, negative on land. */
    static double depth(double east, double north) {
        double slope = 96 + 7 * Math.sin(north / 21) - east;
        double bank = 260 * Math.exp(-(Math.pow(east - 42, 2) + Math.pow(north - 100, 2)) / 300);
        double open = 150 + 5 * slope + 0.07 * slope * Math.abs(slope) - bank;
        return Math.max(open, 40) * Math.tanh((coast(north) - east) / 5);
    }

    static Geometry land() {
        List<Coordinate> ring = new ArrayList<>();
        for (double north = 0; north <= HEIGHT; north += 0.5) {
            ring.add(inMetres(coast(north), north));
        }
        ring.addAll(List.of(inMetres(WIDTH, HEIGHT), inMetres(WIDTH, 0), ring.get(0)));
        return new GeometryFactory().createPolygon(ring.toArray(Coordinate[]::new));
    }

    static Coordinate inMetres(double east, double north) {
        return new Coordinate(EASTING + 1000 * east, NORTHING + 1000 * north);
    }
}
