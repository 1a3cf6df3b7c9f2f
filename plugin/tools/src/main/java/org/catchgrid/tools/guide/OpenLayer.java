package org.catchgrid.tools.guide;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Value;

/**
 * A layer that is open in the GIS.
 *
 * @param name no other layer of the project has it
 * @param selection whether it is the selected features of another layer
 */
public record OpenLayer(String name, Control.Shape shape, List<String> fields, Optional<Path> file, boolean selection) {
    private static final String NAME = "layer of the project";
    private static final String FILE = "file";
    private static final String FIELDS = "fields";
    private static final String SELECTED = "selected only";

    /** Returns the value that stands for this layer in a draft. {@link OpenLayers#resolve} turns it into a file. */
    public Value reference() {
        Map<String, Value> parts = new LinkedHashMap<>();
        parts.put(NAME, new Value.Text(name));
        file.ifPresentOrElse(
                path -> parts.put(FILE, new Value.Text(path.toString())),
                () -> parts.put(
                        FIELDS,
                        new Value.Sequence(
                                fields.stream().<Value>map(Value.Text::new).toList())));
        if (selection) {
            parts.put(SELECTED, new Value.Flag(true));
        }
        return new Value.Group(parts);
    }

    /** Returns the name of the layer that a value stands for, if it stands for one. */
    public static Optional<String> nameIn(Value value) {
        return part(value, NAME).map(Value::text);
    }

    /** Tells whether a value stands for the selected features of a layer. */
    static boolean isSelection(Value value) {
        return part(value, SELECTED).isPresent();
    }

    /** Tells whether a value stands for a whole layer, which outlasts a selection. */
    public static boolean isWhole(Value value) {
        return nameIn(value).isPresent() && !isSelection(value);
    }

    /** Finds the layer that a value stands for: by its file, or with none by its name and fields. */
    public static Optional<OpenLayer> find(Value reference, List<OpenLayer> layers) {
        return nameIn(reference)
                .flatMap(name -> layers.stream()
                        .filter(layer -> part(reference, FILE)
                                .map(file -> layer.file.map(Path::toString).equals(Optional.of(file.text())))
                                .orElseGet(() -> layer.name.equals(name) && layer.hasFieldsOf(reference)))
                        .min(Comparator.comparing(layer -> !layer.name.equals(name))));
    }

    private boolean hasFieldsOf(Value reference) {
        return part(reference, FIELDS).map(Value::items).orElse(List.of()).stream()
                .allMatch(field -> fields.contains(field.text()));
    }

    private static Optional<Value> part(Value value, String key) {
        return value instanceof Value.Group group
                ? Optional.ofNullable(group.values().get(key))
                : Optional.empty();
    }
}
