package org.catchgrid.samples;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The longline ground: 50 by 25 degrees of open North Pacific, north of Hawaii. A surface over it is held at the nodes
 * of a half-degree lattice, row by row from the south-west, and is bilinear between them.
 */
final class Ocean {
    static final double WEST = -178;
    static final double SOUTH = 25;
    static final double WIDTH = 50;
    static final double HEIGHT = 25;

    private static final double STEP = 0.5;
    private static final int COLUMNS = (int) (WIDTH / STEP) + 1;
    private static final int ROWS = (int) (HEIGHT / STEP) + 1;
    private static final double EARTH_RADIUS = 6371;

    private Ocean() {}

    /** Draws a surface with a standard deviation, stationary on the equal-area map centred on the ground. */
    static double[] surface(double sd, Random random) {
        WaveField field = new WaveField(random);
        double middle = Math.toRadians(SOUTH + HEIGHT / 2);
        return IntStream.range(0, COLUMNS * ROWS)
                .mapToDouble(node -> {
                    double lon = Math.toRadians(node % COLUMNS * STEP - WIDTH / 2);
                    double lat = latitude(node);
                    double out = StrictMath.cos(lat) * StrictMath.cos(lon);
                    double up = StrictMath.sin(lat);
                    double scale = EARTH_RADIUS
                            * Math.sqrt(2 / (1 + StrictMath.sin(middle) * up + StrictMath.cos(middle) * out));
                    double east = scale * StrictMath.cos(lat) * StrictMath.sin(lon);
                    double north = scale * (StrictMath.cos(middle) * up - StrictMath.sin(middle) * out);
                    return sd * field.at(east, north);
                })
                .toArray();
    }

    /** Returns a surface at a position on the ground, in degrees. */
    static double at(double[] surface, double lon, double lat) {
        double x = (lon - WEST) / STEP;
        double y = (lat - SOUTH) / STEP;
        int column = Math.min((int) x, COLUMNS - 2);
        int row = Math.min((int) y, ROWS - 2);
        int node = row * COLUMNS + column;
        double south = surface[node] + (x - column) * (surface[node + 1] - surface[node]);
        double north = surface[node + COLUMNS] + (x - column) * (surface[node + COLUMNS + 1] - surface[node + COLUMNS]);
        return south + (y - row) * (north - south);
    }

    /** Returns the mean over the ground of a value at each node, by true area. */
    static double mean(IntToDoubleFunction value) {
        double[] areas = IntStream.range(0, COLUMNS * ROWS)
                .mapToDouble(node ->
                        StrictMath.cos(latitude(node)) * share(node % COLUMNS, COLUMNS) * share(node / COLUMNS, ROWS))
                .toArray();
        return IntStream.range(0, areas.length)
                        .mapToDouble(node -> areas[node] * value.applyAsDouble(node))
                        .sum()
                / Arrays.stream(areas).sum();
    }

    /** Returns 0 for a node on the western edge, and 1 for one on the eastern. */
    static double shareEast(int node) {
        return node % COLUMNS / (COLUMNS - 1.0);
    }

    /** A node on the edge stands for half as much ground. */
    private static double share(int position, int count) {
        return position == 0 || position == count - 1 ? 0.5 : 1;
    }

    private static double latitude(int node) {
        return Math.toRadians(SOUTH + Math.floorDiv(node, COLUMNS) * STEP);
    }
}
