package org.catchgrid.tools.guide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.study.declare.Value;

/**
 * What a dialog's lists offer.
 *
 * @param columns the columns of the layers and files that the settings name, by {@link #source}
 * @param fits the folders of fits that go with the project, the latest first
 */
public record ChoiceLists(List<OpenLayer> layers, Map<String, List<String>> columns, List<Path> fits) {
    public static final ChoiceLists EMPTY = new ChoiceLists(List.of(), Map.of(), List.of());

    /** Lists the columns of the layer or file that a value names; none until it has been read. */
    public List<String> columnsOf(Value layer) {
        return Optional.ofNullable(columns.get(source(layer)))
                .or(() -> OpenLayer.find(layer, layers).map(OpenLayer::fields))
                .orElse(List.of());
    }

    /** Returns the name of the layer, or the path of the file, that a value names. */
    public static String source(Value layer) {
        if (layer instanceof Value.Group table) {
            return OpenLayer.nameIn(layer)
                    .or(() -> Stream.of("source", "raster")
                            .map(table.values()::get)
                            .filter(Objects::nonNull)
                            .map(ChoiceLists::source)
                            .findFirst())
                    .orElse("");
        }
        return layer instanceof Value.Sequence ? "" : layer.text();
    }
}
