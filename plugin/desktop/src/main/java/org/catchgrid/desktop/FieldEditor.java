package org.catchgrid.desktop;

import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.catchgrid.tools.declare.Value;

/** A column of a chosen layer, or the name of a derived one. */
final class FieldEditor implements Editor {
    private final LayerEditor layer;
    private final JComboBox<String> list = Widgets.editableList();

    FieldEditor(LayerEditor layer) {
        this.layer = layer;
        layer.onChange(this::refresh);
    }

    @Override
    public JComponent component() {
        return list;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        return Optional.of(Widgets.text(list)).filter(text -> !text.isEmpty()).map(Value.Text::new);
    }

    @Override
    public void show(Optional<Value> value) {
        list.setSelectedItem(value.map(Value::text).orElse(""));
    }

    @Override
    public void refresh() {
        Widgets.offer(list, layer.fields());
    }
}
