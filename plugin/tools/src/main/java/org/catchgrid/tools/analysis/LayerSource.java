package org.catchgrid.tools.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.crs.Crs;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.layer.VectorFiles;
import org.catchgrid.tools.layer.VectorLayer;

/**
 * Where a vector layer comes from.
 *
 * @param layer the table to read, in a GeoPackage that has several
 * @param crs the coordinate system, for a file that does not give one
 */
public record LayerSource(Path file, Optional<String> layer, Optional<String> crs) {
    /** Reads a path, or a table of {@code source}, {@code layer} and {@code crs}. */
    static LayerSource read(Value value) {
        return of(Fields.of(value, List.of("source", "layer", "crs")));
    }

    static LayerSource of(Fields fields) {
        return new LayerSource(
                fields.find("source", Kind::path).orElseThrow(), fields.text("layer"), fields.text("crs"));
    }

    /** Reads the layer, with the stated coordinate system if it has none of its own. */
    public VectorLayer open() {
        VectorLayer read = VectorFiles.read(file, layer.orElse(null));
        return read.crs() != null || crs.isEmpty()
                ? read
                : new VectorLayer(read.table(), read.geometries(), Crs.parse(crs.get()));
    }
}
