package org.catchgrid.tools.study.domain;

import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * A cell of the spatial field.
 *
 * @param sea its polygons, less land and whatever lies outside the study area
 * @param centre a point inside them, where its links end
 */
public record Cell(Geometry sea, Coordinate centre) {
    /** Makes a cell whose centre is its centroid, if that lies in the sea. */
    public static Cell of(Geometry sea) {
        Coordinate centroid = sea.getCentroid().getCoordinate();
        boolean inside = SimplePointInAreaLocator.locate(centroid, sea) == Location.INTERIOR;
        return new Cell(sea, inside ? centroid : sea.getInteriorPoint().getCoordinate());
    }
}
