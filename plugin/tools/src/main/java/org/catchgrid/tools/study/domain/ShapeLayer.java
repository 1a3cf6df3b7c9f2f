package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.Projection;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A layer of polygons or lines with a known coordinate system, ready to be brought into the domain's. */
record ShapeLayer(Table table, List<Geometry> shapes, Crs crs) {
    /** A straight edge bends in another projection, so edges are first cut to about this length. */
    private static final double LONGEST_EDGE_METRES = 5000;

    private static final int WINDOW_SAMPLES = 20;

    /**
     * Opens a layer.
     *
     * @param dimension 2 for polygons, 1 for lines
     */
    static ShapeLayer open(LayerSource source, int dimension, Notes notes) {
        return of(source.open(notes), dimension, notes);
    }

    /** Takes a layer that has been read. */
    static ShapeLayer of(VectorLayer layer, int dimension, Notes notes) {
        String name = layer.table().source();
        String wanted = dimension == 2 ? "polygons" : "lines";
        if (layer.geometries().isEmpty()) {
            throw new InputException(name + " has no shapes. Choose a layer of " + wanted + ".");
        }
        for (int row = 0; row < layer.geometries().size(); row++) {
            Geometry shape = layer.geometries().get(row);
            if (!shape.isEmpty() && shape.getDimension() != dimension) {
                throw new InputException(layer.table().place(row) + " is a " + shape.getGeometryType()
                        + ". Choose a layer of " + wanted + ".");
            }
        }
        Envelope degrees = new Envelope(-360.5, 360.5, -90.5, 90.5);
        Crs crs = layer.crs();
        if (crs == null
                && layer.geometries().stream()
                        .allMatch(shape -> shape.isEmpty() || degrees.covers(shape.getEnvelopeInternal()))) {
            crs = Crs.assumedFor(name, notes);
        }
        if (crs == null) {
            throw new InputException(
                    name + " does not give its coordinate system. Add its .prj file, or state it, as in { source = \""
                            + name + "\", crs = \"EPSG:4326\" }.");
        }
        return new ShapeLayer(
                layer.table(),
                crs.geographic()
                        ? layer.geometries().stream()
                                .map(shape -> withoutJumps(shape, name, notes))
                                .toList()
                        : layer.geometries(),
                crs);
    }

    /** Lets the longitudes of each polygon run on past 180°. One that jumps may look invalid until then. */
    private static Geometry withoutJumps(Geometry degrees, String layer, Notes notes) {
        if (!jumps(degrees)) {
            return degrees;
        }
        notes.remark("Edges in " + layer + " that jump from one end of the longitudes to the other"
                + " were taken the short way round.");
        return Tiling.GEOMETRY.buildGeometry(LonLatPlane.polygons(degrees).stream()
                .map(polygon -> jumps(polygon)
                        ? new LonLatPlane(polygon.getCoordinate().x).place(polygon, LonLatPlane.Seam.AS_DRAWN)
                        : polygon)
                .flatMap(whole -> LonLatPlane.polygons(whole).stream())
                .toList());
    }

    /** Returns every polygon in another system. */
    List<Geometry> polygonsIn(Crs target, Notes notes) {
        Projection projection = crs.to(target);
        return shapes.stream()
                .map(shape -> project(repair(shape, notes), projection))
                .toList();
    }

    /**
     * Returns what lies in or near a box of another system. The rest, such as far continents, may have no place in that
     * system.
     */
    List<Geometry> polygonsAround(Envelope box, Crs target, Notes notes) {
        Projection projection = crs.to(target);
        List<Geometry> found = new ArrayList<>();
        for (Envelope window : windows(box, target)) {
            Geometry frame = Tiling.GEOMETRY.toGeometry(window);
            for (Geometry shape : shapes) {
                if (window.intersects(shape.getEnvelopeInternal())) {
                    Geometry valid = repair(shape, notes);
                    Geometry part = window.covers(shape.getEnvelopeInternal())
                            ? valid
                            : PolygonIndex.polygonal(OverlayNGRobust.overlay(valid, frame, OverlayNG.INTERSECTION));
                    found.add(project(part, projection));
                }
            }
        }
        return found;
    }

