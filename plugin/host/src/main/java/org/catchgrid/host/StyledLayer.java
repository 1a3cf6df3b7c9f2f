package org.catchgrid.host;

import java.nio.file.Path;

/** A result file, and how to draw it. */
public final class StyledLayer {
    private final String name;
    private final ProjectLayer.Kind kind;
    private final Path file;
    private final Legend legend;
    private final int epsg;
    private final boolean visible;
    private final Finish finish;

    /** What a vector layer needs besides its colours. */
    public enum Finish {
        NONE,

        /** The user is expected to change it. */
        EDITABLE,

        /** Each feature shows its value of the legend's field, and polygons are only outlined. */
        LABELLED
    }

    /**
     * Describes a layer to add.
     *
     * @param file a single-band Float32 GeoTIFF with NoData -9999 and a world file, or a shapefile
     * @param epsg the code of the file's coordinate system, or 0 if it has none
     */
    public StyledLayer(
            String name, ProjectLayer.Kind kind, Path file, Legend legend, int epsg, boolean visible, Finish finish) {
        this.finish = finish;
        this.name = name;
        this.kind = kind;
        this.file = file;
        this.legend = legend;
        this.epsg = epsg;
        this.visible = visible;
    }

    public String name() {
        return name;
    }

    public ProjectLayer.Kind kind() {
        return kind;
    }

    public Path file() {
        return file;
    }

    public Legend legend() {
        return legend;
    }

    public int epsg() {
        return epsg;
    }

    public boolean visible() {
        return visible;
    }

    public Finish finish() {
        return finish;
    }
}
