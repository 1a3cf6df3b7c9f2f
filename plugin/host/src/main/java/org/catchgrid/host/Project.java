package org.catchgrid.host;

import java.awt.geom.Point2D;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One project of the host, with its map. Call every method on the Swing thread. Files are read on another: the futures
 * complete on the Swing thread, and fail with {@link UncheckedIOException}, having changed nothing, if one is
 * unreadable.
 */
public interface Project {
    /** Lists the vector and raster layers, top first. */
    List<ProjectLayer> layers();

    /** Returns the coordinate system that it is drawn in, as {@code EPSG:n} or WKT, if that is known. */
    Optional<String> crs();

    /** Adds layers to a new category on top, the first of them topmost, and brings them into view. */
    CompletableFuture<?> add(String category, List<StyledLayer> layers);

    /** Adds a layer just above another. */
    CompletableFuture<?> addAbove(ProjectLayer other, StyledLayer layer);

    /** Puts a layer in the place of another. */
    CompletableFuture<?> replace(ProjectLayer old, StyledLayer layer);

    /** Gives a layer another name, to which the host may add a number. */
    void rename(ProjectLayer layer, String name);

    /** Tells whether a layer is drawn. */
    boolean shows(ProjectLayer layer);

    /** Stops drawing a layer. */
    void hide(ProjectLayer layer);

    /** Returns the panel beside the map, if there is one. */
    Optional<SidePanel> panel();

    /** Puts a panel beside the map, or with null takes it away. */
    void setPanel(@Nullable SidePanel panel);

    /** Makes clicks on the map go to the panel, until the user takes up another of the host's tools. */
    void pickPlaces();

    /** Marks a place on the map while the panel is there, or with null takes the mark away. */
    void mark(@Nullable Point2D place);
}
