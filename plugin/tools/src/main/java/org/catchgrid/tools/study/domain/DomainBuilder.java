package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Geometry;

/** Builds the domain around the records: the cells, then their sea, the prediction points and the links. */
final class DomainBuilder {
    private final Arguments analysis;
    private final Notes notes;
    private final Progress progress;
    private final Crs crs;
    private final DomainExtent extent;
    private final DroppedRecords dropped;
    private final Records all;
    private final List<Placement.Loss> losses = new ArrayList<>();

    DomainBuilder(Arguments analysis, Records records, DroppedRecords dropped, Notes notes, Progress progress) {
        this.dropped = dropped;
        all = records;
        this.analysis = analysis;
        this.notes = notes;
        this.progress = progress;
        extent = DomainExtent.read(analysis, records, notes);
        crs = extent.crs();
    }

    /**
     * Builds the domain, and finds the records that lie outside it.
     *
     * @throws InputException if a layer cannot be used, or no record or ground is left
     */
    Placement build() {
        Sites sites = all.sites().in(crs);
        int[] rows = drop(
                IntStream.range(0, all.size()).toArray(),
                row -> !sites.known(row),
                "the position has no place in " + crs.name());
        rows = drop(rows, row -> extent.outsideArea(sites, row), "the position is outside the study area");
        CellLayoutBuilder cells = new CellLayoutBuilder(analysis, extent, notes).sizedFor(sites.select(rows));
        CellLayout layout = cells.around(sites.select(rows));
        PolygonIndex land = new PolygonIndex(DomainExtent.layer(
                        analysis,
                        DomainKeys.LAND,
                        source -> ShapeLayer.open(source, 2, notes).polygonsAround(layout.extent(), crs, notes))
                .orElse(List.of()));
        int[] shapeOf = layout.locate(sites);
        rows = drop(rows, row -> shapeOf[row] < 0, "the position is outside the cells");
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
        rows = drop(rows, row -> seas.get(shapeOf[row]).isEmpty(), "the position is on land");

        return new Placement(
                List.copyOf(losses),
                cells.analysis()
                        .find(DomainKeys.CELL_KM)
                        .filter(km -> analysis.find(DomainKeys.CELL_KM).isEmpty()),
                connect(
                        all.select(rows),
                        Arrays.stream(rows).map(row -> shapeOf[row]).toArray(),
                        layout,
                        seas,
                        land));
    }

    /** Notes the rows that a rule leaves out, and returns the rest. */
    private int[] drop(int[] rows, IntPredicate bad, String reason) {
        BitSet lost = new BitSet();
        Arrays.stream(rows).filter(bad).forEach(lost::set);
        losses.add(new Placement.Loss(reason, lost));
        // With none left, counting the losses throws the error that gives the main reason.
        return lost.cardinality() == rows.length
                ? Placement.Loss.drop(losses, all.covariates(), dropped)
                : Arrays.stream(rows).filter(row -> !lost.get(row)).toArray();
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
                Optional.empty());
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
