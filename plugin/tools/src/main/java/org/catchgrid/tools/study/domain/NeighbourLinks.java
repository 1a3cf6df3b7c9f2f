package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.Projection;
import org.catchgrid.tools.study.analysis.NeighbourRule;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Finds which cells are neighbours. */
final class NeighbourLinks {
    /** Two cells that meet at a corner share two tolerances of boundary, so an edge must be longer than this many. */
    private static final double SHORTEST_EDGE = 4;

    private static final int MOST_LINKS = 5_000_000;

    private final List<Cell> cells;
    private final PolygonIndex seas;
    private final PolygonIndex land;
    private final double tolerance;
    private final Crs crs;

    NeighbourLinks(List<Cell> cells, PolygonIndex land, double tolerance, Crs crs) {
        this.cells = cells;
        this.land = land;
        this.tolerance = tolerance;
        this.crs = crs;
        seas = new PolygonIndex(cells.stream().map(Cell::sea).toList());
    }

    Graph by(NeighbourRule rule, Notes notes, Progress progress) {
        if (rule instanceof NeighbourRule.Drawn drawn) {
            return drawn(ShapeLayer.open(drawn.links(), 1, notes), notes);
        }
        double reach = rule instanceof NeighbourRule.Within within
                ? within.km() * 1000 / crs.metresPerUnit() + tolerance
                : tolerance;
        List<Graph.Link> links = new ArrayList<>();
        for (int a = 0; a < cells.size(); a++) {
            progress.check();
            for (int b : seas.near(seas.get(a), reach).toArray()) {
                if (b > a && linked(rule, a, b, reach)) {
                    links.add(new Graph.Link(a, b, 1));
                }
            }
            if (links.size() > MOST_LINKS) {
                throw new InputException(
                        "That makes more than " + MOST_LINKS + " links. Use a shorter distance or larger cells.");
            }
        }
        return new Graph(cells.size(), links);
    }

    private boolean linked(NeighbourRule rule, int a, int b, double reach) {
        if (rule instanceof NeighbourRule.Within) {
            return distance(a, b) <= reach && (overWater(a, b) || touch(a, b));
        }
        return touch(a, b)
                && (rule == NeighbourRule.Touching.QUEEN
                        || OverlayNGRobust.overlay(
                                                seas.get(a).getBoundary(),
                                                seas.get(b).buffer(tolerance),
                                                OverlayNG.INTERSECTION)
                                        .getLength()
                                > SHORTEST_EDGE * tolerance);
    }

    private boolean touch(int a, int b) {
        return seas.get(a).isWithinDistance(seas.get(b), tolerance);
    }

    private double distance(int a, int b) {
        Coordinate from = cells.get(a).centre();
        Coordinate to = cells.get(b).centre();
        return Math.sqrt((from.x - to.x) * (from.x - to.x) + (from.y - to.y) * (from.y - to.y));
    }

    private boolean overWater(int a, int b) {
        return land.meeting(Tiling.GEOMETRY.createLineString(
                        new Coordinate[] {cells.get(a).centre(), cells.get(b).centre()}))
                .findAny()
                .isEmpty();
    }

