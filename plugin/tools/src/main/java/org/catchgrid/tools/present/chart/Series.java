package org.catchgrid.tools.present.chart;

/**
 * A data series of a plot, and the kind of mark that draws it.
 *
 * @param name its entry in the legend; empty for none
 * @param lower with {@code upper}, an interval: a ribbon about a line, and whiskers otherwise. Empty for none
 * @param size for points, each one's area as a multiple of the usual. Empty for all alike
 */
public record Series(
        String name, Series.Mark mark, double[] x, double[] y, double[] lower, double[] upper, double[] size) {
    /** How a series is drawn. */
    public enum Mark {
        LINE,
        POINTS,
        BARS,
        /** A thin dashed grey reference line. It does not use up a series colour. */
        GUIDE
    }

    /** Makes a series whose marks are all of one size. */
    public Series(String name, Mark mark, double[] x, double[] y, double[] lower, double[] upper) {
        this(name, mark, x, y, lower, upper, new double[0]);
    }

    /** Returns this series with an area for each point. */
    public Series sized(double[] areas) {
        return new Series(name, mark, x, y, lower, upper, areas);
    }

    /** Makes a series with no interval. */
    public Series(String name, Mark mark, double[] x, double[] y) {
        this(name, mark, x, y, new double[0], new double[0]);
    }

    /** Makes a straight guide between two points. */
    public static Series guide(double fromX, double fromY, double toX, double toY) {
        return new Series("", Mark.GUIDE, new double[] {fromX, toX}, new double[] {fromY, toY});
    }
}
