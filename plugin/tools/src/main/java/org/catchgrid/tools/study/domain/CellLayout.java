package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The cells before they are clipped.
 *
 * @param locator gives the position in the list of the shape that holds each of some sites, or -1
 * @param pixel the side of the squares that prediction points stand for
 * @param tolerance how near two cells must come to touch
 */
record CellLayout(List<Geometry> shapes, Function<Sites, int[]> locator, double pixel, double tolerance) {
    /** A cell has this many prediction points along each side. */
    private static final int POINTS_A_SIDE = 5;

    /** Gaps between drawn polygons up to this share of a typical cell's width are taken for digitising errors. */
    private static final double DRAWN_TOLERANCE = 0.01;

    static final double TILE_TOLERANCE = 1e-6;

    private interface Locator {
        int at(double x, double y);
    }

    private static Function<Sites, int[]> each(Locator locator) {
        return sites -> IntStream.range(0, sites.size())
                .map(i -> sites.known(i) ? locator.at(sites.x()[i], sites.y()[i]) : -1)
                .toArray();
    }

    /** Returns the tiles that hold any of some sites, and those that meet a region if there is one. */
    static CellLayout of(Tiling tiling, List<Sites> sites, Optional<Geometry> region) {
        Set<Long> keys = new HashSet<>();
        sites.forEach(some -> IntStream.range(0, some.size())
                .filter(some::known)
                .forEach(i -> keys.add(tiling.keyAt(some.x()[i], some.y()[i]))));
        region.ifPresent(cover -> {
            double tileArea = tiling.polygon(Tiling.key(0, 0)).getArea();
            checkCount(Math.max(cover.getArea(), cover.getEnvelopeInternal().getArea() / 100) / tileArea);
            PreparedGeometry prepared = PreparedGeometryFactory.prepare(cover);
            Arrays.stream(tiling.keysAround(cover.getEnvelopeInternal()))
                    .filter(key -> prepared.intersects(tiling.polygon(key)))
                    .forEach(keys::add);
        });
        checkCount(keys.size());
        long[] sorted = keys.stream().mapToLong(Long::longValue).sorted().toArray();
        List<Geometry> shapes = Arrays.stream(sorted).mapToObj(tiling::polygon).toList();
        double width = tiling instanceof Tiling.Squares
                ? tiling.spacing()
                : Math.sqrt(shapes.get(0).getArea());
        return new CellLayout(
                shapes,
                each((x, y) -> Math.max(-1, Arrays.binarySearch(sorted, tiling.keyAt(x, y)))),
                width / POINTS_A_SIDE,
                width * TILE_TOLERANCE);
    }

    /** Returns the user's own polygons, which must not overlap by more than slivers. */
    static CellLayout of(List<Geometry> polygons, Table table) {
        checkCount(polygons.size());
        double[] areas = polygons.stream()
                .mapToDouble(Geometry::getArea)
                .filter(area -> area > 0)
                .sorted()
                .toArray();
        if (areas.length == 0) {
            throw new InputException(table.source() + " has no polygon with any area. Choose another layer.");
        }
        PolygonIndex index = new PolygonIndex(polygons);
        for (int i = 0; i < polygons.size(); i++) {
            Geometry shape = polygons.get(i);
            for (int j : index.near(shape, 0).toArray()) {
                if (j > i
                        && index.clip(j, shape).getArea()
                                > Math.min(shape.getArea(), polygons.get(j).getArea()) / 10) {
                    throw new InputException(table.place(i) + " overlaps feature " + table.rowNumber(j)
                            + ", so that ground would count twice. Use polygons that do not overlap.");
                }
            }
        }
        double tolerance = DRAWN_TOLERANCE * Math.sqrt(areas[areas.length / 2]);
        double pixel = Math.sqrt(Arrays.stream(areas).average().orElseThrow()) / POINTS_A_SIDE;
        // Rounding keeps the pixels flush with polygons that are themselves a round grid.
        return new CellLayout(
                polygons, each((x, y) -> index.locate(x, y, tolerance)), Numbers.round(pixel, 3), tolerance);
    }

    static void checkCount(double cells) {
        Limits.CELLS.check((long) cells, "The domain");
    }

    /** Returns the box around all the shapes. */
    Envelope extent() {
        Envelope extent = new Envelope();
        shapes.forEach(shape -> extent.expandToInclude(shape.getEnvelopeInternal()));
        return extent;
    }

    int[] locate(Sites sites) {
        return locator.apply(sites);
    }
}
