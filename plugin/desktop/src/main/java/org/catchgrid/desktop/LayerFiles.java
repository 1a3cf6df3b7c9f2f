package org.catchgrid.desktop;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.host.FeatureCopy;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.GeoPackageWriter;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.declare.Value;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/**
 * Gives each chosen layer a file that an analysis can name, so that every run from a dialog can be repeated from the
 * command line. A layer that is unsaved, edited or in a format that we may read otherwise than the GIS does is copied,
 * as it is now, to a GeoPackage.
 */
final class LayerFiles {
    private final Path folder;
    private final List<Copy> copies = new ArrayList<>();

    private record Copy(
            Path file, String name, List<String> fields, List<FeatureCopy> features, Optional<String> crs) {}

    /** Takes the folder in which copies are kept. It is made only if one is needed. */
    LayerFiles(Path folder) {
        this.folder = folder;
    }

    /** Returns the value that names a layer. Call it on the Swing thread. */
    Value refer(ProjectLayer layer) {
        Optional<Path> own = layer.file();
        if (layer.kind() == ProjectLayer.Kind.RASTER) {
            return new Value.Location(own.orElseThrow(() ->
                    new InputException(layer.name() + " has no single file. Save it as a GeoTIFF, and choose that.")));
        }
        // A shapefile with no .prj is copied too, since the copy carries the system that the user gave it in the GIS.
        if (own.isPresent()
                && !layer.edited()
                && VectorFiles.isPrimary(own.get())
                && !(lacksPrj(own.get()) && layer.crs().isPresent())) {
            return new Value.Location(own.get());
        }
        String stem = layer.name().replaceAll("[^A-Za-z0-9_-]+", "_");
        while (isPending(ResultFolder.unused(folder, stem, ".gpkg"))) {
            stem += "_";
        }
        Path file = ResultFolder.unused(folder, stem, ".gpkg");
        copies.add(new Copy(file, stem, layer.fields(), layer.features(), layer.crs()));
        return new Value.Location(file);
    }

    private boolean isPending(Path file) {
        return copies.stream().anyMatch(copy -> copy.file().equals(file));
    }

    private static boolean lacksPrj(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".shp")
                && Stream.of("prj", "PRJ")
                        .noneMatch(ending ->
                                Files.exists(file.resolveSibling(name.substring(0, name.length() - 3) + ending)));
    }

    /** Writes the copies. Call it in a task. */
    void write() {
        for (Copy copy : copies) {
            try {
                Files.createDirectories(folder);
                GeoPackageWriter.write(copy.file(), copy.name(), layer(copy));
            } catch (IOException | ParseException e) {
                throw new InputException(
                        "The layer " + copy.name() + " could not be copied to " + folder + " (" + e.getMessage()
                                + "). Save the layer, or choose a results folder that you may write to.",
                        e);
            }
        }
    }

    /** Deletes the copies, when the work that needed them has failed. */
    void discard() {
        copies.stream()
                .map(copy -> copy.file().toFile())
                .filter(file -> !file.delete())
                .forEach(File::deleteOnExit);
    }

    private static VectorLayer layer(Copy copy) throws ParseException {
        List<FeatureCopy> features = copy.features();
        Table table = Table.ofFeatures(copy.name(), features.size());
        for (int field = 0; field < copy.fields().size(); field++) {
            table = table.plus(copy.fields().get(field), column(features, field));
        }
        WKBReader reader = new WKBReader();
        List<Geometry> shapes = new ArrayList<>();
        for (FeatureCopy feature : features) {
            shapes.add(reader.read(feature.geometry()));
        }
        return new VectorLayer(table, shapes, copy.crs().map(Crs::parse).orElse(null));
    }

    private static Column column(List<FeatureCopy> features, int field) {
        if (features.stream().noneMatch(feature -> feature.values().get(field) instanceof String)) {
            return NumberColumn.of(
                    features.size(),
                    row -> features.get(row).values().get(field) instanceof Number number
                            ? number.doubleValue()
                            : Double.NaN);
        }
        return TextColumn.of(
                features.size(),
                row -> Objects.toString(features.get(row).values().get(field), "")
                        .strip());
    }
}
