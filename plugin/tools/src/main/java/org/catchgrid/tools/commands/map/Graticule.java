package org.catchgrid.tools.commands.map;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Typeface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A viewport's meridians and parallels at round steps, with labels under its frame and to the left. */
final class Graticule {
    /** The space that the labels need to the left of the frame, and under it. */
    static final double LEFT = 32;

    static final double UNDER = 14;

    private static final int[] STEPS_IN_MINUTES = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1200, 1800, 3600, 5400};

    private final MapViewport view;
    private final Typeface typeface;
    private final Path2D lines = new Path2D.Double();
    private final NavigableMap<Double, String> under = new TreeMap<>();
    private final NavigableMap<Double, String> beside = new TreeMap<>();

    Graticule(MapViewport view) {
        this.view = view;
        Envelope window = view.window();
        Rectangle2D frame = view.frame();
        typeface = Math.min(frame.getWidth(), frame.getHeight()) < 200 ? MapStyle.TINY : MapStyle.SMALL;
        for (double east : multiples(window.getMinX(), window.getMaxX(), frame.getWidth(), 40)) {
            Coordinate[] line = add(new Coordinate(east, window.getMinY()), new Coordinate(east, window.getMaxY()));
            crossings(line, Coordinate::getY, frame.getHeight(), Coordinate::getX)
                    .filter(x -> x >= 0 && x <= frame.getWidth())
                    .forEach(x -> under.put(x, longitude(east)));
            // Round a pole, few meridians reach the bottom.
            if (window.getWidth() >= 360) {
                leftward(line).forEach(y -> beside.put(y, longitude(east)));
            }
        }
        for (double north : multiples(window.getMinY(), window.getMaxY(), frame.getHeight(), 16)) {
            Coordinate[] line = add(new Coordinate(window.getMinX(), north), new Coordinate(window.getMaxX(), north));
            leftward(line).forEach(y -> beside.put(y, latitude(north)));
        }
    }

    /**
     * Returns the multiples of the finest round step that gives at most seven lines, at least {@code apart} pixels
     * apart.
     */
    private static double[] multiples(double low, double high, double pixels, double apart) {
        double least = 60 * (high - low) * Math.max(1.0 / 7, apart / pixels);
        int step = Arrays.stream(STEPS_IN_MINUTES)
                .filter(minutes -> minutes >= least)
                .findFirst()
                .orElse(180 * 60);
        return IntStream.rangeClosed((int) Math.ceil(60 * low / step), (int) Math.floor(60 * high / step))
                .mapToDouble(count -> count * (double) step / 60)
                .toArray();
    }

    private Coordinate[] add(Coordinate from, Coordinate to) {
        Coordinate[] line = view.line(new Coordinate[] {from, to}, 0);
        MapViewport.trace(lines, line);
        return line;
    }

    private DoubleStream leftward(Coordinate[] line) {
        return crossings(line, Coordinate::getX, 0, Coordinate::getY)
                .filter(y -> y >= 0 && y <= view.frame().getHeight());
    }

    /** Returns how far along an edge of the frame a line crosses it. */
    private static DoubleStream crossings(
            Coordinate[] line, ToDoubleFunction<Coordinate> across, double edge, ToDoubleFunction<Coordinate> along) {
        return IntStream.range(1, line.length).mapToDouble(i -> {
            double from = across.applyAsDouble(line[i - 1]);
            double share = (edge - from) / (across.applyAsDouble(line[i]) - from);
            double start = along.applyAsDouble(line[i - 1]);
            return share >= 0 && share < 1 ? start + share * (along.applyAsDouble(line[i]) - start) : Double.NaN;
        });
    }

    Graphic lines() {
        return new Graphic.Stroke(lines, MapStyle.GRATICULE, 0.5, 0);
    }

    /**
     * Returns the longitude labels, for a frame whose top left corner is at the given position. One that would touch
     * another, or the next frame's, is left out.
     */
    List<Graphic> longitudes(double left, double top) {
        List<Graphic> graphics = new ArrayList<>();
        double bottom = top + view.frame().getHeight();
        double free = -4;
        for (Map.Entry<Double, String> label : under.entrySet()) {
            double x = label.getKey();
            double half = typeface.width(label.getValue()) / 2;
            if (x - half >= free && x + half <= view.frame().getWidth() + 4) {
                graphics.add(Graphic.line(left + x, bottom, left + x, bottom + 2.5, MapStyle.FRAME, 0.6));
                graphics.add(new Graphic.Text(
                        label.getValue(), left + x, bottom + 3 + typeface.size(), typeface, Graphic.Anchor.MIDDLE, 0));
                free = x + half + 4;
            }
        }
        return graphics;
    }

    /** Returns the latitude labels, for a frame whose top left corner is at the given position. */
    List<Graphic> latitudes(double left, double top) {
        List<Graphic> graphics = new ArrayList<>();
        double free = 0;
        for (Map.Entry<Double, String> label : beside.entrySet()) {
            double y = label.getKey();
            if (y >= free) {
                graphics.add(Graphic.line(left - 2.5, top + y, left, top + y, MapStyle.FRAME, 0.6));
                graphics.add(new Graphic.Text(
                        label.getValue(), left - 4, top + y + 0.35 * typeface.size(), typeface, Graphic.Anchor.END, 0));
                free = y + 1.3 * typeface.size();
            }
        }
        return graphics;
    }

    static String longitude(double east) {
        return angle(Math.IEEEremainder(east, 360), "E", "W");
    }

    static String latitude(double north) {
        return angle(north, "N", "S");
    }

    private static String angle(double degrees, String positive, String negative) {
        long minutes = Math.round(60 * Math.abs(degrees));
        return minutes / 60 + "°" + (minutes % 60 == 0 ? "" : String.format(Locale.ROOT, "%02d′", minutes % 60))
                + (minutes % (180 * 60) == 0 ? "" : degrees > 0 ? positive : negative);
    }
}
