package org.catchgrid.tools.study.domain;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.GridSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * What the analysis says of where the ground lies, read into the domain's system.
 *
 * @param area the study area, as one shape
 * @param readyMade the user's prediction grid, whose points have no cells yet
 * @param squares the reporting squares, if the records are by square
 * @param drawnCells whether the cells are the user's polygons
 * @param fishedOnly whether cells that hold no record are left out
 */
record DomainExtent(
        Crs crs,
        Optional<PolygonIndex> area,
        Optional<PredictionGrid> readyMade,
        Optional<SquareLattice> squares,
        boolean drawnCells,
        boolean fishedOnly) {
    static DomainExtent read(Arguments analysis, Records all, Notes notes) {
        Sites records = all.sites();
        Crs crs = DomainProjection.of(analysis, records);
        Optional<PolygonIndex> area = layer(
                analysis,
                DomainKeys.AREA,
                source -> new PolygonIndex(List.of(PolygonIndex.polygonal(
                        OverlayNGRobust.union(ShapeLayer.open(source, 2, notes).polygonsIn(crs, notes))))));
        Optional<PredictionGrid> readyMade =
                layer(analysis, DomainKeys.POINTS, source -> grid(source, all, crs, notes));
        Optional<SquareLattice> squares =
                analysis.find(RecordKeys.SQUARE).map(square -> new SquareLattice(square, records.crs(), crs));
        for (Parameter<?> key : List.of(DomainKeys.CELLS, DomainKeys.CELL_KM, DomainKeys.SHAPE)) {
            if (squares.isPresent() && analysis.given(key).isPresent()) {
                throw analysis.fault(key, "The records are by square, so the squares are the cells. Remove this.");
            }
        }
        boolean drawnCells = analysis.find(DomainKeys.CELLS).isPresent();
        boolean fishedOnly =
                analysis.find(DomainKeys.FISHED_ONLY).orElse(area.isEmpty() && readyMade.isEmpty() && !drawnCells);
        return new DomainExtent(crs, area, readyMade, squares, drawnCells, fishedOnly);
    }

    private static PredictionGrid grid(GridSource source, Records records, Crs domain, Notes notes) {
        VectorLayer layer = YearlyGrid.folded(source.points().layer().open(notes), source, records, notes);
        return layer.geometries().stream().anyMatch(shape -> shape.getDimension() == 2)
                ? PolygonGridReader.read(ShapeLayer.of(layer, 2, notes), source, domain, notes)
                : PointGridReader.read(layer, source, records.sites().crs(), domain, notes);
    }

    /** Reads the layer that a key names, if it is given. An error names the key. */
    static <S, T> Optional<T> layer(Arguments analysis, Parameter<S> key, Function<S, T> reader) {
        return analysis.find(key).map(source -> analysis.using(key, () -> reader.apply(source)));
    }

    boolean outsideArea(Sites sites, int row) {
        return area.isPresent() && area.get().locate(sites.x()[row], sites.y()[row], 0) < 0;
    }

    /**
     * Cuts a shape to the study area and the sea. What is left of it may be only a sliver from rounding, which counts
     * as nothing.
     */
    Geometry sea(Geometry shape, PolygonIndex land, double tolerance) {
        Geometry sea =
                land.subtractFrom(area.map(within -> within.clip(0, shape)).orElse(shape));
        return sea.getArea() > Math.min(tolerance * Math.sqrt(shape.getArea()), shape.getArea() / 1000)
                ? sea
                : Tiling.GEOMETRY.createPolygon();
    }
}
