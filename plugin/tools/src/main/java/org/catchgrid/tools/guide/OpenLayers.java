package org.catchgrid.tools.guide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/**
 * What is open in the GIS.
 *
 * @param layers top first
 */
public record OpenLayers(List<OpenLayer> layers, OpenLayers.Store store) {
    /** Gives layers the files that an analysis can name. */
    public interface Store {
        /**
         * Returns a layer's own file, or else a copy of the layer as it is now.
         *
         * @throws InputException if it can have none
         */
        Value file(OpenLayer layer);
    }

    /**
     * Puts files in place of the project's layers, wherever they stand in a value.
     *
     * @throws InputException if one has left the project
     */
    Value resolve(Value value) {
        Optional<String> name = OpenLayer.nameIn(value);
        if (name.isPresent()) {
            OpenLayer layer = OpenLayer.find(value, layers)
                    .orElseThrow(() -> new InputException(
                            OpenLayer.isSelection(value)
                                    ? "No features of this layer are selected now."
                                            + " Select some, or choose the whole layer."
                                    : "The layer " + name.get()
                                            + " is not in this project. Open it, or choose another."));
            return store.file(layer);
        }
        return value instanceof Value.Group ? mapped(value, this::resolve) : value;
    }

    /** Puts the project's layers in place of their files, as in a loaded analysis. */
    Value adopt(Parameter<?> key, Value value) {
        if (key.kind().control() instanceof Control.Rows) {
            return mapped(value, row -> row instanceof Value.Group ? mapped(row, this::adopt) : adopt(row));
        }
        return adopt(value);
    }

    private Value adopt(Value value) {
        return layers.stream()
                .filter(layer -> value instanceof Value.Location file
                        && layer.file().map(Path::normalize).equals(Optional.of(file.value())))
                .findFirst()
                .map(OpenLayer::reference)
                .orElse(value);
    }

    private static Value mapped(Value table, UnaryOperator<Value> change) {
        Map<String, Value> entries = new LinkedHashMap<>(table.entries());
        entries.replaceAll((name, entry) -> change.apply(entry));
        return new Value.Group(entries);
    }

    /** Lists the layers that are not CatchGrid's own results, bottom first, since results and copies go on top. */
    List<OpenLayer> own(Control.Shape... shapes) {
        List<OpenLayer> own = new ArrayList<>();
        for (OpenLayer layer : layers) {
            if (Arrays.asList(shapes).contains(layer.shape())
                    && !layer.selection()
                    && folders(layer)
                            .noneMatch(folder -> isFit(folder) || Files.exists(folder.resolve("report.html")))) {
                own.add(0, layer);
            }
        }
        return own;
    }

    /** Lists the fits whose layers are open, top first. */
    Stream<Path> fits() {
        return layers.stream().flatMap(OpenLayers::folders).distinct().filter(OpenLayers::isFit);
    }

    static boolean isFit(Path folder) {
        return Files.exists(folder.resolve(SavedFit.FILE)) || CategoryFolders.isIn(folder);
    }

    /** A fit keeps its rasters one folder down, and a category's layers belong to the whole run. */
    private static Stream<Path> folders(OpenLayer layer) {
        return layer
                .file()
                .map(Path::getParent)
                .map(folder -> folder.endsWith("rasters") ? folder.resolveSibling("") : folder)
                .map(CategoryFolders::top)
                .stream();
    }
}
