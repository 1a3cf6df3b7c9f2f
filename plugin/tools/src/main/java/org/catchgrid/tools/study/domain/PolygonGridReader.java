package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.GridSource;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * Reads polygons as a ready-made grid. A small polygon is one prediction point. A large one, such as a stratum, is cut
 * by a lattice into pieces that share its attributes, since a field varies within it.
 */
final class PolygonGridReader {
    /** A grid of few polygons is cut into about this many pieces. */
    private static final int ENOUGH_POINTS = 2500;

    /** A polygon that reaches further from its centre, in pixels, is cut. A square one reaches 0.71. */
    private static final double FARTHEST = 0.75;

    /** A piece smaller than this share of a pixel, and of its polygon, is an artefact of rounding along an edge. */
    private static final double LEAST_SHARE = 1e-9;

    private final Table table;
    private final Crs flat;
    private final List<Geometry> polygons;
    private final PolygonIndex index;
    private final int[] rows;

    /**
     * A prediction point.
     *
     * @param place where the rasters draw it
     */
    private record Piece(int row, Cell shape, Coordinate place) {}

    private PolygonGridReader(ShapeLayer layer, Crs domain, Notes notes) {
        table = layer.table();
        // In the layer's own projection, the lattice is flush with a fishnet.
        flat = layer.crs().geographic() ? domain : layer.crs();
        polygons = layer.polygonsIn(flat, notes);
        index = new PolygonIndex(polygons);
        rows = IntStream.range(0, table.size())
                .filter(row -> polygons.get(row).getArea() > 0)
                .toArray();
    }

    /** Reads the grid, whose points are not yet given cells. */
    static PredictionGrid read(ShapeLayer layer, GridSource source, Crs domain, Notes notes) {
        Limits.POINTS.check(layer.table().size(), layer.table().source());
        PolygonGridReader reader = new PolygonGridReader(layer, domain, notes);
        if (reader.rows.length == 0) {
            throw new InputException(layer.table().source() + " has no polygon with any area. Choose another layer.");
        }
        source.cellKm()
                .ifPresent(km -> notes.remark(layer.table().source()
                        + " has polygons, which have their own areas, so cell_km was not used."));
        return reader.grid(source, domain, notes);
    }

