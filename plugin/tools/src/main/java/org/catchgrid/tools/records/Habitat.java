package org.catchgrid.tools.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.analysis.HabitatSource;
import org.catchgrid.tools.analysis.RecordKeys;
import org.catchgrid.tools.crs.Crs;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.expression.Scope;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.input.Names;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.raster.Interpolation;
import org.catchgrid.tools.raster.RasterFile;
import org.catchgrid.tools.table.Column;
import org.catchgrid.tools.table.NumberColumn;

/** A habitat raster, read at given places. Depth comes back positive down, and land has none. */
public final class Habitat {
    private final String name;
    private final HabitatSource source;
    private final Arguments analysis;

    private Habitat(String name, HabitatSource source, Arguments analysis) {
        this.name = name;
        this.source = source;
        this.analysis = analysis;
    }

    /** Lists the habitat of an analysis. */
    public static List<Habitat> of(Arguments analysis) {
        return analysis.find(RecordKeys.HABITAT).orElse(Map.of()).entrySet().stream()
                .map(entry -> new Habitat(entry.getKey(), entry.getValue(), analysis))
                .toList();
    }

    public String name() {
        return name;
    }

    public boolean isDepth() {
        return Names.fold(name).equals(HabitatSource.DEPTH);
    }

    /** Returns the records' values: their own column if one is named, and otherwise the raster's. */
    Column atRecords(Scope scope, Supplier<Sites> sites, Notes notes) {
        if (source.column().isEmpty()) {
            return new NumberColumn(at(sites.get(), sites.get(), notes));
        }
        String column = source.column().get();
        double[] values = analysis.using(RecordKeys.HABITAT, () -> scope.numbers(new Expression.Name(column)));
        if (isDepth() && mostlyNegative(values)) {
            notes.remark("The depths in " + column + " are negative, so their sign was turned.");
            return new NumberColumn(Vectors.times(-1, values));
        }
        return new NumberColumn(values);
    }

    /**
     * Reads the raster: NaN off it, at NoData and, for depth, on land.
     *
     * @param records where the fleet fished. That is sea, so it tells which sign the raster gives to depth
     */
    public double[] at(Sites places, Sites records, Notes notes) {
        return analysis.using(RecordKeys.HABITAT, () -> {
            try (RasterFile raster = RasterFile.open(source.raster())) {
                Crs crs = Optional.ofNullable(raster.crs())
                        .or(() -> source.crs().map(Crs::parse))
                        .orElseThrow(() ->
                                new InputException(file() + " does not give its coordinate system. State it, as in "
                                        + name + " = { raster = \"" + file() + "\", crs = \"EPSG:4326\" }."));
                double[] atRecords = sample(raster, records.in(crs));
                if (Arrays.stream(atRecords).allMatch(Double::isNaN)) {
                    throw new InputException(
                            file() + " has no value at any record. Check that it covers the fishery, and that"
                                    + " the records' x, y and coordinate system are right.");
                }
                double[] values = sample(raster, places.in(crs));
                return isDepth() ? positiveDown(values, mostlyNegative(atRecords), notes) : values;
            }
        });
    }

    /** Only depth is interpolated, since another raster's numbers may be codes. */
    private double[] sample(RasterFile raster, Sites places) {
        return raster.sample(places.x(), places.y(), isDepth() ? Interpolation.BILINEAR : Interpolation.NEAREST);
    }

    private double[] positiveDown(double[] values, boolean negativeDown, Notes notes) {
        notes.remark(file() + (negativeDown ? " gives elevation, negative down." : " gives depth, positive down."));
        return Arrays.stream(values)
                .map(value -> negativeDown ? -value : value)
                .map(depth -> depth > 0 ? depth : Double.NaN)
                .toArray();
    }

    private static boolean mostlyNegative(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).map(Math::signum).sum() < 0;
    }

    private String file() {
        return String.valueOf(source.raster().getFileName());
    }
}
