package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.Projection;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The piece of sea that each prediction point stands for, on a {@link LonLatPlane}. */
public final class PointFootprints {
    /**
     * An edge that two layers share parts a little when they are projected. An overlap below this share of both the
     * piece and the shape is taken for that, and so is a part as small that is left outside.
     */
    private static final double SLIVER = 1e-3;

    private static final int PARTS_OF_AN_EDGE = 8;
    private static final double SHORTEST_EDGE_METRES = 5000;

    private final PredictionGrid ground;
    private final PolygonIndex pieces;

    /** Some prediction points, ascending, each with the km² of its sea that lies within a shape. */
    public record Part(int[] points, double[] km2) {
        public double totalKm2() {
            return Vectors.sum(km2);
        }

        /** Returns {@code Σ value × km²}, from a value at every point of the ground. */
        public double total(double[] atPoints) {
            double sum = 0;
            for (int i = 0; i < points.length; i++) {
                sum += km2[i] * atPoints[points[i]];
            }
            return sum;
        }
    }

    /** Works out the pieces of a study's ground. */
    public PointFootprints(Study study, LonLatPlane globe, Progress progress) {
        Domain domain = study.domain();
        ground = domain.ground();
        PixelLattice pixels = ground.pixels();
        boolean readyMade = study.analysis().find(DomainKeys.POINTS).isPresent();
        Crs crs = readyMade ? pixels.crs() : domain.crs();
        Projection toDegrees = crs.to(Crs.wgs84());
        double shortest = SHORTEST_EDGE_METRES / 1000 / pixels.km() * pixels.size();
        boolean centred = pixels.centred();
        PolygonIndex seas =
                new PolygonIndex(domain.cells().stream().map(Cell::sea).toList());
        pieces = new PolygonIndex(IntStream.range(0, ground.size())
                .mapToObj(point -> {
                    progress.check();
                    int cell = ground.cell()[point];
                    // A square of latitude and longitude is its own cell, and its edges are already cut short.
                    if (pixels.crs().geographic() && !readyMade) {
                        return seas.get(cell);
                    }
                    return LonLatPlane.densified(
                            readyMade ? ofReadyMade(point, centred) : seas.clip(cell, square(pixels, point, 1)),
                            Math.max(shortest, pixels.size() / PARTS_OF_AN_EDGE));
                })
                .map(piece -> globe.place(toDegrees.apply(piece), LonLatPlane.Seam.SHORT_WAY))
                .toList());
    }

    /** A point stands for its polygon, or for its square of the lattice, or else for a square of its own area. */
    private Geometry ofReadyMade(int point, boolean centred) {
        double side = Math.sqrt(ground.km2()[point]) / ground.pixels().km();
        return PointOutlines.of(ground.habitat(), point)
                .orElseGet(() -> square(ground.pixels(), point, centred && side < 2 ? 1 : side));
    }

    private static Geometry square(PixelLattice pixels, int point, double side) {
        double column = pixels.column()[point];
        double row = pixels.row()[point];
        return Tiling.GEOMETRY.toGeometry(new Envelope(
                pixels.west() + pixels.size() * (column - side / 2),
                pixels.west() + pixels.size() * (column + side / 2),
                pixels.south() + pixels.size() * (row - side / 2),
                pixels.south() + pixels.size() * (row + side / 2)));
    }

    /** Returns the ground within a shape on the plane. A piece that the shape cuts counts by the part inside. */
    public Part within(Geometry shape) {
        PolygonIndex index = new PolygonIndex(List.of(shape));
        int[] near = pieces.near(shape, 0).toArray();
        double[] km2 = Arrays.stream(near)
                .mapToDouble(point -> {
                    Geometry piece = pieces.get(point);
                    Geometry inside = index.clip(0, piece);
                    double area = inside.getArea();
                    double sliver = SLIVER * Math.min(piece.getArea(), shape.getArea());
                    if (area <= sliver) {
                        return 0;
                    }
                    return ground.km2()[point]
                            * (area < piece.getArea() - sliver ? LonLatPlane.km2(inside) / LonLatPlane.km2(piece) : 1);
                })
                .toArray();
        int[] kept = IntStream.range(0, near.length).filter(i -> km2[i] > 0).toArray();
        return new Part(Vectors.select(near, kept), Vectors.select(km2, kept));
    }
}
