package org.catchgrid.tools.gis.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.SparseRows;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class MeshLocatorTest {
    @Test
    void findsTrianglesWithASmallTolerance() {
        MeshLocator locator =
                new MeshLocator(Shapes.layer("POLYGON ((0 0, 4 0, 0 4, 0 0))", "POLYGON ((4 0, 4 4, 0 4, 4 0))"));

        int[] found =
                locator.triangleOf(new double[] {1, 3, 0, -1e-9, -0.01, Double.NaN}, new double[] {1, 3, 0, 1, 1, 1});

        assertThat(found).containsExactly(0, 1, 0, 0, -1, -1);
    }

    /** Weights that give back both coordinates and sum to 1 give back every linear function. */
    @Test
    void weightsGiveBackAPointInsideAndTheNearestPointForOneOutside() {
        Random random = new Random(1);
        Triangulation mesh = new MeshBuilder(
                        random.doubles(300).toArray(),
                        random.doubles(300).toArray(),
                        Shapes.shape("POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))"),
                        List.of(),
                        Progress.NONE)
                .fromKnots(40);
        Geometry whole = OverlayNGRobust.union(mesh.polygons());
        double[] x = random.doubles(1000, -0.6, 1.6).toArray();
        double[] y = random.doubles(1000, -0.6, 1.6).toArray();

        SparseRows weights = new MeshLocator(mesh).weights(x, y);

        for (int i = 0; i < x.length; i++) {
            Coordinate nearest =
                    DistanceOp.nearestPoints(whole, Triangulation.FACTORY.createPoint(new Coordinate(x[i], y[i])))[0];
            assertThat(weights.dot(i, mesh.x())).isCloseTo(nearest.x, within(1e-12));
            assertThat(weights.dot(i, mesh.y())).isCloseTo(nearest.y, within(1e-12));
            double sum = 0;
            for (int entry = weights.start(i); entry < weights.start(i + 1); entry++) {
                assertThat(weights.value(entry)).isPositive();
                sum += weights.value(entry);
            }
            assertThat(sum).isCloseTo(1, within(1e-12));
        }
    }
}
