package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Geometry;

/** Builds the domain around the records: the cells, then their sea, the prediction points, the links and the mesh. */
final class DomainBuilder {
    private final Arguments analysis;
    private final Notes notes;
    private final Progress progress;
    private final Crs crs;
    private final DomainExtent extent;

    private DomainBuilder(Arguments analysis, Records records, Notes notes, Progress progress) {
        this.analysis = analysis;
        this.notes = notes;
        this.progress = progress;
        extent = DomainExtent.read(analysis, records, notes);
        crs = extent.crs();
    }

    /**
     * Builds the domain, and drops the records that lie outside it. The study's analysis states the cells' size.
     *
     * @throws InputException if a layer cannot be used, or no record or ground is left
     */
    static Study build(Arguments analysis, Records records, DroppedRecords dropped, Notes notes, Progress progress) {
        return new DomainBuilder(analysis, records, notes, progress).around(records, dropped);
    }

    private Study around(Records all, DroppedRecords dropped) {
        Table table = all.covariates();
        Sites sites = all.sites().in(crs);
        int[] rows = dropped.drop(
                table,
                IntStream.range(0, all.size()).toArray(),
                row -> !sites.known(row),
                "the position has no place in " + crs.name());
        rows = dropped.drop(
                table, rows, row -> extent.outsideArea(sites, row), "the position is outside the study area");
        CellLayoutBuilder cells = new CellLayoutBuilder(analysis, extent, notes).sizedFor(sites.select(rows));
        CellLayout layout = cells.around(sites.select(rows));
        PolygonIndex land = new PolygonIndex(DomainExtent.layer(
                        analysis,
                        DomainKeys.LAND,
                        source -> ShapeLayer.open(source, 2, notes).polygonsAround(layout.extent(), crs, notes))
                .orElse(List.of()));
        int[] shapeOf = layout.locate(sites);
        rows = dropped.drop(table, rows, row -> shapeOf[row] < 0, "the position is outside the cells");
        BitSet fished = new BitSet();
        Arrays.stream(rows).forEach(row -> fished.set(shapeOf[row]));
        List<Geometry> seas = IntStream.range(0, layout.shapes().size())
                .mapToObj(i -> {
                    progress.check();
                    return extent.fishedOnly() && !fished.get(i)
                            ? Tiling.GEOMETRY.createPolygon()
                            : extent.sea(layout.shapes().get(i), land, layout.tolerance());
                })
                .toList();
        rows = dropped.drop(table, rows, row -> seas.get(shapeOf[row]).isEmpty(), "the position is on land");
        Records kept = all.select(rows);
        return new Study(
                cells.analysis(),
                kept,
                connect(kept, Arrays.stream(rows).map(row -> shapeOf[row]).toArray(), layout, seas, land));
    }

    /** Lays the ground over the seas, keeps the cells that hold records or ground, and links them. */
    private Domain connect(
            Records records, int[] shapeOfRecord, CellLayout layout, List<Geometry> seas, PolygonIndex land) {
        PredictionGrid ground = ground(records, shapeOfRecord, layout, seas);
        BitSet used = new BitSet();
        IntStream.concat(Arrays.stream(shapeOfRecord), Arrays.stream(ground.cell()))
                .forEach(used::set);
        int[] shapes = IntStream.range(0, seas.size())
                .filter(i -> !seas.get(i).isEmpty() && (extent.drawnCells() || used.get(i)))
                .toArray();
        UnaryOperator<int[]> toCells = some -> Arrays.stream(some)
                .map(shape -> Arrays.binarySearch(shapes, shape))
                .toArray();
        List<Cell> cells =
                Arrays.stream(shapes).mapToObj(i -> Cell.of(seas.get(i))).toList();

        NeighbourGraph neighbours =
                NeighbourGraph.of(analysis, new NeighbourLinks(cells, land, layout.tolerance(), crs), notes, progress);
        return new Domain(
                crs,
                cells,
                neighbours.graph(),
                neighbours.joined(),
                ground.inCells(toCells.apply(ground.cell())),
                toCells.apply(shapeOfRecord),
                ClosedGround.addTo(PriorZones.of(analysis, cells, crs, notes), analysis, records, cells, crs, notes),
                new StudyMesh(analysis, crs, notes, progress).around(records, ground));
    }

    /** Returns the prediction points with their habitat. Their cells are still numbered as the layout's shapes. */
    private PredictionGrid ground(Records records, int[] shapeOfRecord, CellLayout layout, List<Geometry> seas) {
        PredictionGrid bare = extent.readyMade()
                .map(grid -> analysis.using(
                        DomainKeys.POINTS,
                        () -> new ReadyMadeGrid(layout, seas, extent.fishedOnly(), notes)
                                .place(
                                        grid,
                                        point -> !extent.outsideArea(grid.sites(), point),
                                        records.sites().in(crs).extent())))
                .or(() -> extent.squares().map(lattice -> lattice.ground(layout, seas)))
                .orElseGet(() -> PredictionGridBuilder.within(seas, layout.pixel(), crs, progress));
        PredictionGrid inhabited = GridHabitat.attach(bare, analysis, records, notes);
        return extent.squares().isPresent() && extent.readyMade().isEmpty()
                ? SquareProperties.attach(inhabited, analysis, records, shapeOfRecord, notes)
                : inhabited;
    }
}
