package org.catchgrid.tools.gis.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.gis.mesh.Delaunay.Face;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * Makes a mesh in which land stops a field. A triangle is land if its centroid is, and a field leaks wherever water
 * triangles from the two sides of a peninsula share a vertex. Narrow land gets {@link NarrowLandVertices}; then the
 * triangles at each leak are split, the largest first, until none is left or the budget is spent.
 */
final class Barriers {
    /** Land may add as many vertices as there are knots, and at least this many. */
    private static final int LEAST_BUDGET = 300;

    /** The share of the budget that rungs may take; the rest is for the leaks that they leave. */
    private static final double SHARE_FOR_RUNGS = 0.8;

    /** Room left for each split, as restoring the angles round it takes further vertices. */
    private static final int VERTICES_A_SPLIT = 4;

    private final MeshScaleLand shore;
    private final IndexedPointInAreaLocator zone;
    private final double spacing;
    private final Refiner refiner;
    private final Progress progress;

    /** Takes the zone in which leaks matter, which must lie well inside the mesh, and the typical knot spacing. */
    Barriers(MeshScaleLand shore, Geometry zone, double spacing, Refiner refiner, Progress progress) {
        this.shore = shore;
        this.zone = new IndexedPointInAreaLocator(zone);
        this.spacing = spacing;
        this.refiner = refiner;
        this.progress = progress;
    }

    /** Meshes the knots, given the means to make a refined mesh of any points. */
    Delaunay mesh(List<Coordinate> knots, Function<List<Coordinate>, Delaunay> mesher) {
        Delaunay mesh = mesher.apply(knots);
        int plain = mesh.size();
        int budget = Math.min(Math.max(LEAST_BUDGET, knots.size()), (Refiner.MOST_VERTICES - plain) / 2);
        NarrowLandVertices rungs = new NarrowLandVertices(shore, this::inZone, spacing, progress);
        // The narrowest land is the dearest to cover, so it is the first to be given up.
        for (double width = NarrowLandVertices.NARROWEST * spacing; width < spacing; width *= 2) {
            List<Coordinate> points = rungs.among(knots, width);
            if (points.size() <= knots.size() + budget) {
                Delaunay laddered = mesher.apply(points);
                if (laddered.size() <= plain + SHARE_FOR_RUNGS * budget) {
                    mesh = laddered;
                    break;
                }
            }
        }
        plug(mesh, plain + budget);
        return mesh;
    }

    private void plug(Delaunay mesh, int mostVertices) {
        while (mesh.size() + VERTICES_A_SPLIT <= mostVertices) {
            List<Face> leaking = leaking(mesh);
            if (leaking.isEmpty()) {
                return;
            }
            double largest = leaking.get(0).radius();
            leaking.stream()
                    .filter(face -> face.radius() > largest / 2)
                    .limit((mostVertices - mesh.size()) / VERTICES_A_SPLIT)
                    .forEachOrdered(face -> {
                        if (face.stands()) {
                            mesh.insert(face.circumcentre());
                        }
                    });
            refiner.refine(mesh);
        }
    }

    /** Returns the larger triangle of each pair that leaks, largest first. */
    private List<Face> leaking(Delaunay mesh) {
        Map<Coordinate, List<Face>> water = new LinkedHashMap<>();
        for (Face face : mesh.faces()) {
            if (!shore.isLand(face.centroid())) {
                face.corners().stream()
                        .filter(this::inZone)
                        .forEach(corner -> water.computeIfAbsent(corner, key -> new ArrayList<>())
                                .add(face));
            }
        }
        List<Face> leaking = new ArrayList<>();
        for (List<Face> fan : water.values()) {
            progress.check();
            for (Face face : fan) {
                if (face.radius() > NarrowLandVertices.NARROWEST * spacing
                        && fan.stream()
                                .anyMatch(other -> other.radius() <= face.radius()
                                        && shore.parts(face.centroid(), other.centroid()))) {
                    leaking.add(face);
                }
            }
        }
        return leaking.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Face::radius).reversed())
                .toList();
    }

    private boolean inZone(Coordinate point) {
        return zone.locate(point) != Location.EXTERIOR;
    }
}
