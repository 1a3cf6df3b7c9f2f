package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.PositionColumns;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.PointSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Takes positions from a layer's points, or from two columns of a table. */
public final class SiteReader {
    /** One row in this many may be mistyped without the whole column being wrong. */
    private static final int FEW = 50;

    /** No coordinate in km is larger, and few fisheries lie within so many metres of a system's origin. */
    private static final double LARGEST_KM = 10_000;

    private SiteReader() {}

    /**
     * Reads the positions.
     *
     * @param scope the layer's rows, with any derived columns
     * @param assumed the coordinate system if neither the file nor the source gives one
     */
    public static Sites read(VectorLayer layer, Scope scope, PointSource source, Optional<Crs> assumed, Notes notes) {
        String name = layer.table().source();
        boolean table = layer.geometries().isEmpty();
        Optional<Crs> known = Optional.ofNullable(layer.crs()).or(() -> assumed);
        if (!table && (source.x().isPresent() || source.unit().isPresent())) {
            notes.remark(UserMessage.of(name + " has its own points, so ")
                    .key(ReaderKey.X)
                    .text(", ")
                    .key(ReaderKey.Y)
                    .text(" and ")
                    .key(ReaderKey.XY_UNIT)
                    .text(" were not used."));
        }
        source.layer()
                .crs()
                .map(Crs::parse)
                .filter(stated -> !stated.sameAs(known.orElseThrow()))
                .ifPresent(stated -> notes.warn(UserMessage.of(name + " gives its own coordinate system, "
                                + known.orElseThrow().name() + ", which was used in place of " + stated.name()
                                + ". Remove ")
                        .key(ReaderKey.CRS)
                        .text(", or correct the file.")));
        PositionColumns.Pair axes = table ? axes(layer.table(), source, notes) : new PositionColumns.Pair("", "");
        String xName = axes.x();
        String yName = axes.y();
        double[] x = table ? scope.numbers(new Expression.Name(xName)) : ordinates(layer, Coordinate::getX);
        double[] y = table ? scope.numbers(new Expression.Name(yName)) : ordinates(layer, Coordinate::getY);
        Crs crs = known.orElseGet(() -> degreesIfPlausible(name, x, y, source, notes));
        if (crs.geographic()) {
            refuseSwapped(layer.table(), x, y, xName, yName);
        }
        if (!table) {
            return new Sites(crs, x, y, Optional.empty());
        }
        if (crs.geographic()) {
            Hemispheres.check(layer.table(), axes, x, y, notes);
        }
        if (source.unit().isPresent() && crs.geographic()) {
            throw new InputException(UserMessage.of("")
                    .key(ReaderKey.XY_UNIT)
                    .text(" is given for " + name + ", but " + crs.name() + " is in degrees. Remove ")
                    .key(ReaderKey.XY_UNIT)
                    .text(", or give the projected ")
                    .key(ReaderKey.CRS)
                    .text("."));
        }
        if (source.unit().isEmpty() && !crs.geographic()) {
            refuseTooSmall(name, x, y, crs);
        }
        double scale =
                source.unit().map(unit -> unit.metres() / crs.metresPerUnit()).orElse(1.0);
        return new Sites(
                crs,
                scale == 1 ? x : Vectors.times(scale, x),
                scale == 1 ? y : Vectors.times(scale, y),
                Optional.of(new Sites.Axes(xName, yName, scale)));
    }

    private static PositionColumns.Pair axes(Table table, PointSource source, Notes notes) {
        PositionColumns columns = new PositionColumns(table);
        List<PositionColumns.Pair> pairs = columns.pairs();
        UserMessage keys = UserMessage.of("")
                .key(ReaderKey.X)
                .text(" and ")
                .key(ReaderKey.Y)
                .text(".");
        PositionColumns.Pair chosen = columns.choose(source.x(), source.y())
                .orElseThrow(() -> new InputException(UserMessage.of(
                                pairs.isEmpty()
                                        ? "The positions in " + table.source()
                                                + " were not found. Name their columns with "
                                        : "The positions in " + table.source() + " could be "
                                                + pairs.stream()
                                                        .map(Object::toString)
                                                        .collect(Collectors.joining(", or "))
                                                + ". Name the columns that hold them in full with ")
                        .plus(keys)));
        boolean guessed = source.x().isEmpty() || source.y().isEmpty();
        if (guessed && (!PositionColumns.isPlain(chosen) || !List.of(chosen).containsAll(pairs))) {
            notes.remark(UserMessage.of("The positions in " + table.source() + " were taken from " + chosen
                            + ". To use other columns, give ")
                    .plus(keys));
        }
        return chosen;
    }

    private static double[] ordinates(VectorLayer layer, ToDoubleFunction<Coordinate> ordinate) {
        double[] values = new double[layer.table().size()];
        for (int row = 0; row < values.length; row++) {
            Geometry geometry = layer.geometries().get(row);
            if (geometry.getNumPoints() > 1) {
                throw new InputException(layer.table().place(row) + " is a " + geometry.getGeometryType()
                        + ". Use a layer of single points.");
            }
            values[row] = geometry.isEmpty() ? Double.NaN : ordinate.applyAsDouble(geometry.getCoordinate());
        }
        return values;
    }

    private static Crs degreesIfPlausible(String name, double[] x, double[] y, PointSource source, Notes notes) {
        long beyond = IntStream.range(0, x.length)
                .filter(row -> Math.abs(x[row]) > 360 || Math.abs(y[row]) > 180)
                .count();
        if (source.unit().isPresent() || beyond * 2 > x.length) {
            throw new InputException(UserMessage.of("The positions in " + name
                            + " are not degrees, and their coordinate system is not given." + " State it")
                    .example(ReaderKey.CRS, "\"EPSG:32609\"")
                    .text("."));
        }
        return Crs.assumedFor(name, notes);
    }

    /** Without this check, a swap would only drop the rows whose longitude is too large for a latitude. */
    private static void refuseSwapped(Table table, double[] x, double[] y, String xName, String yName) {
        String name = table.source();
        boolean reversed = new PositionColumns(table).pairs().contains(new PositionColumns.Pair(yName, xName));
        long asGiven = IntStream.range(0, x.length)
                .filter(row -> Math.abs(y[row]) > 90)
                .count();
        long ifSwapped = IntStream.range(0, x.length)
                .filter(row -> Math.abs(x[row]) > 90 || Math.abs(y[row]) > 360)
                .count();
        boolean byName =
                (Names.fold(xName).startsWith("lat") && Names.fold(yName).startsWith("lon")) || reversed;
        if (byName || (ifSwapped * FEW < asGiven && asGiven * FEW > x.length)) {
            throw new InputException("In " + name + ", x and y may be swapped: "
                    + (byName ? "x is " + xName + " and y is " + yName : asGiven + " latitudes are beyond 90°")
                    + ". Give the longitude as x and the latitude as y.");
        }
    }

    private static void refuseTooSmall(String name, double[] x, double[] y, Crs crs) {
        double largest = DoubleStream.concat(Arrays.stream(x), Arrays.stream(y))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(Double.NaN);
        if (largest < LARGEST_KM) {
            throw new InputException(UserMessage.of("The positions in " + name + " are at most "
                            + Numbers.format(largest, 4)
                            + ", and look like " + (largest <= 360 ? "degrees or km" : "km") + ", but " + crs.name()
                            + " is not in those. Correct ")
                    .key(ReaderKey.CRS)
                    .text(", or give ")
                    .setting(ReaderKey.XY_UNIT, "\"km\"")
                    .text(" (or \"m\" if they are metres)."));
        }
    }
}
