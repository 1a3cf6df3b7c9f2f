package org.catchgrid.desktop.form;

import java.util.Optional;
import java.util.function.Function;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** Makes the editor that suits a setting. */
final class Editors {
    private Editors() {}

    /** Takes a function that gives the other settings' values, for a list of a layer's columns. */
    static Editor of(Parameter<?> key, Function<Parameter<?>, Optional<Value>> others, Runnable changed) {
        if (key.equals(RecordKeys.SQUARE)) {
            return new SquareEditor(changed);
        }
        if (key.equals(RecordKeys.CATCH)) {
            return new ColumnsEditor(() -> others.apply(RecordKeys.SOURCE), changed);
        }
        if (key.equals(ModelKeys.FORMULA)) {
            return LineEditor.wrapping(changed);
        }
        Value fallback = key.fallback();
        return of(key.kind().control(), fallback == null ? "" : fallback.text(), others, changed);
    }

    /**
     * Makes an editor.
     *
     * @param unset the default that applies if the setting is left out
     */
    static Editor of(Control control, String unset, Function<Parameter<?>, Optional<Value>> others, Runnable changed) {
        if (control instanceof Control.Options options) {
            return new OptionEditor(options.words(), unset, changed);
        }
        if (control instanceof Control.Layer layer) {
            return new LayerEditor(layer, unset, changed);
        }
        if (control instanceof Control.Field field) {
            return new FieldEditor(() -> others.apply(field.layer()), changed);
        }
        if (control instanceof Control.Rows rows) {
            return new RowsEditor(rows, others, changed);
        }
        if (control instanceof Control.Entries entries) {
            return new EntriesEditor(entries.example(), changed);
        }
        if (control instanceof Control.Existing existing) {
            return new PathEditor(existing.holding(), changed);
        }
        if (control instanceof Control.Several several) {
            return new PathsEditor(several.holding(), changed);
        }
        return control instanceof Control.Folder ? new FolderEditor(changed) : LineEditor.of(unset, changed);
    }
}
