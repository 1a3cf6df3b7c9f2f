package org.catchgrid.tools.results.output;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.KthSelector;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.results.output.GridSquares.Square;
import org.catchgrid.tools.study.domain.PixelLattice;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Envelope;

/**
 * Draws values at the prediction points as a raster. In their lattice's own system the {@link GridSquares} are the
 * pixels; in any other, pixels are half as wide and each takes the square under its centre, so no value is invented.
 */
public final class GridRaster {
    private static final double MOST_PIXELS = 16e6;
    private static final int MOST_ACROSS_A_PAGE = 800;

    private final PixelLattice pixels;
    private final GridSquares squares;
    private final RasterGrid grid;
    private final int[] squareOfPixel;

    public GridRaster(PredictionGrid ground, MapFrame frame, Notes notes) {
        pixels = ground.pixels();
        squares = new GridSquares(ground);
        grid = grid(frame, notes);

        int count = grid.columns() * grid.rows();
        double[] x = IntStream.range(0, count)
                .mapToDouble(i -> grid.west() + (i % grid.columns() + 0.5) * grid.pixelWidth())
                .toArray();
        double[] y = IntStream.range(0, count)
                .mapToDouble(i -> grid.north() - (Math.floorDiv(i, grid.columns()) + 0.5) * grid.pixelHeight())
                .toArray();
        frame.crs().to(pixels.crs()).apply(x, y);
        if (pixels.crs().geographic()) {
            Arrays.setAll(x, i -> Math.IEEEremainder(x[i], 360));
        }
        squareOfPixel = IntStream.range(0, count)
                .map(i -> Double.isNaN(x[i])
                        ? -1
                        : squares.number(Square.at(
                                (x[i] - pixels.west()) / pixels.size(), (y[i] - pixels.south()) / pixels.size())))
                .toArray();
    }

    private GridRaster(GridRaster fine, int step) {
        pixels = fine.pixels;
        squares = fine.squares;
        RasterGrid all = fine.grid;
        grid = new RasterGrid(
                all.crs(),
                all.west(),
                all.north(),
                step * all.pixelWidth(),
                step * all.pixelHeight(),
                count((double) all.columns() / step),
                count((double) all.rows() / step));
        squareOfPixel = IntStream.range(0, grid.columns() * grid.rows())
                .map(i -> {
                    int column = i % grid.columns() * step + step / 2;
                    int row = i / grid.columns() * step + step / 2;
                    return column < all.columns() && row < all.rows()
                            ? fine.squareOfPixel[row * all.columns() + column]
                            : -1;
                })
                .toArray();
    }

    /** Returns a raster with no more pixels than a page can show. Each takes the value under its centre. */
    public GridRaster forPage() {
        int step = count((double) Math.max(grid.columns(), grid.rows()) / MOST_ACROSS_A_PAGE);
        return step == 1 ? this : new GridRaster(this, step);
    }

    /** Returns each of the four corners of every square, in a frame. A square is not torn where longitudes wrap. */
    private List<Sites> corners(MapFrame frame) {
        List<Square> all = squares.all();
        Stream<Sites> corners = IntStream.range(0, 4).mapToObj(c -> within(all, c % 2, c >> 1, frame));
        if (!frame.crs().geographic()) {
            return corners.toList();
        }
        double[] centres = within(all, 0.5, 0.5, frame).x();
        return corners.map(corner -> {
                    double[] x = new double[centres.length];
                    Arrays.setAll(x, i -> corner.x()[i] - 360 * Math.rint((corner.x()[i] - centres[i]) / 360));
                    return new Sites(corner.crs(), x, corner.y(), Optional.empty());
                })
                .toList();
    }

    private Sites within(List<Square> all, double east, double north, MapFrame frame) {
        return frame.place(new Sites(
                pixels.crs(),
                all.stream()
                        .mapToDouble(s -> pixels.west() + (s.column() + east) * pixels.size())
                        .toArray(),
                all.stream()
                        .mapToDouble(s -> pixels.south() + (s.row() + north) * pixels.size())
                        .toArray(),
                Optional.empty()));
    }

    private RasterGrid grid(MapFrame frame, Notes notes) {
        List<Sites> corners = corners(frame);
        Envelope extent = new Envelope();
        corners.forEach(corner -> extent.expandToInclude(corner.extent()));
        boolean own = frame.crs().sameAs(pixels.crs());
        double width = own ? pixels.size() : span(corners, Sites::x) / 2;
        double height = own ? pixels.size() : span(corners, Sites::y) / 2;
        double coarsening = Math.ceil(Math.sqrt(extent.getArea() / (width * height) / MOST_PIXELS));
        if (coarsening > (own ? 1 : 2)) {
            notes.warn(
                    Notes.Grade.MINOR,
                    "The ground spreads so far that the rasters are coarser than the prediction points."
                            + " Look for stray positions.");
        }
        width *= coarsening;
        height *= coarsening;
        return new RasterGrid(
                frame.crs(),
                extent.getMinX(),
                extent.getMaxY(),
                width,
                height,
                count(extent.getWidth() / width),
                count(extent.getHeight() / height));
    }

    private static int count(double pixels) {
        return (int) Math.ceil(pixels - 1e-6);
    }

    /** Returns how much one ordinate changes across a typical square. */
    private static double span(List<Sites> corners, Function<Sites, double[]> ordinate) {
        double[] origin = ordinate.apply(corners.get(0));
        double[] east = ordinate.apply(corners.get(1));
        double[] north = ordinate.apply(corners.get(2));
        double[] spans = IntStream.range(0, origin.length)
                .mapToDouble(i -> Math.hypot(east[i] - origin[i], north[i] - origin[i]))
                .filter(Double::isFinite)
                .toArray();
        return new KthSelector().select(spans, null, spans.length / 2);
    }

    public RasterGrid grid() {
        return grid;
    }

    /** Lists the prediction points whose mean, by area, is drawn at a place; none if it is off the ground. */
    public int[] pointsAt(double x, double y) {
        double column = Math.floor((x - grid.west()) / grid.pixelWidth());
        double row = Math.floor((grid.north() - y) / grid.pixelHeight());
        boolean inside = column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
        int square = inside ? squareOfPixel[(int) (row * grid.columns() + column)] : -1;
        return square < 0 ? new int[0] : squares.points(square);
    }

    /** Returns the pixels, by rows from the north-west, with NaN off the ground. */
    public float[] draw(double[] atPoints) {
        double[] atSquares = squares.means(atPoints);
        float[] values = new float[squareOfPixel.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = squareOfPixel[i] < 0 ? Float.NaN : (float) atSquares[squareOfPixel[i]];
        }
        return values;
    }
}