    private PredictionGrid grid(GridSource source, Crs domain, Notes notes) {
        List<Cell> whole =
                Arrays.stream(rows).mapToObj(row -> Cell.of(polygons.get(row))).toList();
        double[] reach = whole.stream().mapToDouble(PolygonGridReader::reach).toArray();
        double usual = Arrays.stream(reach).sorted().toArray()[reach.length * 3 / 4];
        double pixel = pixel(usual * Math.sqrt(2));
        Envelope first = whole.get(IntStream.range(0, reach.length)
                        .filter(i -> reach[i] == usual)
                        .findFirst()
                        .orElseThrow())
                .sea()
                .getEnvelopeInternal();
        Coordinate origin = new Coordinate(first.getMinX(), first.getMinY());
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            if (reach[i] > FARTHEST * pixel) {
                cut(rows[i], origin, pixel, pieces);
            } else {
                pieces.add(new Piece(rows[i], whole.get(i), whole.get(i).centre()));
            }
            Limits.POINTS.check(pieces.size(), table.source());
        }
        pieces.forEach(this::refuseOverlap);
        Sites centres =
                Sites.of(flat, pieces.stream().map(p -> p.shape().centre()).toList());
        int[] rowOf = pieces.stream().mapToInt(Piece::row).toArray();
        double[] km2 = km2(pieces, centres, source, notes);
        Sites sites = centres.in(domain);
        IntStream.range(0, km2.length)
                .filter(i -> !sites.known(i) || Double.isNaN(km2[i]))
                .findFirst()
                .ifPresent(i -> {
                    throw new InputException(
                            table.place(rowOf[i]) + " has no place in " + domain.name() + ". Check the grid's crs.");
                });
        PixelLattice pixels = new PixelLattice(
                flat,
                origin.x,
                origin.y,
                pixel,
                each(pieces, p -> (p.place().x - origin.x) / pixel),
                each(pieces, p -> (p.place().y - origin.y) / pixel));
        Table habitat = PointOutlines.with(
                table.select(rowOf), pieces.stream().map(p -> p.shape().sea()).toList());
        return new PredictionGrid(sites, km2, new int[km2.length], habitat, pixels).select(i -> km2[i] > 0);
    }

    /** Returns a whole fraction of the usual polygon's side, unless that would make too many pieces of the others. */
    private double pixel(double side) {
        double area = polygons.stream().mapToDouble(Geometry::getArea).sum();
        double parts = Math.max(1, Math.floor(side / Math.sqrt(area / ENOUGH_POINTS)));
        return Math.max(side / parts, Math.sqrt(area / (2.0 * rows.length + 4 * ENOUGH_POINTS)));
    }

    private static double reach(Cell polygon) {
        return Arrays.stream(polygon.sea().getCoordinates())
                .mapToDouble(polygon.centre()::distance)
                .max()
                .orElseThrow();
    }

    private void cut(int row, Coordinate origin, double pixel, List<Piece> pieces) {
        Envelope box = polygons.get(row).getEnvelopeInternal();
        double least = LEAST_SHARE * Math.min(pixel * pixel, polygons.get(row).getArea());
        for (double j = Math.floor((box.getMinY() - origin.y) / pixel); origin.y + j * pixel < box.getMaxY(); j++) {
            for (double i = Math.floor((box.getMinX() - origin.x) / pixel); origin.x + i * pixel < box.getMaxX(); i++) {
                Envelope square = new Envelope(
                        origin.x + i * pixel,
                        origin.x + (i + 1) * pixel,
                        origin.y + j * pixel,
                        origin.y + (j + 1) * pixel);
                if (square.intersection(box).getArea() > least) {
                    Geometry piece = index.clip(row, Tiling.GEOMETRY.toGeometry(square));
                    if (piece.getArea() > least) {
                        pieces.add(new Piece(row, Cell.of(piece), square.centre()));
                    }
                }
            }
        }
    }

    /** Tries places well inside a piece, so that slivers along a shared edge are let pass. */
    private void refuseOverlap(Piece piece) {
        Geometry shape = piece.shape().sea();
        if (shape.getArea() < 1e-4 * polygons.get(piece.row()).getArea()
                || shape.getLength() > 10 * Math.sqrt(shape.getArea())) {
            return;
        }
        Coordinate[] corners = shape.getCoordinates();
        for (int corner : Vectors.evenly(corners.length - 1, 4)) {
            Coordinate place = new LineSegment(piece.shape().centre(), corners[corner]).pointAlong(0.7);
            int[] holders = index.meeting(Tiling.GEOMETRY.createPoint(place)).toArray();
            if (holders.length > 1 && Arrays.binarySearch(holders, piece.row()) >= 0) {
                throw new InputException(table.place(holders[0]) + " overlaps feature " + table.rowNumber(holders[1])
                        + ", so that ground would count twice. Use polygons that do not overlap, each given once.");
            }
        }
    }

    /** Returns each piece's true area, or its share of the area that is stated for its polygon. */
    private double[] km2(List<Piece> pieces, Sites centres, GridSource source, Notes notes) {
        double[] km2 = TrueAreas.km2PerUnit(centres);
        double[] ofRow = new double[table.size()];
        for (int i = 0; i < km2.length; i++) {
            km2[i] *= pieces.get(i).shape().sea().getArea();
            ofRow[pieces.get(i).row()] += km2[i];
        }
        AreaColumn.stated(table, source, ofRow, notes)
                .ifPresent(stated -> Arrays.setAll(
                        km2,
                        i -> stated[pieces.get(i).row()]
                                * (km2[i] / ofRow[pieces.get(i).row()])));
        return km2;
    }

    private static double[] each(List<Piece> pieces, ToDoubleFunction<Piece> value) {
        return pieces.stream().mapToDouble(value).toArray();
    }
}
