package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Typeface;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.gis.style.BasemapColours;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Draws the heat maps and the raster maps of one figure, each relative to its frame's top left corner. */
final class HeatMapRenderer {
    /** A raster is thinned if it has more than this many pixels across one pixel of the figure. */
    private static final double FINEST = 3;

    /** Detail of a coast below this many pixels is left out. */
    private static final double DETAIL = 0.5;

    private static final double LARGE_PIN = 6.5;
    private static final double SMALL_PIN = 2.4;
    private static final Typeface ON_PIN = new Typeface(8.5, true, Color.WHITE);

    private final Map<Coast, List<Graphic>> coasts = new HashMap<>();

    /** The key under which a drawn coast is cached, so that the maps of all years share one copy. */
    private record Coast(List<Geometry> land, RasterGrid grid, PanelFrame frame) {}

    static List<Graphic> heat(Panel.Heat heat, PanelFrame frame) {
        int rows = heat.values().length;
        int columns = rows == 0 ? 0 : heat.values()[0].length;
        int[] argb = new int[rows * columns];
        Arrays.setAll(argb, i -> heat.scale().argb(heat.values()[rows - 1 - i / columns][i % columns]));
        return columns == 0
                ? List.of()
                : List.of(new Graphic.Bitmap(frame.between(-0.5, columns - 0.5, -0.5, rows - 0.5), columns, argb));
    }

    List<Graphic> map(Panel.Raster raster, PanelFrame frame) {
        RasterGrid grid = raster.grid();
        double unit = AxisRange.unit(grid);
        Rectangle2D box = frame.between(
                unit * grid.west(),
                unit * (grid.west() + grid.columns() * grid.pixelWidth()),
                unit * (grid.north() - grid.rows() * grid.pixelHeight()),
                unit * grid.north());
        int columns = (int) Math.min(grid.columns(), Math.ceil(FINEST * box.getWidth()));
        int rows = (int) Math.min(grid.rows(), Math.ceil(FINEST * box.getHeight()));
        int[] argb = new int[rows * columns];
        for (int r = 0; r < rows; r++) {
            int first = grid.columns() * (int) ((r + 0.5) * grid.rows() / rows);
            for (int c = 0; c < columns; c++) {
                argb[r * columns + c] =
                        raster.scale().argb(raster.pixels()[first + (int) ((c + 0.5) * grid.columns() / columns)]);
            }
        }
        Rectangle2D whole =
                new Rectangle2D.Double(0, 0, frame.box().getWidth(), frame.box().getHeight());
        List<Graphic> land = coasts.computeIfAbsent(
                new Coast(raster.land(), grid, new PanelFrame(whole, frame.x(), frame.y())), HeatMapRenderer::land);
        List<Graphic> graphics =
                new ArrayList<>(List.of(new Graphic.Bitmap(box, columns, argb), new Graphic.Inset(whole, land)));
        graphics.addAll(pins(raster.pins().stream()
                .map(pin -> new Panel.Pin(
                        frame.across(unit * pin.x()), frame.down(unit * pin.y()), pin.label(), pin.colour()))
                .toList()));
        return graphics;
    }

    /** A white rim lets a pin show on any colour. Its label is written on it, unless it would then hide another pin. */
    private static List<Graphic> pins(List<Panel.Pin> pins) {
        List<Graphic> graphics = new ArrayList<>();
        for (Panel.Pin pin : pins) {
            boolean labelled = !pin.label().isEmpty()
                    && pins.stream()
                                    .filter(other ->
                                            Math.hypot(other.x() - pin.x(), other.y() - pin.y()) < 1.7 * LARGE_PIN)
                                    .count()
                            == 1;
            double radius = labelled ? LARGE_PIN : SMALL_PIN;
            graphics.add(new Graphic.Dots(new double[] {pin.x()}, new double[] {pin.y()}, radius + 0.9, Color.WHITE));
            graphics.add(new Graphic.Dots(new double[] {pin.x()}, new double[] {pin.y()}, radius, pin.colour()));
            if (labelled) {
                graphics.add(new Graphic.Text(pin.label(), pin.x(), pin.y() + 3, ON_PIN, Graphic.Anchor.MIDDLE, 0));
            }
        }
        return graphics;
    }

    private static List<Graphic> land(Coast coast) {
        List<Polygon> polygons = new ArrayList<>();
        coast.land().forEach(shape -> PolygonExtracter.getPolygons(shape, polygons));
        PanelFrame frame = coast.frame();
        double unit = AxisRange.unit(coast.grid());
        List<Graphic> outlines = new ArrayList<>();
        List<Graphic> fills = new ArrayList<>();
        // In degrees, land is also drawn 360° to either side, for maps that run past 180°.
        for (double turn : coast.grid().crs().geographic() ? new double[] {0, -360, 360} : new double[] {0}) {
            Envelope view = new Envelope(
                    frame.x().low() / unit - turn,
                    frame.x().high() / unit - turn,
                    frame.y().low() / unit,
                    frame.y().high() / unit);
            double detail = DETAIL * view.getHeight() / frame.box().getHeight();
            for (Polygon polygon : polygons) {
                Path2D path = new Path2D.Double();
                for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
                    List<Coordinate> ring =
                            visible(i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i), view, detail);
                    trace(path, ring, view, frame.box());
                }
                if (path.getCurrentPoint() != null) {
                    outlines.add(new Graphic.Stroke(path, BasemapColours.COAST, 0.9, 0));
                    fills.add(new Graphic.Fill(path, BasemapColours.LAND));
                }
            }
        }
        // Outlines go underneath, so that no border shows where two polygons of land meet.
        return Stream.concat(outlines.stream(), fills.stream()).toList();
    }

    /**
     * Returns the vertices of a ring that are worth drawing. It drops one that is too close to the last to see, or
     * whose two edges both lie beyond one side of the view.
     */
    private static List<Coordinate> visible(LineString ring, Envelope view, double detail) {
        List<Coordinate> kept = new ArrayList<>();
        Coordinate[] corners = ring.getEnvelopeInternal().intersects(view) ? ring.getCoordinates() : new Coordinate[0];
        for (int i = 0; i + 1 < corners.length; i++) {
            Coordinate last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null
                    || (last.distance(corners[i]) > detail
                            && (beyond(last, view) & beyond(corners[i], view) & beyond(corners[i + 1], view)) == 0)) {
                kept.add(corners[i]);
            }
        }
        return kept.size() < 3 ? List.of() : kept;
    }

    /** Returns a bit for each side of the view that a place lies beyond. */
    private static int beyond(Coordinate place, Envelope view) {
        return (place.x < view.getMinX() ? 1 : 0)
                | (place.x > view.getMaxX() ? 2 : 0)
                | (place.y < view.getMinY() ? 4 : 0)
                | (place.y > view.getMaxY() ? 8 : 0);
    }

    private static void trace(Path2D path, List<Coordinate> ring, Envelope view, Rectangle2D box) {
        for (int i = 0; i < ring.size(); i++) {
            double x = box.getWidth() * (ring.get(i).x - view.getMinX()) / view.getWidth();
            double y = box.getHeight() * (view.getMaxY() - ring.get(i).y) / view.getHeight();
            if (i == 0) {
                path.moveTo(x, y);
            } else {
                path.lineTo(x, y);
            }
        }
        if (!ring.isEmpty()) {
            path.closePath();
        }
    }
}
