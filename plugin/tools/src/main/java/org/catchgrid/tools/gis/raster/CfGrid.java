package org.catchgrid.tools.gis.raster;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;

/** One variable of a NetCDF file as a raster, by the CF conventions. Its times are its bands. */
final class CfGrid implements PixelSource {
    private final NetCdf file;
    private final String source;
    private final Map<String, NetCdf.Variable> variables = new TreeMap<>();
    private final NetCdf.Variable grid;
    private final int xAt;
    private final int yAt;
    private final int timeAt;
    private final CfAxis x;
    private final CfAxis y;
    private final List<List<RasterTime>> times;
    private final CfPacking packing;
    private final Optional<CfGridMapping> mapping;
    private final int levelAt;
    private final List<Integer> levels;

    /** Takes over an open file. */
    CfGrid(NetCdf file, RasterSource request, String source, Notes notes) throws IOException {
        this.file = file;
        this.source = source;
        file.variables().forEach(found -> variables.put(found.name(), found));
        grid = choose(request.variable());
        // The attribute may go on, after a colon, to name the axes.
        mapping = Optional.ofNullable(variables.get(grid.text("grid_mapping").split(":", 2)[0]))
                .map(CfGridMapping::new);
        xAt = position(grid, CfAxis::isX);
        yAt = position(grid, CfAxis::isY);
        if (mapping.filter(CfGridMapping::rotated).isPresent()
                || axis(xAt).text("standard_name").equals("grid_longitude")) {
            throw new InputException(
                    source + " is on a grid with a rotated pole. Reproject it to EPSG:4326 in your GIS.");
        }
        timeAt = position(grid, CfTime::isTime);
        levelAt = levelPosition();
        levels = levelAt < 0 || (grid.shape()[levelAt] == 1 && request.level().isEmpty())
                ? List.of(0)
                : new CfLevels(
                                grid.dimensions().get(levelAt),
                                grid.shape()[levelAt],
                                coordinates(grid, levelAt),
                                grid.name() + " in " + InputFiles.name(request.file()))
                        .choose(request.level(), notes);
        x = CfAxis.of(axis(xAt), source);
        y = CfAxis.of(axis(yAt), source);
        times = timeAt < 0 ? List.of() : CfTime.periods(axis(timeAt), variables, source);
        packing = new CfPacking(grid);
    }

    /** Tells whether the grid has an axis besides x, y and time. */
    boolean hasLevels() {
        return levelAt >= 0;
    }

    private int levelPosition() {
        List<Integer> others = IntStream.range(0, grid.shape().length)
                .filter(i -> i != xAt && i != yAt && i != timeAt)
                .boxed()
                .toList();
        List<Integer> longer = others.stream().filter(i -> grid.shape()[i] != 1).toList();
        if (longer.size() > 1) {
            throw new InputException(source + ": " + grid.name() + " has several levels of each of "
                    + Names.list(longer.stream().map(grid.dimensions()::get).toList())
                    + ". Download or export it with only one such axis, besides a time with units such as"
                    + " \"days since 1970-01-01\".");
        }
        return Stream.concat(longer.stream(), others.stream()).findFirst().orElse(-1);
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
                .filter(i -> coordinates(variable, i).filter(kind).isPresent())
                .findFirst()
                .orElse(-1);
    }

    private NetCdf.Variable axis(int position) {
        return coordinates(grid, position).orElseThrow();
    }

    private Optional<NetCdf.Variable> coordinates(NetCdf.Variable variable, int position) {
        return Optional.ofNullable(variables.get(variable.dimensions().get(position)))
                .filter(axis -> Arrays.equals(axis.shape(), new int[] {variable.shape()[position]}));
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
    public List<List<RasterTime>> times() {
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
    public boolean inKilometres() {
        return x.kilometres();
    }

    /** Axes in degrees are never in a projection that the file may also describe. */
    @Override
    public @Nullable Crs crs() {
        Optional<Crs> declared =
                InputException.within(source, () -> mapping.flatMap(given -> given.crs(inKilometres() ? 1000 : 1)));
        return x.degrees() && y.degrees()
                ? declared.filter(Crs::geographic).orElse(Crs.wgs84())
                : declared.orElse(null);
    }

    @Override
    public BandCoding coding(int band) {
        return new BandCoding(
                Double.NaN, grid.scale(), grid.offset(), RasterUnit.of(grid.text("units"), grid.text("positive")));
    }

    /** The gaps are found in {@link #read}, since there can be several marks for them. */
    @Override
    public boolean singlePrecision() {
        return false;
    }

    @Override
    public double[] read(int band, Rectangle window) throws IOException {
        double[] values = read(band, levels.get(0), window);
        for (int level : levels.subList(1, levels.size())) {
            if (Arrays.stream(values).anyMatch(Double::isNaN)) {
                double[] above = read(band, level, window);
                Arrays.setAll(values, i -> Double.isNaN(values[i]) ? above[i] : values[i]);
            }
        }
        return values;
    }

    private double[] read(int band, int level, Rectangle window) throws IOException {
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
        if (levelAt >= 0) {
            origin[levelAt] = level;
        }
        double[] stored = grid.values().read(origin, shape);
        double[] values = new double[stored.length];
        Arrays.setAll(values, i -> {
            int column = i % window.width;
            int row = fromSouth ? window.height - 1 - i / window.width : i / window.width;
            return packing.apply(stored[xAt > yAt ? row * window.width + column : column * window.height + row]);
        });
        return values;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
