package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.util.List;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.gis.style.Scale;
import org.locationtech.jts.geom.Geometry;

/** One frame of a figure. Arrays are not changed, and NaN marks a gap. */
public sealed interface Panel {
    /** Returns the title above the panel, which may be empty. */
    String title();

    /** Series on two axes. Within a figure, series of one name have one colour and one entry in the legend. */
    record Plot(String title, Axis x, Axis y, List<Series> series) implements Panel {}

    /**
     * A heat map: a table of coloured boxes.
     *
     * @param x with a category for each column
     * @param y with a category for each row, from the bottom
     * @param values {@code [row][column]}
     * @param quantity the legend's heading, with the unit
     */
    record Heat(String title, Axis x, Axis y, double[][] values, Scale scale, String quantity) implements Panel {}

    /**
     * A raster map, with the land drawn over it. Within a figure, rasters of one scale share a legend.
     *
     * @param pixels by rows from the north-west
     * @param quantity the legend's heading, with the unit
     * @param land in the grid's coordinates; may be empty
     */
    record Raster(
            String title,
            RasterGrid grid,
            float[] pixels,
            Scale scale,
            String quantity,
            List<Geometry> land,
            List<Pin> pins)
            implements Panel {
        /** Makes a map with no pins. */
        public Raster(
                String title, RasterGrid grid, float[] pixels, Scale scale, String quantity, List<Geometry> land) {
            this(title, grid, pixels, scale, quantity, land, List.of());
        }
    }

    /**
     * A marked place on a map, in its grid's coordinates.
     *
     * @param label may be empty
     */
    record Pin(double x, double y, String label, Color colour) {}
}
