package org.catchgrid.tools.gis.crs;

/** Converts single points from one system to another. Thread-safe. */
interface PointTransform {
    /** Puts the image of a point in the first two of four places, and tells whether it has one. */
    boolean apply(double x, double y, double[] scratch);
}
