package org.catchgrid.tools.gis.raster;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;

/** One variable of a NetCDF file as a raster, by the CF conventions. Its times are its bands. */
final class CfGrid implements PixelSource {
    /** What the NetCDF library leaves in values that were never written, by their size in bytes. */
    private static final Map<Integer, Double> WHOLE_FILL = Map.of(2, -32_767.0, 4, -2_147_483_647.0);

    private static final double REAL_FILL = 9.9692099683868690e36;

    private final NetCdf file;
    private final String source;
    private final Map<String, NetCdf.Variable> variables = new TreeMap<>();
    private final NetCdf.Variable grid;
    private final int xAt;
    private final int yAt;
    private final int timeAt;
    private final CfAxis x;
    private final CfAxis y;
    private final List<YearMonth> times;

    /** Takes over an open file. */
    CfGrid(NetCdf file, Optional<String> variable, String source) throws IOException {
        this.file = file;
        this.source = source;
        file.variables().forEach(found -> variables.put(found.name(), found));
        grid = choose(variable);
        xAt = position(grid, CfAxis::isX);
        yAt = position(grid, CfAxis::isY);
        timeAt = position(grid, CfTime::isTime);
        for (int i = 0; i < grid.shape().length; i++) {
            if (i != xAt && i != yAt && i != timeAt && grid.shape()[i] != 1) {
                throw new InputException(source + ": " + grid.name() + " has " + grid.shape()[i] + " levels of "
                        + grid.dimensions().get(i)
                        + ", which is not a time with units such as \"days since 1970-01-01\"."
                        + " Download or export one level.");
            }
        }
        x = CfAxis.of(axis(xAt), source);
        y = CfAxis.of(axis(yAt), source);
        times = timeAt < 0 ? List.of() : CfTime.months(axis(timeAt));
    }

    private NetCdf.Variable choose(Optional<String> wanted) {
        List<NetCdf.Variable> grids = variables.values().stream()
                .filter(variable -> position(variable, CfAxis::isX) >= 0 && position(variable, CfAxis::isY) >= 0)
                .toList();
        if (grids.isEmpty()) {
            throw new InputException(source
                    + " holds no grid with an axis each for x and y, or longitude and latitude."
                    + " Download it as 2D NetCDF, or as a GeoTIFF.");
        }
        List<String> names = grids.stream().map(NetCdf.Variable::name).toList();
        return grids.stream()
                .filter(variable -> wanted.map(name -> Names.fold(name).equals(Names.fold(variable.name())))
                        .orElse(grids.size() == 1))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        wanted.map(name -> source + " has no grid '" + name + "'. " + Names.suggest(name, names))
                                .orElse(source + " holds several grids. Name the one to use as variable: "
                                        + Names.list(names) + ".")));
    }

    private int position(NetCdf.Variable variable, Predicate<NetCdf.Variable> kind) {
        return IntStream.range(0, variable.shape().length)
                .filter(i -> Optional.ofNullable(
                                variables.get(variable.dimensions().get(i)))
                        .filter(axis -> Arrays.equals(axis.shape(), new int[] {variable.shape()[i]}))
                        .filter(kind)
                        .isPresent())
                .findFirst()
                .orElse(-1);
    }

    private NetCdf.Variable axis(int position) {
        return Objects.requireNonNull(variables.get(grid.dimensions().get(position)));
    }

    @Override
    public int columns() {
        return x.length();
    }

    @Override
    public int rows() {
        return y.length();
    }

    @Override
    public int bands() {
        return Math.max(1, times.size());
    }

    @Override
    public List<YearMonth> times() {
        return times;
    }

    @Override
    public Dimension block() {
        return new Dimension(BLOCK_SIDE, BLOCK_SIDE);
    }

    /** Rows are given from the north, so that a position on an edge finds the same pixel as in a GeoTIFF. */
    @Override
    public AffineTransform placement() {
        return new AffineTransform(
                x.step(), 0, 0, -Math.abs(y.step()), x.edge(), y.edge() + Math.max(0, y.step()) * y.length());
    }

    @Override
    public @Nullable Crs crs() {
        if (x.degrees() && y.degrees()) {
            return Crs.wgs84();
        }
        return Stream.ofNullable(variables.get(grid.text("grid_mapping")))
                .flatMap(mapping -> Stream.of("spatial_ref", "crs_wkt").map(mapping::text))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> InputException.within(source, () -> Crs.parse(text)))
                .orElse(null);
    }

    @Override
    public BandCoding coding(int band) {
        return new BandCoding(
                Double.NaN,
                grid.number("scale_factor", 1),
                grid.number("add_offset", 0),
                RasterUnit.of(grid.text("units"), grid.text("positive")));
    }

    /** The gaps are found in {@link #read}, since there can be several marks for them. */
    @Override
    public boolean singlePrecision() {
        return false;
    }

    @Override
    public double[] read(int band, Rectangle window) throws IOException {
        int[] origin = new int[grid.shape().length];
        int[] shape = new int[origin.length];
        Arrays.fill(shape, 1);
        origin[xAt] = window.x;
        boolean fromSouth = y.step() > 0;
        origin[yAt] = fromSouth ? y.length() - window.y - window.height : window.y;
        shape[xAt] = window.width;
        shape[yAt] = window.height;
        if (timeAt >= 0) {
            origin[timeAt] = band;
        }
        double[] stored = grid.values().read(origin, shape);
        DoubleUnaryOperator meaning = meaning();
        double[] values = new double[stored.length];
        Arrays.setAll(values, i -> {
            int column = i % window.width;
            int row = fromSouth ? window.height - 1 - i / window.width : i / window.width;
            return meaning.applyAsDouble(
                    stored[xAt > yAt ? row * window.width + column : column * window.height + row]);
        });
        return values;
    }

    /** Returns the map from a stored value to the one that is scaled, or to NaN for a gap. */
    private DoubleUnaryOperator meaning() {
        double fill =
                grid.number("_FillValue", grid.whole() ? WHOLE_FILL.getOrDefault(grid.bytes(), Double.NaN) : REAL_FILL);
        double[] gaps = DoubleStream.concat(DoubleStream.of(fill), Arrays.stream(grid.numbers("missing_value")))
                .map(gap -> !grid.whole() && grid.bytes() == Float.BYTES ? (float) gap : gap)
                .toArray();
        double turn = grid.whole() && grid.text("_Unsigned").equalsIgnoreCase("true")
                ? Math.pow(2, Byte.SIZE * grid.bytes())
                : 0;
        // Of packed values, some files state the valid range before scaling and some after.
        boolean plain = turn == 0 && coding(0).scale() == 1 && coding(0).offset() == 0;
        double[] range = grid.numbers("valid_range");
        double least = range.length == 2 ? range[0] : grid.number("valid_min", Double.NaN);
        double most = range.length == 2 ? range[1] : grid.number("valid_max", Double.NaN);
        return value -> {
            for (double gap : gaps) {
                if (value == gap) {
                    return Double.NaN;
                }
            }
            return plain && (value < least || value > most) ? Double.NaN : value < 0 ? value + turn : value;
        };
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
