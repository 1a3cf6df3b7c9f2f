package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Lays out the prediction points. */
final class PredictionGridBuilder {
    /** A piece smaller than this share of a pixel is an artefact of rounding along an edge. */
    private static final double LEAST_SHARE = 1e-6;

    private PredictionGridBuilder() {}

    /** Puts one point in each piece that a lattice cuts from a cell's sea. A whole square cell has 25. */
    static PredictionGrid within(List<Geometry> seas, double pixel, Crs crs, Progress progress) {
        Tiling lattice = new Tiling.Squares(pixel);
        PolygonIndex index = new PolygonIndex(seas);
        List<Piece> pieces = new ArrayList<>();
        for (int cell = 0; cell < seas.size(); cell++) {
            progress.check();
            Limits.POINTS.check(pieces.size(), "The domain");
            Geometry sea = seas.get(cell);
            for (long key : sea.isEmpty() ? new long[0] : lattice.keysAround(sea.getEnvelopeInternal())) {
                Geometry square = lattice.polygon(key);
                if (square.getEnvelopeInternal()
                                .intersection(sea.getEnvelopeInternal())
                                .getArea()
                        > LEAST_SHARE * pixel * pixel) {
                    Geometry piece = index.clip(cell, square);
                    if (piece.getArea() > LEAST_SHARE * pixel * pixel) {
                        pieces.add(new Piece(cell, key, Cell.of(piece).centre(), piece.getArea()));
                    }
                }
            }
        }
        return of(
                Sites.of(crs, pieces.stream().map(Piece::centre).toList()),
                each(pieces, Piece::area),
                pieces.stream().mapToInt(Piece::cell).toArray(),
                new PixelLattice(
                        crs,
                        0,
                        0,
                        pixel,
                        each(pieces, p -> 0.5 + (double) Tiling.column(p.key())),
                        each(pieces, p -> 0.5 + (double) Tiling.row(p.key()))));
    }

    /** Makes points that have no habitat yet, from their areas in the projection's units. */
    static PredictionGrid of(Sites sites, double[] areas, int[] cells, PixelLattice pixels) {
        double[] km2 = TrueAreas.km2PerUnit(sites);
        if (!Arrays.stream(km2).allMatch(Double::isFinite)) {
            throw new InputException(UserMessage.of("The cells reach beyond what "
                            + sites.crs().name() + " covers, so their area is unknown." + " Leave ")
                    .key(DomainKeys.CRS, "[domain] crs")
                    .text(" out, or give a projection that holds the whole ground."));
        }
        Arrays.setAll(km2, i -> km2[i] * areas[i]);
        return new PredictionGrid(
                sites,
                km2,
                cells,
                new Table(
                        "the prediction points",
                        "point",
                        IntStream.rangeClosed(1, km2.length).toArray()),
                pixels);
    }

    private record Piece(int cell, long key, Coordinate centre, double area) {}

    private static double[] each(List<Piece> pieces, ToDoubleFunction<Piece> value) {
        return pieces.stream().mapToDouble(value).toArray();
    }
}
