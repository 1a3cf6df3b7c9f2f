package org.catchgrid.desktop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.tools.study.declare.Control;

/** The project's layers, under names that tell them apart. A layer's selected features follow it, as another layer. */
final class ProjectLayers {
    /** Ends the name of a selection. */
    static final String SELECTED = " (selected features)";

    private final Map<String, ProjectLayer> byName = new LinkedHashMap<>();

    void update(List<ProjectLayer> layers) {
        byName.clear();
        // Counting from the bottom keeps a layer's name when a namesake is added on top.
        for (int i = layers.size() - 1; i >= 0; i--) {
            ProjectLayer layer = layers.get(i);
            String name = layer.name();
            for (int copy = 2; byName.containsKey(name); copy++) {
                name = layer.name() + " (" + copy + ")";
            }
            String whole = name;
            byName.put(whole, layer);
            layer.selection().ifPresent(selection -> byName.put(whole + SELECTED, selection));
        }
    }

    List<String> names(Control.Shape shape) {
        return byName.entrySet().stream()
                .filter(entry -> entry.getValue().kind().name().equals(shape.name()))
                .map(Map.Entry::getKey)
                .toList();
    }

    Optional<ProjectLayer> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }
}
