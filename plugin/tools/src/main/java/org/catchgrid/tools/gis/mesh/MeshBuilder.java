package org.catchgrid.tools.gis.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Builds Delaunay meshes that are fine where the records are. No angle is under 21 degrees. No edge runs for more than
 * three spacings inside the cover, a spacing being the median distance between neighbouring knots, or 0.7 of
 * {@code sqrt(cover's area / knots)} if that is more. A coarse margin of 15 to 20% of the cover's diameter keeps the
 * boundary's effect on the field away. The order of the records makes no difference.
 *
 * <p>Land that is more than two spacings long, with open water on both sides, is covered by an unbroken run of
 * triangles whose centroids are on it, up to a spacing or two from its tip. That may add about 300 vertices, or one for
 * each knot if that is more. When they do not suffice, the narrowest land is left with gaps.
 */
public final class MeshBuilder {
    /** The margin at the boundary's corners, in cover diameters. Its straight edges cut up to 0.04 off. */
    private static final double MARGIN = 0.19;

    private static final double BOUNDARY_EDGE = 0.24;
    private static final double LONGEST_EDGE_IN_SPACINGS = 3;
    private static final double SHARE_OF_EVEN_SPACING = 0.7;

    /** Knots closer than this many median spacings are one: grading down to such a pair costs many vertices. */
    private static final double CLOSEST_KNOTS = 0.25;

    /** The least distance between any two knots, in cover diameters. */
    private static final double RESOLUTION = 1e-6;

    /** In cover diameters. With very few knots, rungs as long as their spacing would reach out of the mesh. */
    private static final double COARSEST_LAND_SCALE = 0.125;

    private final MeshCoordinates frame;
    private final List<Coordinate> records;
    private final Geometry cover;
    private final List<Geometry> land;
    private final Progress progress;

    /**
     * Prepares to mesh some records, of which there is at least one.
     *
     * @param cover a convex region that holds every record and prediction point; it may be a line or a point
     * @param land polygons that a field may not cross, or none
     */
    public MeshBuilder(double[] recordX, double[] recordY, Geometry cover, List<Geometry> land, Progress progress) {
        List<Coordinate> given = IntStream.range(0, recordX.length)
                .mapToObj(i -> new Coordinate(recordX[i], recordY[i]))
                .sorted()
                .toList();
        if (given.isEmpty() || !given.stream().allMatch(Coordinate::isValid)) {
            throw new IllegalArgumentException("A mesh needs at least one record, and finite positions");
        }
        Geometry hull = new ConvexHull(
                        Stream.concat(Arrays.stream(cover.getCoordinates()), given.stream())
                                .toArray(Coordinate[]::new),
                        Triangulation.FACTORY)
                .getConvexHull();
        this.frame = MeshCoordinates.of(given, hull);
        this.records = given.stream().map(frame::enter).sorted().toList();
        this.cover = frame.enter(hull).convexHull();
        this.land = land.stream().map(frame::enter).toList();
        this.progress = progress;
    }

    /** Returns a number of knots to suit a number of records: twice its square root, within 50 to 300. */
    public static int defaultKnots(int records) {
        return (int) Math.max(50, Math.min(300, Math.round(2 * Math.sqrt(records))));
    }

    /**
     * Meshes the k-means centres of the records. There are fewer if the records have fewer distinct positions, or if
     * centres all but coincide.
     *
     * @throws InputException if the count is not positive, or the mesh would pass 20,000 vertices
     */
    public Triangulation fromKnots(int count) {
        if (count < 1) {
            throw new InputException("A mesh cannot have " + count + " knots. Ask for 1 or more.");
        }
        Refiner.checkSize((int) Math.min(count, records.stream().distinct().count()));
        List<Coordinate> knots = Knots.of(records, count, progress.between(0, 0.5));
        return mesh(PointSet.thin(knots, Math.max(RESOLUTION, CLOSEST_KNOTS * Math.min(1, Knots.spacing(knots)))));
    }

    /**
     * Meshes the records' own positions, thinned so that no two are closer than a length. Vertices that are added for
     * the sake of angles or land can be closer.
     *
     * @throws InputException if the length is not positive, or the mesh would pass 20,000 vertices
     */
    public Triangulation fromShortestEdge(double length) {
        if (!(length > 0)) {
            throw new InputException("A mesh's shortest edge cannot be " + length + ". Give a length above zero.");
        }
        List<Coordinate> knots = PointSet.thin(records, Math.max(RESOLUTION, length / frame.unit()));
        Refiner.checkSize(knots.size());
        return mesh(knots);
    }

    private Triangulation mesh(List<Coordinate> knots) {
        progress.report("Building the mesh", 0.5);
        // Records on a line have no area to share out, so they share out its length.
        double even = Math.max(Math.sqrt(cover.getArea() / knots.size()), 1.0 / knots.size());
        double spacing = Math.max(Math.min(1, Knots.spacing(knots)), SHARE_OF_EVEN_SPACING * even);
        Geometry inner = cover.getDimension() == 2 ? cover : cover.buffer(spacing / 2, 2);
        Refiner refiner = new Refiner(inner, LONGEST_EDGE_IN_SPACINGS * spacing, progress);
        Function<List<Coordinate>, Delaunay> mesher = points -> {
            Delaunay plain = new Delaunay(boundary(), points);
            refiner.refine(plain);
            return plain;
        };
        Delaunay mesh = land.isEmpty()
                ? mesher.apply(knots)
                : barriers(Math.min(spacing, COARSEST_LAND_SCALE), refiner).mesh(knots, mesher);
        progress.report("Building the mesh", 1);
        return frame.leave(mesh.triangulation());
    }

    private Barriers barriers(double spacing, Refiner refiner) {
        MeshScaleLand shore = new MeshScaleLand(land, cover.buffer(2 * MARGIN).getEnvelopeInternal(), spacing);
        return new Barriers(shore, cover.buffer(Math.min(spacing, MARGIN / 3)), spacing, refiner, progress);
    }

    /** Returns evenly spaced corners round the margin. */
    private List<Coordinate> boundary() {
        Geometry ring = cover.buffer(MARGIN, 16).convexHull().norm().getBoundary();
        LengthIndexedLine line = new LengthIndexedLine(ring);
        int count = (int) Math.ceil(ring.getLength() / BOUNDARY_EDGE);
        return IntStream.range(0, count)
                .mapToObj(i -> line.extractPoint(ring.getLength() * i / count))
                .toList();
    }
}
