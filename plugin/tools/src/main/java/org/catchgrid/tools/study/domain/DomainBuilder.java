package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.NeighbourRule;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Builds the domain of an analysis around its records. */
final class DomainBuilder {
    /**
     * The default projection tears at the point opposite its centre. Records past this, some 140° out, are near enough
     * to it for a pole to be the safer centre.
     */
    private static final double FARTHEST_METRES = 12e6;

    private final Arguments analysis;
    private final Notes notes;
    private final Progress progress;
    private final Crs crs;
    private final Optional<PolygonIndex> area;
    private final Optional<PredictionGrid> readyMade;
    private final Optional<SquareLattice> squares;
    private final boolean drawnCells;
    private final boolean fishedOnly;

    /** A domain, and the records that lie in it. */
    record Placed(Domain domain, Records records) {}

    private DomainBuilder(Arguments analysis, Sites records, Notes notes, Progress progress) {
        this.analysis = analysis;
        this.notes = notes;
        this.progress = progress;
        crs = projection(analysis, records);
        area = read(
                DomainKeys.AREA,
                source -> new PolygonIndex(List.of(PolygonIndex.polygonal(
                        OverlayNGRobust.union(ShapeLayer.open(source, 2, notes).polygonsIn(crs, notes))))));
        readyMade = read(
                DomainKeys.POINTS,
                source -> PointGridReader.read(source.points().layer().open(notes), source, records.crs(), crs, notes));
        squares = analysis.find(RecordKeys.SQUARE).map(square -> new SquareLattice(square, records.crs(), crs));
        for (Parameter<?> key : List.of(DomainKeys.CELLS, DomainKeys.CELL_KM, DomainKeys.SHAPE)) {
            if (squares.isPresent() && analysis.given(key).isPresent()) {
                throw analysis.fault(key, "The records are by square, so the squares are the cells. Remove this.");
            }
        }
        drawnCells = analysis.find(DomainKeys.CELLS).isPresent();
        fishedOnly = analysis.find(DomainKeys.FISHED_ONLY).orElse(area.isEmpty() && readyMade.isEmpty() && !drawnCells);
    }

    /**
     * Builds the domain, and drops the records that lie outside it.
     *
     * @throws InputException if a layer cannot be used, or no record or ground is left
     */
    static Placed build(Arguments analysis, Records records, DroppedRecords dropped, Notes notes, Progress progress) {
        return new DomainBuilder(analysis, records.sites(), notes, progress).around(records, dropped);
    }

    private <S, T> Optional<T> read(Parameter<S> key, Function<S, T> reader) {
        return analysis.find(key).map(source -> analysis.using(key, () -> reader.apply(source)));
    }

    /** The default centre is rounded to whole degrees, so that a few more records do not move every cell. */
    private static Crs projection(Arguments analysis, Sites records) {
        Optional<Crs> stated =
                analysis.find(DomainKeys.CRS).map(text -> analysis.using(DomainKeys.CRS, () -> Crs.parse(text)));
        if (stated.filter(Crs::geographic).isPresent()) {
            throw analysis.fault(
                    DomainKeys.CRS,
                    stated.get().name()
                            + " is in degrees, and cells need distances. Give a projected system, or leave this out.");
        }
        return stated.orElseGet(() -> {
            Coordinate centre = records.centreInDegrees();
            Crs centred = Crs.equalArea(Math.rint(centre.x), Math.rint(centre.y));
            Sites projected = records.in(centred);
            boolean whole = IntStream.range(0, projected.size())
                    .allMatch(i -> Math.hypot(projected.x()[i], projected.y()[i]) < FARTHEST_METRES);
            return whole ? centred : Crs.equalArea(0, centre.y < 0 ? -90 : 90);
        });
    }