    /** Each line links the cells in which it starts and ends. */
    private Graph drawn(ShapeLayer layer, Notes notes) {
        Table table = layer.table();
        double[] weights = table.has("weight") ? table.numbers("weight") : Vectors.filled(table.size(), 1);
        Projection projection = layer.crs().to(crs);
        Map<Long, Graph.Link> links = new TreeMap<>();
        List<String> stray = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            double weight = Double.isNaN(weights[row]) ? 1 : weights[row];
            if (!(weight > 0 && Double.isFinite(weight))) {
                throw new InputException(table.place(row) + ": the weight is " + Numbers.format(weight)
                        + ". Give one above zero, or delete the link.");
            }
            Geometry lines = projection.apply(layer.shapes().get(row));
            for (int part = 0; part < lines.getNumGeometries(); part++) {
                int[] ends = ends(lines.getGeometryN(part));
                if (ends[0] < 0 || ends[0] == ends[1]) {
                    stray.add(table.place(row));
                    continue;
                }
                Graph.Link earlier =
                        links.put((long) ends[0] * cells.size() + ends[1], new Graph.Link(ends[0], ends[1], weight));
                if (earlier != null && earlier.weight() != weight) {
                    throw new InputException(
                            table.place(row) + " repeats a link with another weight. Delete one of the two.");
                }
            }
        }
        if (links.isEmpty()) {
            throw new InputException("No line of " + table.source()
                    + " joins two cells. Draw each from inside one cell to inside another.");
        }
        if (!stray.isEmpty()) {
            notes.warn("Lines that do not join two cells were not used: " + stray.size() + " (first: " + stray.get(0)
                    + "). Delete them, or move their ends into cells.");
        }
        return new Graph(cells.size(), List.copyOf(links.values()));
    }

    private int[] ends(Geometry line) {
        Coordinate[] path = line.getCoordinates();
        return path.length == 0
                ? new int[] {-1, -1}
                : Stream.of(path[0], path[path.length - 1])
                        .mapToInt(end -> seas.locate(end.x, end.y, tolerance))
                        .sorted()
                        .toArray();
    }

    /** Multiplies each link's weight by the median length of the links over its own. */
    Graph weighedByNearness(Graph graph) {
        double[] lengths = graph.links().stream()
                .mapToDouble(link -> distance(link.from(), link.to()))
                .sorted()
                .toArray();
        return new Graph(
                graph.size(),
                graph.links().stream()
                        .map(link -> new Graph.Link(
                                link.from(),
                                link.to(),
                                link.weight()
                                        * lengths[lengths.length / 2]
                                        / Math.max(tolerance, distance(link.from(), link.to()))))
                        .toList());
    }

    /** Adds the shortest links over water that join the graph's pieces. Pieces that only land separates stay apart. */
    Graph joined(Graph graph, Progress progress) {
        List<Graph.Link> links = new ArrayList<>(graph.links());
        while (true) {
            int[] piece = new Graph(cells.size(), links).pieceOfCell();
            int before = links.size();
            for (Graph.Link gap : shortestGaps(piece, progress)) {
                int from = piece[gap.from()];
                int to = piece[gap.to()];
                if (from != to) {
                    links.add(gap);
                    Arrays.setAll(piece, cell -> piece[cell] == from ? to : piece[cell]);
                }
            }
            if (links.size() == before) {
                return new Graph(cells.size(), links);
            }
        }
    }

    /**
     * One round of Borůvka's method: each piece's shortest way out, shortest first. Each cell tries only its nearest
     * stranger.
     */
    private List<Graph.Link> shortestGaps(int[] piece, Progress progress) {
        Comparator<Graph.Link> shorter = Comparator.<Graph.Link>comparingLong(
                        gap -> Math.round(distance(gap.from(), gap.to()) / tolerance))
                .thenComparingInt(Graph.Link::from)
                .thenComparingInt(Graph.Link::to);
        Map<Integer, Graph.Link> best = new HashMap<>();
        boolean whole = Arrays.stream(piece).allMatch(p -> p == 0);
        for (int a = 0; a < piece.length && !whole; a++) {
            progress.check();
            int nearest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int b = 0; b < piece.length; b++) {
                if (piece[b] != piece[a] && distance(a, b) < least) {
                    nearest = b;
                    least = distance(a, b) - tolerance / 2;
                }
            }
            Graph.Link gap = new Graph.Link(Math.min(a, nearest), Math.max(a, nearest), 1);
            Graph.Link rival = best.get(piece[a]);
            if ((rival == null || shorter.compare(gap, rival) < 0) && overWater(a, nearest)) {
                best.put(piece[a], gap);
            }
        }
        return best.values().stream().sorted(shorter).toList();
    }
}
