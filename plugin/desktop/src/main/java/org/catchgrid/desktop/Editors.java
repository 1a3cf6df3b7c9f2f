package org.catchgrid.desktop;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.host.Host;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Parameter;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.input.InputException;

/** Makes each setting's editor once, so that it keeps what the user entered. */
final class Editors {
    private final Map<Parameter<?>, Editor> made = new LinkedHashMap<>();
    private final ProjectLayers project = new ProjectLayers();

    Editor of(Parameter<?> parameter) {
        Editor editor = made.get(parameter);
        if (editor == null) {
            editor = make(parameter);
            editor.show(Optional.empty());
            editor.component().setName(parameter.name());
            made.put(parameter, editor);
        }
        return editor;
    }

    private Editor make(Parameter<?> parameter) {
        Control control = parameter.kind().control();
        Value fallback = parameter.fallback();
        String unset = fallback == null ? "" : fallback.text();
        if (control instanceof Control.Options options) {
            return new OptionEditor(options.words(), unset);
        }
        if (control instanceof Control.Layer layer) {
            return new LayerEditor(project, layer.shape(), layer.words(), unset);
        }
        if (control instanceof Control.Field field) {
            return new FieldEditor((LayerEditor) of(field.layer()));
        }
        if (control instanceof Control.Rasters rasters) {
            return new HabitatEditor(project, (LayerEditor) of(rasters.layer()));
        }
        if (control instanceof Control.Entries entries) {
            return new EntriesEditor(entries.example());
        }
        return control instanceof Control.Folder ? new FolderEditor() : new LineEditor(unset);
    }

    /** Reads the project's layers again, and offers them in every list. */
    void refresh(Host host) {
        project.update(host.layers());
        made.values().forEach(Editor::refresh);
    }

    /** Returns what the user entered for a setting, with any fault named by its label. */
    Optional<Value> value(Parameter<?> parameter, LayerFiles files) {
        return InputException.within(parameter.label(), () -> of(parameter).value(files));
    }
}
