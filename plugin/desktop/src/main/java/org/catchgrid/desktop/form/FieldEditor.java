package org.catchgrid.desktop.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.catchgrid.tools.guide.ChoiceLists;
import org.catchgrid.tools.study.declare.Value;

/** A column of a chosen layer, or the name of a derived one. */
final class FieldEditor implements Editor {
    private final Supplier<Optional<Value>> layer;
    private final JComboBox<String> list;

    FieldEditor(Supplier<Optional<Value>> layer, Runnable changed) {
        this.layer = layer;
        list = EditorParts.editableList(changed);
    }

    @Override
    public JComponent component() {
        return list;
    }

    @Override
    public Optional<Value> value() {
        return Optional.of(EditorParts.text(list))
                .filter(text -> !text.isEmpty())
                .map(Value.Text::new);
    }

    @Override
    public void show(Optional<Value> value) {
        EditorParts.setText(list, value.map(EditorParts::line).orElse(""));
    }

    @Override
    public void offer(ChoiceLists lists) {
        EditorParts.offer(list, layer.get().map(lists::columnsOf).orElse(List.of()));
    }
}
