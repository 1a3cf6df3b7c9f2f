package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.host.Host;
import org.catchgrid.tools.analysis.RecordKeys;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Parameter;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.input.InputException;

/** Makes each setting's editor once, so that it keeps what the user entered. */
final class Editors {
    private final Map<Parameter<?>, Editor> made = new LinkedHashMap<>();
    private final ProjectLayers project = new ProjectLayers();
    private Optional<Path> latestFit = Optional.empty();

    Editor of(Parameter<?> parameter) {
        Editor editor = made.get(parameter);
        if (editor == null) {
            Value fallback = parameter.fallback();
            editor = make(parameter.kind().control(), fallback == null ? "" : fallback.text(), Optional.empty());
            editor.show(Optional.empty());
            latestFit.ifPresent(editor::offerFit);
            editor.component().setName(parameter.name());
            made.put(parameter, editor);
        }
        return editor;
    }

    /**
     * Makes an editor.
     *
     * @param unset the text that stands for a setting which is left out
     * @param rowLayer within a row, the editor of that row's layer
     */
    private Editor make(Control control, String unset, Optional<LayerEditor> rowLayer) {
        if (control instanceof Control.Options options) {
            return new OptionEditor(options.words(), unset);
        }
        if (control instanceof Control.Layer layer) {
            return new LayerEditor(project, layer.shape(), layer.words(), unset);
        }
        if (control instanceof Control.Field field) {
            return new FieldEditor((LayerEditor) of(field.layer()));
        }
        if (control instanceof Control.OwnField) {
            return new FieldEditor(rowLayer.orElseThrow());
        }
        if (control instanceof Control.Rows rows) {
            return new RowsEditor(rows, (slot, layer) -> make(slot, "", layer));
        }
        if (control instanceof Control.Entries entries) {
            return new EntriesEditor(entries.example());
        }
        if (control instanceof Control.Existing existing) {
            return new PathEditor(existing.holding());
        }
        if (control instanceof Control.Several several) {
            return new PathsEditor(several.holding());
        }
        return control instanceof Control.Folder ? new FolderEditor() : new LineEditor(unset);
    }

    /** Reads the project's layers again, and offers them in every list. */
    void refresh(Host host) {
        project.update(host.layers());
        made.values().forEach(Editor::refresh);
        ((LayerEditor) of(RecordKeys.SOURCE)).chooseIfOnlyOne();
    }

    /** Returns what the user entered for a setting, with any fault named by its label. */
    Optional<Value> value(Parameter<?> parameter, LayerFiles files) {
        return InputException.within(parameter.label(), () -> of(parameter).value(files));
    }

    /** Offers a fit's folder to the tools that take one. */
    void offerFit(Path folder) {
        latestFit = Optional.of(folder);
        made.values().forEach(editor -> editor.offerFit(folder));
    }
}
