package org.catchgrid.tools.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.declare.Value;

/**
 * A covariate that varies over the map.
 *
 * @param column the records' own measurement of it; without one, the records take the raster's value too
 * @param crs the raster's coordinate system, for a file that does not give one
 */
public record HabitatSource(Path raster, Optional<String> column, Optional<String> crs) {
    /** The habitat of this name is made positive down, and bounds the ground. */
    public static final String DEPTH = "depth";

    static HabitatSource read(Value value) {
        Fields fields = Fields.of(value, List.of("raster", "column", "crs"));
        return new HabitatSource(
                fields.find("raster", Kind::path).orElseThrow(), fields.text("column"), fields.text("crs"));
    }
}
