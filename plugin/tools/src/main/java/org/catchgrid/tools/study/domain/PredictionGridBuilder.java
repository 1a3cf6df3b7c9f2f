package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.GridSource;
import org.catchgrid.tools.study.records.SiteReader;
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
        double[] km2 = trueKm2PerUnit(sites);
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

    /**
     * Measures the projection's scale of area at each site, so that a projection that stretches cannot weight the
     * index.
     */
    private static double[] trueKm2PerUnit(Sites sites) {
        Coordinate centre = sites.centreInDegrees();
        Crs equalArea = Crs.equalArea(centre.x, centre.y);
        double step = 100 / sites.crs().metresPerUnit();
        double[] steps = Vectors.filled(sites.size(), step);
        Sites here = sites.in(equalArea);
        Sites east =
                new Sites(sites.crs(), Vectors.plus(sites.x(), 1, steps), sites.y(), Optional.empty()).in(equalArea);
        Sites north =
                new Sites(sites.crs(), sites.x(), Vectors.plus(sites.y(), 1, steps), Optional.empty()).in(equalArea);
        return IntStream.range(0, sites.size())
                .mapToDouble(i -> (east.x()[i] - here.x()[i]) * (north.y()[i] - here.y()[i])
                        - (east.y()[i] - here.y()[i]) * (north.x()[i] - here.x()[i]))
                .map(area -> Math.abs(area) / (step * step) / 1e6)
                .toArray();
    }

    /**
     * Reads a ready-made grid, whose points are not yet given cells. A table is in the records' system unless it says
     * otherwise.
     */
    static PredictionGrid read(GridSource source, Crs records, Crs domain, Notes notes) {
        VectorLayer layer = source.points().layer().open(notes);
        Table table = layer.table();
        if (table.size() == 0) {
            throw new InputException(table.source() + " has no points. Choose another grid.");
        }
        Limits.POINTS.check(table.size(), table.source());
        Sites own = SiteReader.read(layer, Scope.of(table), source.points(), Optional.of(records), notes);
        Sites sites = own.in(domain);
        Set<Coordinate> seen = new HashSet<>();
        for (int row = 0; row < table.size(); row++) {
            if (!sites.known(row)) {
                throw new InputException(table.place(row)
                        + ": the position is blank or impossible. Correct it, or check the grid's crs and xy_unit.");
            }
            if (!seen.add(new Coordinate(own.x()[row], own.y()[row]))) {
                throw new InputException(table.place(row)
                        + " repeats an earlier position, so its ground would count twice."
                        + " Give each point once, not once a year.");
            }
        }
        Sites flat = own.crs().geographic() ? sites : own;
        double size = source.cellKm() * 1000 / flat.crs().metresPerUnit();
        double west = flat.extent().getMinX() - size / 2;
        double south = flat.extent().getMinY() - size / 2;
        PixelLattice pixels = new PixelLattice(
                flat.crs(),
                west,
                south,
                size,
                Arrays.stream(flat.x()).map(x -> (x - west) / size).toArray(),
                Arrays.stream(flat.y()).map(y -> (y - south) / size).toArray());
        return new PredictionGrid(
                sites,
                Vectors.filled(table.size(), source.cellKm() * source.cellKm()),
                new int[table.size()],
                table,
                pixels);
    }
}
