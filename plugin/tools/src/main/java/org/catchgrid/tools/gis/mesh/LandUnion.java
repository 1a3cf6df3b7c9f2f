package org.catchgrid.tools.gis.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.term.Graph;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Unites the polygons of a coast. Most are islands that meet nothing, and a plain union would node them again at each
 * level of its tree, so only those that meet are overlaid.
 */
public final class LandUnion {
    private LandUnion() {}

    /** Returns the union of some valid polygons. */
    public static Geometry of(List<PreparedGeometry> shapes) {
        int[] group = new Graph(shapes.size(), meetings(shapes)).pieceOfCell();
        List<Polygon> parts = new ArrayList<>();
        IntStream.range(0, shapes.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> group[i],
                        TreeMap::new,
                        Collectors.mapping(i -> shapes.get(i).getGeometry(), Collectors.toList())))
                .values()
                .forEach(joined -> PolygonExtracter.getPolygons(
                        joined.size() == 1 ? joined.get(0) : OverlayNGRobust.union(joined), parts));
        return Triangulation.FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new));
    }

    private static List<Graph.Link> meetings(List<PreparedGeometry> shapes) {
        STRtree tree = new STRtree();
        IntStream.range(0, shapes.size())
                .forEach(i -> tree.insert(shapes.get(i).getGeometry().getEnvelopeInternal(), i));
        List<Graph.Link> links = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            int first = i;
            tree.query(shapes.get(i).getGeometry().getEnvelopeInternal(), item -> {
                int second = (Integer) item;
                if (second > first && meet(shapes.get(first), shapes.get(second))) {
                    links.add(new Graph.Link(first, second, 1));
                }
            });
        }
        return links;
    }

    /** The larger shape's index is the one worth building. */
    private static boolean meet(PreparedGeometry a, PreparedGeometry b) {
        return a.getGeometry().getNumPoints() >= b.getGeometry().getNumPoints()
                ? a.intersects(b.getGeometry())
                : b.intersects(a.getGeometry());
    }
}