    /** Returns the box in this layer's system; in degrees, once for each turn of the globe that the layer may use. */
    private List<Envelope> windows(Envelope box, Crs target) {
        int side = WINDOW_SAMPLES + 1;
        double[] x = IntStream.range(0, side * side)
                .mapToDouble(i -> box.getMinX() + box.getWidth() * (i % side) / WINDOW_SAMPLES)
                .toArray();
        double[] y = IntStream.range(0, side * side)
                .mapToDouble(i -> box.getMinY() + box.getHeight() * Math.floorDiv(i, side) / WINDOW_SAMPLES)
                .toArray();
        Sites samples = new Sites(target, x, y, Optional.empty()).in(crs);
        if (crs.geographic()) {
            double middle = samples.x()[x.length / 2];
            samples = samples.withX(east -> middle + Math.IEEEremainder(east - middle, 360));
        }
        Envelope window = samples.extent();
        window.expandBy(window.getWidth() / WINDOW_SAMPLES, window.getHeight() / WINDOW_SAMPLES);
        if (!crs.geographic() || window.isNull()) {
            return List.of(window);
        }
        if (window.getWidth() > 330) {
            // The box holds a pole.
            window.expandToInclude(window.getMinX(), Math.copySign(90, window.centre().y));
        }
        return turns(window);
    }

    private Geometry repair(Geometry shape, Notes notes) {
        if (shape.isValid()) {
            return PolygonIndex.polygonal(shape);
        }
        notes.remark("Invalid polygons in " + table.source() + " were repaired.");
        return PolygonIndex.polygonal(GeometryFixer.fix(shape));
    }

    private Geometry project(Geometry shape, Projection projection) {
        if (projection.identity() || shape.isEmpty()) {
            return shape;
        }
        Geometry moved = InputException.within(table.source(), () -> projection.apply(densified(shape)));
        return moved.isValid() ? moved : PolygonIndex.polygonal(GeometryFixer.fix(moved));
    }

    private Geometry densified(Geometry shape) {
        return LonLatPlane.densified(
                shape,
                LONGEST_EDGE_METRES / (crs.geographic() ? 1000 * LonLatPlane.KM_PER_DEGREE : crs.metresPerUnit()));
    }

    /** Returns what brings one of this layer's shapes onto a plane of longitude and latitude. */
    Function<Geometry, Geometry> onto(LonLatPlane globe, Notes notes) {
        Projection projection = crs.to(Crs.wgs84());
        return shape -> crs.geographic()
                ? globe.place(projection.apply(repair(shape, notes)), LonLatPlane.Seam.AS_DRAWN)
                : globe.place(projection.apply(densified(repair(shape, notes))), LonLatPlane.Seam.SHORT_WAY);
    }

    private static boolean jumps(Geometry degrees) {
        return LonLatPlane.rings(degrees).anyMatch(ring -> LonLatPlane.crosses(ring, LonLatPlane.Seam.AS_DRAWN));
    }

    /**
     * Returns, on a plane of longitude and latitude, the polygons that may meet a box on it. Those that have no place
     * on Earth are left out.
     */
    List<Geometry> near(Envelope box, LonLatPlane globe, Notes notes) {
        Function<Geometry, Geometry> placer = onto(globe, notes);
        List<Envelope> windows = crs.geographic() ? turns(box) : List.of();
        List<Geometry> placed = new ArrayList<>();
        for (Polygon polygon : shapes.stream()
                .flatMap(shape -> LonLatPlane.polygons(shape).stream())
                .toList()) {
            try {
                if (windows.isEmpty() || windows.stream().anyMatch(polygon.getEnvelopeInternal()::intersects)) {
                    placed.addAll(LonLatPlane.polygons(placer.apply(polygon)));
                }
            } catch (InputException outside) {
                notes.remark("Polygons of " + table.source() + " that lie beyond what its coordinate system covers"
                        + " are not drawn.");
            }
        }
        return placed;
    }

    private static List<Envelope> turns(Envelope window) {
        return DoubleStream.of(-360, 0, 360)
                .mapToObj(turn -> new Envelope(
                        window.getMinX() + turn, window.getMaxX() + turn, window.getMinY(), window.getMaxY()))
                .toList();
    }
}
