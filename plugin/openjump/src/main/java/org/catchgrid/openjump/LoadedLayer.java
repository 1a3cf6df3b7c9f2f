package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.model.LayerManager;
import com.vividsolutions.jump.workbench.model.Layerable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;

/** A result whose file has been read, which is the slow part, but which is not yet a layer of any project. */
interface LoadedLayer {
    /** Makes the layer. Call it on the Swing thread, with the project's events turned off. */
    Layerable make(LayerManager project);

    /** Reads a result on any thread, or throws {@link UncheckedIOException}. */
    static LoadedLayer read(StyledLayer result) {
        try {
            if (!Files.isRegularFile(result.file())) {
                throw new IOException("there is no such file");
            }
            return result.kind() == ProjectLayer.Kind.RASTER ? RasterResult.read(result) : VectorResult.read(result);
        } catch (Exception e) {
            throw new UncheckedIOException(
                    "OpenJUMP cannot read " + result.file() + ": " + e.getMessage(), new IOException(e));
        }
    }
}
