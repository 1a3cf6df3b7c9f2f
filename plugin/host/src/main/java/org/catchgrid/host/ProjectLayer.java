package org.catchgrid.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A layer of the open project. Call every method on the Swing thread. */
public interface ProjectLayer {
    /** What a layer holds. A vector layer has the kind of its first geometry. */
    enum Kind {
        POINTS,
        LINES,
        POLYGONS,
        RASTER
    }

    /** Returns the name in the layer list. */
    String name();

    /** Returns what the layer holds. */
    Kind kind();

    /** Lists the attribute names, without the geometry's. A raster has none. */
    List<String> fields();

    /** Returns the file that the layer was read from, if there is one. */
    Optional<Path> file();

    /** Tells whether the features have been edited since they were read from {@link #file()}. */
    boolean edited();

    /** Returns the coordinate system as {@code EPSG:n} or as WKT, if the host or the layer's file knows it. */
    Optional<String> crs();

    /** Copies the features as they are now. A raster has none. */
    List<FeatureCopy> features();

    /** Returns the features that are selected now, if there are any, as a layer that has no file. */
    default Optional<ProjectLayer> selection() {
        return Optional.empty();
    }
}
