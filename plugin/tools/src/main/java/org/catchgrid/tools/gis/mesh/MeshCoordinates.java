package org.catchgrid.tools.gis.mesh;

import java.util.List;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.util.GeometryTransformer;

/**
 * The coordinates in which meshes are built: centred on the records, turned to their main axis, and with the cover one
 * unit across. So a mesh does not depend on the origin, rotation or unit of the user's system, unless the records are
 * so symmetric that they have no main axis.
 */
record MeshCoordinates(double centreX, double centreY, double cos, double sin, double unit) {
    /** Rounding to this step hides the last bits, in which two systems' versions of one point differ. */
    private static final double STEP = 0x1p-32;

    /** Finds the frame of some positions, which are sorted so that the sums do not depend on the order of rows. */
    static MeshCoordinates of(List<Coordinate> sorted, Geometry cover) {
        double centreX = sorted.stream().mapToDouble(Coordinate::getX).average().orElseThrow();
        double centreY = sorted.stream().mapToDouble(Coordinate::getY).average().orElseThrow();
        double difference = 0;
        double product = 0;
        for (Coordinate point : sorted) {
            double dx = point.x - centreX;
            double dy = point.y - centreY;
            difference += dx * dx - dy * dy;
            product += dx * dy;
        }
        double angle = StrictMath.atan2(2 * product, difference) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double skew = sorted.stream()
                .mapToDouble(point -> (point.x - centreX) * cos + (point.y - centreY) * sin)
                .map(along -> along * along * along)
                .sum();
        double sign = skew < 0 ? -1 : 1;
        double diameter = 2 * new MinimumBoundingCircle(cover).getRadius();
        // A single point has no size of its own, and any mesh around it gives the same model.
        return new MeshCoordinates(centreX, centreY, sign * cos, sign * sin, diameter > 0 ? diameter : 1);
    }

    Coordinate enter(Coordinate point) {
        double dx = (point.x - centreX) / unit;
        double dy = (point.y - centreY) / unit;
        return new Coordinate(round(dx * cos + dy * sin), round(dy * cos - dx * sin));
    }

    Geometry enter(Geometry shape) {
        return new GeometryTransformer() {
            @Override
            protected CoordinateSequence transformCoordinates(CoordinateSequence points, Geometry parent) {
                Coordinate[] moved = new Coordinate[points.size()];
                for (int i = 0; i < moved.length; i++) {
                    moved[i] = enter(points.getCoordinate(i));
                }
                return new CoordinateArraySequence(moved);
            }
        }.transform(shape);
    }

    Triangulation leave(Triangulation mesh) {
        double[] x = new double[mesh.vertices()];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = centreX + unit * (mesh.x()[i] * cos - mesh.y()[i] * sin);
            y[i] = centreY + unit * (mesh.x()[i] * sin + mesh.y()[i] * cos);
        }
        return new Triangulation(x, y, mesh.corners());
    }

    private static double round(double value) {
        // Adding zero turns -0.0 into 0.0, which would otherwise hash apart.
        return Math.rint(value / STEP) * STEP + 0.0;
    }
}
