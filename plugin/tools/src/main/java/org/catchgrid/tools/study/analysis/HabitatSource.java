package org.catchgrid.tools.study.analysis;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.raster.RasterLevel;
import org.catchgrid.tools.gis.raster.RasterSource;
import org.catchgrid.tools.gis.raster.RasterTime;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/**
 * A covariate that varies over the map, and perhaps by year or month.
 *
 * @param column the records' own measurement of it; without one, the records take the raster's value too
 * @param unit the unit of that column, in which the model works
 * @param rasterUnit the raster's unit, in place of any that its file declares
 */
public record HabitatSource(
        RasterSource raster, Optional<String> column, Optional<HabitatUnit> unit, Optional<HabitatUnit> rasterUnit) {
    /** The habitat of this name is made positive down, and bounds the ground. */
    public static final String DEPTH = "depth";

    private static final Pattern PERIOD = Pattern.compile("([12]\\d{3})(?:-(0?[1-9]|1[0-2]))?");

    static HabitatSource read(Value value) {
        InlineTable fields = InlineTable.of(
                value, List.of("raster", "column", "unit", "raster_unit", "crs", "variable", "first_band", "level"));
        return new HabitatSource(
                new RasterSource(
                        fields.find("raster", Kind::path).orElseThrow(),
                        fields.text("variable"),
                        fields.find("first_band", HabitatSource::period),
                        fields.text("crs"),
                        fields.find("level", HabitatSource::level)),
                fields.text("column"),
                fields.find("unit", HabitatUnit::read),
                fields.find("raster_unit", HabitatUnit::read));
    }

    private static RasterLevel level(Value value) {
        String text = value.text().strip();
        return switch (Names.fold(text)) {
            case "surface" -> RasterLevel.End.SURFACE;
            case "bottom" -> RasterLevel.End.BOTTOM;
            default -> {
                if (!Double.isFinite(Numbers.parse(text))) {
                    throw new InputException(
                            "'" + text + "' is not a level. Give a number, \"surface\" or \"bottom\".");
                }
                yield new RasterLevel.At(Numbers.parse(text));
            }
        };
    }

    private static RasterTime period(Value value) {
        Matcher period = PERIOD.matcher(value.text().strip());
        if (!period.matches()) {
            throw new InputException(
                    "'" + value.text() + "' is not a year or a month. Write it like 2001 or \"2001-01\".");
        }
        return new RasterTime(
                Integer.parseInt(period.group(1)), period.group(2) == null ? 0 : Integer.parseInt(period.group(2)));
    }
}
