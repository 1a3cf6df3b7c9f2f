package org.catchgrid.tools.gis.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the bodies of water in a convex window, by Weiler and Atherton's walk: follow the coast with the water on the
 * left until it leaves the window, and then the window's edge anticlockwise until a coast comes in. A mesh asks this of
 * thousands of windows, and a general overlay would node the coast against itself in each.
 */
final class CoastWalker {
    private final List<LineSegment> stretches = new ArrayList<>();
    private final int[] next;
    private final STRtree tree = new STRtree();

    /**
     * A body of water.
     *
     * @param shore its outer ring, anticlockwise
     * @param area what the ring holds, less islands
     */
    record Body(Coordinate[] shore, double area) {
        boolean surrounds(Coordinate point) {
            return PointLocation.isInRing(point, shore);
        }
    }

    /** The part of a stretch in the window. It enters and leaves so many edges round the window; NaN if it does not. */
    private record Part(int stretch, Coordinate from, Coordinate to, double enters, double leaves) {}

    /** Takes the closed rings of valid land, with the land on their right. */
    CoastWalker(List<Coordinate[]> coasts) {
        Map<Coordinate, List<Integer>> starting = new HashMap<>();
        for (Coordinate[] coast : coasts) {
            Coordinate[] ring = CoordinateArrays.removeRepeatedPoints(coast);
            for (int i = 1; i < ring.length; i++) {
                starting.computeIfAbsent(ring[i - 1], any -> new ArrayList<>(1)).add(stretches.size());
                tree.insert(new Envelope(ring[i - 1], ring[i]), stretches.size());
                stretches.add(new LineSegment(ring[i - 1], ring[i]));
            }
        }
        // Where two coasts touch, the sharpest turn to the left stays in the same water.
        next = stretches.stream()
                .mapToInt(in -> Objects.requireNonNull(starting.get(in.p1)).stream()
                        .max(Comparator.comparingDouble(out -> Angle.normalizePositive(
                                Angle.angleBetweenOriented(in.p0, in.p1, stretches.get(out).p1))))
                        .orElseThrow())
                .toArray();
    }

    /**
     * Lists the bodies of water in a window. One may lie inside an island of another, so they come innermost first.
     *
     * @param window a closed convex ring, anticlockwise
     * @param startsAtSea whether its first corner is on the water
     */
    List<Body> bodies(Coordinate[] window, boolean startsAtSea) {
        NavigableMap<Integer, Part> open = new TreeMap<>();
        tree.query(
                CoordinateArrays.envelope(window),
                item -> clip((Integer) item, window).ifPresent(part -> open.put(part.stretch(), part)));
        NavigableMap<Double, Part> entries = new TreeMap<>();
        open.values().stream().filter(part -> part.enters() >= 0).forEach(part -> entries.put(part.enters(), part));
        List<Coordinate[]> rings = new ArrayList<>();
        if (entries.isEmpty() && startsAtSea) {
            rings.add(window);
        }
        while (!open.isEmpty()) {
            rings.add(walk(open, entries, window));
        }
        // JTS counts a clockwise ring's area as positive.
        List<Body> shores = rings.stream()
                .map(ring -> new Body(ring, -Area.ofRingSigned(ring)))
                .sorted(Comparator.comparingDouble(Body::area))
                .toList();
        List<Body> bodies =
                new ArrayList<>(shores.stream().filter(body -> body.area() > 0).toList());
        for (Body island : shores.subList(0, shores.size() - bodies.size())) {
            Coordinate beach = LineSegment.midPoint(island.shore()[0], island.shore()[1]);
            IntStream.range(0, bodies.size())
                    .filter(i -> bodies.get(i).surrounds(beach))
                    .findFirst()
                    .ifPresent(i -> bodies.set(
                            i, new Body(bodies.get(i).shore(), bodies.get(i).area() + island.area())));
        }
        return bodies;
    }

    /** Follows one ring, and takes its parts out of those that are open. */
    private Coordinate[] walk(
            NavigableMap<Integer, Part> open, NavigableMap<Double, Part> entries, Coordinate[] window) {
        List<Coordinate> ring = new ArrayList<>();
        int edges = window.length - 1;
        for (Part part = open.pollFirstEntry().getValue(); part != null; ) {
            ring.add(part.from());
            int onward = next[part.stretch()];
            if (part.leaves() >= 0 && !entries.isEmpty()) {
                ring.add(part.to());
                Map.Entry<Double, Part> ahead = entries.ceilingEntry(part.leaves());
                double until = ahead == null ? entries.firstKey() + edges : ahead.getKey();
                for (int corner = (int) part.leaves() + 1; corner <= until; corner++) {
                    ring.add(window[corner % edges]);
                }
                onward = (ahead == null ? entries.firstEntry() : ahead)
                        .getValue()
                        .stretch();
            }
            part = open.remove(onward);
        }
        ring.add(ring.get(0));
        return ring.toArray(Coordinate[]::new);
    }

    /** Clips a stretch to each edge's half-plane in turn (Cyrus and Beck). A point on an edge counts as outside. */
    private Optional<Part> clip(int stretch, Coordinate[] window) {
        LineSegment line = stretches.get(stretch);
        double first = 0;
        double last = 1;
        int in = -1;
        int out = -1;
        for (int edge = 0; edge + 1 < window.length; edge++) {
            double start = leftOf(window[edge], window[edge + 1], line.p0);
            double end = leftOf(window[edge], window[edge + 1], line.p1);
            double crossing = start / (start - end);
            if (start <= 0 && end <= 0) {
                return Optional.empty();
            } else if (start <= 0 && crossing >= first) {
                first = crossing;
                in = edge;
            } else if (end <= 0 && crossing <= last) {
                last = crossing;
                out = edge;
            }
        }
        if (in >= 0 && out >= 0 && first >= last) {
            return Optional.empty();
        }
        Coordinate from = line.pointAlong(first);
        Coordinate to = line.pointAlong(last);
        return Optional.of(new Part(stretch, from, to, round(window, in, from), round(window, out, to)));
    }

    private static double leftOf(Coordinate from, Coordinate to, Coordinate point) {
        return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    }

    private static double round(Coordinate[] window, int edge, Coordinate point) {
        return edge < 0 ? Double.NaN : edge + new LineSegment(window[edge], window[edge + 1]).segmentFraction(point);
    }
}