    private Placed around(Records all, DroppedRecords dropped) {
        Table table = all.covariates();
        Sites sites = all.sites().in(crs);
        int[] rows = dropped.drop(
                table,
                IntStream.range(0, all.size()).toArray(),
                row -> !sites.known(row),
                "the position has no place in " + crs.name());
        rows = dropped.drop(table, rows, row -> outsideArea(sites, row), "the position is outside the study area");
        CellLayout layout = layout(sites.select(rows));
        PolygonIndex land = new PolygonIndex(read(
                        DomainKeys.LAND,
                        source -> ShapeLayer.open(source, 2, notes).polygonsAround(layout.extent(), crs, notes))
                .orElse(List.of()));
        int[] shapeOf = layout.locate(sites);
        rows = dropped.drop(table, rows, row -> shapeOf[row] < 0, "the position is outside the cells");
        BitSet fished = new BitSet();
        Arrays.stream(rows).forEach(row -> fished.set(shapeOf[row]));
        List<Geometry> seas = IntStream.range(0, layout.shapes().size())
                .mapToObj(i -> fishedOnly && !fished.get(i)
                        ? Tiling.GEOMETRY.createPolygon()
                        : sea(layout.shapes().get(i), land, layout.tolerance()))
                .toList();
        rows = dropped.drop(table, rows, row -> seas.get(shapeOf[row]).isEmpty(), "the position is on land");
        return connect(
                all.select(rows), Arrays.stream(rows).map(row -> shapeOf[row]).toArray(), layout, seas, land);
    }

    /** Lays the ground over the seas, keeps the cells that hold records or ground, and links them. */
    private Placed connect(
            Records records, int[] shapeOfRecord, CellLayout layout, List<Geometry> seas, PolygonIndex land) {
        PredictionGrid bare = readyMade
                .map(grid -> analysis.using(
                        DomainKeys.POINTS,
                        () -> new ReadyMadeGrid(layout, seas, fishedOnly, notes)
                                .place(
                                        grid,
                                        point -> !outsideArea(grid.sites(), point),
                                        records.sites().in(crs).extent())))
                .or(() -> squares.map(lattice -> lattice.ground(layout, seas)))
                .orElseGet(() -> PredictionGridBuilder.within(seas, layout.pixel(), crs, progress));
        PredictionGrid inhabited = GridHabitat.attach(bare, analysis, records, notes);
        PredictionGrid ground = squares.isPresent() && readyMade.isEmpty()
                ? SquareProperties.attach(inhabited, analysis, records, shapeOfRecord, notes)
                : inhabited;
        BitSet used = new BitSet();
        IntStream.concat(Arrays.stream(shapeOfRecord), Arrays.stream(ground.cell()))
                .forEach(used::set);
        int[] shapes = IntStream.range(0, seas.size())
                .filter(i -> !seas.get(i).isEmpty() && (drawnCells || used.get(i)))
                .toArray();
        UnaryOperator<int[]> toCells = some -> Arrays.stream(some)
                .map(shape -> Arrays.binarySearch(shapes, shape))
                .toArray();
        List<Cell> cells =
                Arrays.stream(shapes).mapToObj(i -> Cell.of(seas.get(i))).toList();

        NeighbourLinks links = new NeighbourLinks(cells, land, layout.tolerance(), crs);
        NeighbourRule rule = analysis.get(DomainKeys.NEIGHBOURS);
        Graph natural = analysis.using(DomainKeys.NEIGHBOURS, () -> links.by(rule, notes, progress));
        boolean link = analysis.find(DomainKeys.PIECES)
                .map(DomainKeys.Pieces.LINK::equals)
                .orElse(!(rule instanceof NeighbourRule.Drawn));
        Graph graph = link ? links.joined(natural, progress) : natural;
        int joined = graph.links().size() - natural.links().size();
        describe(graph, joined);
        if (analysis.get(DomainKeys.LINK_WEIGHTS) == DomainKeys.LinkWeights.INVERSE_DISTANCE) {
            graph = links.weighedByNearness(graph);
        }
        return new Placed(
                new Domain(
                        crs,
                        cells,
                        graph,
                        joined,
                        ground.inCells(toCells.apply(ground.cell())),
                        toCells.apply(shapeOfRecord),
                        zones(cells),
                        new StudyMesh(analysis, crs, notes, progress).around(records, ground)),
                records);
    }

