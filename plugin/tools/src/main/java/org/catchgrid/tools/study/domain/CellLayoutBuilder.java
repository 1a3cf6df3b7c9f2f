package org.catchgrid.tools.study.domain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Lays out the cells: the user's polygons, the reporting squares, or else squares or hexagons. */
record CellLayoutBuilder(Arguments analysis, DomainExtent extent, Notes notes) {
    /** Returns a builder whose analysis states the cells' size, if they are squares or hexagons. */
    CellLayoutBuilder sizedFor(Sites records) {
        if (extent.drawnCells()
                || extent.squares().isPresent()
                || analysis.find(DomainKeys.CELL_KM).isPresent()) {
            return this;
        }
        double km = CellSize.forRecords(records);
        notes.remark("Cells are " + Numbers.format(km) + " km wide, chosen to suit the records.");
        return new CellLayoutBuilder(analysis.with(DomainKeys.CELL_KM, new Value.Numeric(km)), extent, notes);
    }

    CellLayout around(Sites records) {
        Optional<CellLayout> drawn = DomainExtent.layer(analysis, DomainKeys.CELLS, source -> {
            ShapeLayer layer = ShapeLayer.open(source, 2, notes);
            return CellLayout.of(layer.polygonsIn(extent.crs(), notes), layer.table());
        });
        if (drawn.isPresent()) {
            analysis.find(DomainKeys.CELL_KM)
                    .ifPresent(km -> notes.remark(UserMessage.of("The cells are polygons, so ")
                            .key(DomainKeys.CELL_KM)
                            .text(" was not used.")));
            return drawn.get();
        }
        List<Sites> held = Stream.concat(
                        Stream.of(records), extent.readyMade().stream().map(PredictionGrid::sites))
                .toList();
        Optional<Geometry> region = extent.fishedOnly() || extent.readyMade().isPresent()
                ? Optional.empty()
                : Optional.of(extent.area().map(a -> a.get(0)).orElseGet(() -> hull(records)));
        if (extent.squares().isPresent()) {
            return analysis.using(
                    RecordKeys.SQUARE, () -> extent.squares().get().layout(held, region));
        }
        Tiling tiling = tiling(records);
        return analysis.using(DomainKeys.CELL_KM, () -> CellLayout.of(tiling, held, region));
    }

    private Tiling tiling(Sites records) {
        double km = analysis.get(DomainKeys.CELL_KM);
        double spacing = km * 1000 / extent.crs().metresPerUnit();
        Envelope box = records.extent();
        if (Math.abs(box.centre().x) + Math.abs(box.centre().y) + box.getDiameter() > 1e8 * spacing) {
            throw analysis.fault(
                    DomainKeys.CELL_KM,
                    "Cells of " + Numbers.format(km) + " km are too small to number. Use larger ones.");
        }
        return analysis.get(DomainKeys.SHAPE) == DomainKeys.CellShape.SQUARE
                ? new Tiling.Squares(spacing)
                : new Tiling.Hexagons(spacing);
    }

    private static Geometry hull(Sites sites) {
        Coordinate[] points = IntStream.range(0, sites.size())
                .mapToObj(i -> new Coordinate(sites.x()[i], sites.y()[i]))
                .toArray(Coordinate[]::new);
        return new ConvexHull(points, Tiling.GEOMETRY).getConvexHull();
    }
}
