package org.catchgrid.tools.guide;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** Turns a draft into an analysis, and an analysis file into a draft, with nothing lost either way. */
public final class AnalysisDraft {
    private static final String RASTER = "raster";
    private static final String COLUMN = "column";

    private AnalysisDraft() {}

    /**
     * Reads a file. Every key is then settled, so that no guess adds to what the file says.
     *
     * @throws InputException if it is no analysis
     */
    public static Draft load(Path file, OpenLayers project) {
        Arguments analysis = AnalysisFile.read(file);
        Draft draft = Draft.EMPTY;
        for (Parameter<?> key : DialogKeys.ANALYSIS) {
            draft = draft.with(key, analysis.given(key).map(value -> project.adopt(key, value)));
        }
        Map<String, Value> habitat = new LinkedHashMap<>(draft.entries(RecordKeys.HABITAT));
        Value depth = habitat.remove(HabitatSource.DEPTH);
        if (depth != null) {
            Map<String, Value> parts = parts(depth);
            draft = draft.with(DialogKeys.DEPTH_COLUMN, Optional.ofNullable(parts.remove(COLUMN)))
                    .with(
                            DialogKeys.DEPTH_RASTER,
                            parts.size() == 1 ? parts.values().iterator().next() : new Value.Group(parts))
                    .with(RecordKeys.HABITAT, table(habitat));
        }
        Map<String, Value> comments = new LinkedHashMap<>();
        AnalysisFile.comments(file).forEach((key, text) -> comments.put(key, new Value.Text(text)));
        return draft.with(DialogKeys.COMMENTS, table(comments));
    }

    /**
     * Writes a file, with the comments of the one that was loaded.
     *
     * @throws InputException if a setting cannot be read, or the file cannot be written
     */
    public static Path save(Draft draft, OpenLayers project, Path file) {
        return AnalysisFile.save(
                AnalysisFile.of(document(draft, project), "", Path.of("")),
                draft.read(DialogKeys.COMMENTS).orElse(Map.of()),
                file);
    }

    static Value.Group document(Draft draft, OpenLayers project) {
        return AnalysisFile.document(key -> (key.equals(RecordKeys.HABITAT) ? table(habitat(draft)) : draft.find(key))
                .map(value -> InputException.blaming(key, key.label(), () -> project.resolve(value))));
    }

    /** Returns the whole of {@code [habitat]}, whose depth has fields of its own in a dialog. */
    static Map<String, Value> habitat(Draft draft) {
        Map<String, Value> habitat = new LinkedHashMap<>();
        draft.find(DialogKeys.DEPTH_RASTER).ifPresent(raster -> {
            Map<String, Value> parts = parts(raster);
            draft.find(DialogKeys.DEPTH_COLUMN).ifPresent(column -> parts.put(COLUMN, column));
            habitat.put(HabitatSource.DEPTH, new Value.Group(parts));
        });
        habitat.putAll(draft.entries(RecordKeys.HABITAT));
        return habitat;
    }

    /** Returns the raster of an entry of {@code [habitat]}. */
    static Optional<Value> rasterOf(Value entry) {
        return Optional.ofNullable(parts(entry).get(RASTER));
    }

    /** Returns the records' own column in an entry of {@code [habitat]}. */
    static Optional<String> columnOf(Value entry) {
        return Optional.ofNullable(parts(entry).get(COLUMN))
                .filter(Value.Text.class::isInstance)
                .map(Value::text);
    }

    /** Makes a column of the records habitat, with a raster to map it by; with none, makes it catchability again. */
    public static Draft withHabitat(Draft chosen, String column, Optional<Value> raster) {
        Map<String, Value> habitat = new LinkedHashMap<>(chosen.entries(RecordKeys.HABITAT));
        if (raster.isPresent()) {
            Map<String, Value> parts = habitat.containsKey(column) ? parts(habitat.get(column)) : new LinkedHashMap<>();
            parts.put(RASTER, raster.get());
            if (!habitat.containsKey(column)) {
                parts.put(COLUMN, new Value.Text(column));
            }
            habitat.put(column, new Value.Group(parts));
        } else {
            habitat.remove(column);
        }
        return chosen.with(RecordKeys.HABITAT, table(habitat));
    }

    private static Map<String, Value> parts(Value entry) {
        return new LinkedHashMap<>(
                entry instanceof Value.Group && OpenLayer.nameIn(entry).isEmpty()
                        ? entry.entries()
                        : Map.of(RASTER, entry));
    }

    private static Optional<Value> table(Map<String, Value> entries) {
        return entries.isEmpty() ? Optional.empty() : Optional.of(new Value.Group(entries));
    }
}