    private Map<String, int[]> zones(List<Cell> cells) {
        Map<String, int[]> zones = new TreeMap<>();
        analysis.find(ModelKeys.FIELD_PRIORS).orElse(Map.of()).forEach((name, prior) -> {
            PolygonIndex polygons = new PolygonIndex(analysis.using(
                    ModelKeys.FIELD_PRIORS,
                    () -> ShapeLayer.open(prior.polygons(), 2, notes).polygonsIn(crs, notes)));
            int[] inside = IntStream.range(0, cells.size())
                    .filter(c -> polygons.locate(
                                    cells.get(c).centre().x, cells.get(c).centre().y, 0)
                            >= 0)
                    .toArray();
            if (inside.length == 0) {
                throw analysis.fault(
                        ModelKeys.FIELD_PRIORS,
                        UserMessage.of(name + ": no cell has its centre in the polygons."
                                        + " If that ground is unfished, ")
                                .set(DomainKeys.FISHED_ONLY, "false")
                                .text(" or give an area."));
            }
            zones.put(name, inside);
        });
        return zones;
    }

    private boolean outsideArea(Sites sites, int row) {
        return area.isPresent() && area.get().locate(sites.x()[row], sites.y()[row], 0) < 0;
    }

    private CellLayout layout(Sites records) {
        Optional<CellLayout> drawn = read(DomainKeys.CELLS, source -> {
            ShapeLayer layer = ShapeLayer.open(source, 2, notes);
            return CellLayout.of(layer.polygonsIn(crs, notes), layer.table());
        });
        if (drawn.isPresent()) {
            analysis.find(DomainKeys.CELL_KM)
                    .ifPresent(km -> notes.remark(UserMessage.of("The cells are polygons, so ")
                            .key(DomainKeys.CELL_KM)
                            .text(" was not used.")));
            return drawn.get();
        }
        List<Sites> held = Stream.concat(Stream.of(records), readyMade.stream().map(PredictionGrid::sites))
                .toList();
        Optional<Geometry> region = fishedOnly || readyMade.isPresent()
                ? Optional.empty()
                : Optional.of(area.map(a -> a.get(0)).orElseGet(() -> hull(records)));
        if (squares.isPresent()) {
            return analysis.using(RecordKeys.SQUARE, () -> squares.get().layout(held, region));
        }
        double km = analysis.find(DomainKeys.CELL_KM).orElseGet(() -> {
            double chosen = CellSize.forRecords(records);
            notes.remark("Cells are " + Numbers.format(chosen) + " km wide, chosen to suit the records.");
            return chosen;
        });
        double spacing = km * 1000 / crs.metresPerUnit();
        Envelope box = records.extent();
        if (Math.abs(box.centre().x) + Math.abs(box.centre().y) + box.getDiameter() > 1e8 * spacing) {
            throw analysis.fault(
                    DomainKeys.CELL_KM,
                    "Cells of " + Numbers.format(km) + " km are too small to number. Use larger ones.");
        }
        Tiling tiling = analysis.get(DomainKeys.SHAPE) == DomainKeys.CellShape.SQUARE
                ? new Tiling.Squares(spacing)
                : new Tiling.Hexagons(spacing);

        return analysis.using(DomainKeys.CELL_KM, () -> CellLayout.of(tiling, held, region));
    }

    private static Geometry hull(Sites sites) {
        Coordinate[] points = IntStream.range(0, sites.size())
                .mapToObj(i -> new Coordinate(sites.x()[i], sites.y()[i]))
                .toArray(Coordinate[]::new);
        return new ConvexHull(points, Tiling.GEOMETRY).getConvexHull();
    }

    /**
     * Cuts a shape to the study area and the sea. What is left of it may be only a sliver from rounding, which counts
     * as nothing.
     */
    private Geometry sea(Geometry shape, PolygonIndex land, double tolerance) {
        progress.check();
        Geometry sea =
                land.subtractFrom(area.map(within -> within.clip(0, shape)).orElse(shape));
        return sea.getArea() > Math.min(tolerance * Math.sqrt(shape.getArea()), shape.getArea() / 1000)
                ? sea
                : Tiling.GEOMETRY.createPolygon();
    }

    private void describe(Graph graph, int joined) {
        if (joined > 0) {
            notes.remark("Groups of cells with no neighbour in common were joined by the shortest links over water: "
                    + joined + ".");
        }
        List<int[]> pieces = graph.pieces();
        if (pieces.size() > 1) {
            notes.remark("The cells are in " + pieces.size() + " separate groups, "
                    + pieces.stream().filter(cells -> cells.length == 1).count()
                    + " of them single cells. A CAR field sums to zero within each group, and a single cell"
                    + " has an independent effect.");
        }
    }
}
