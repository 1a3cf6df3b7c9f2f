package org.catchgrid.desktop;

import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.catchgrid.tools.declare.Value;

/** One line of text. */
final class LineEditor implements Editor {
    private final JTextField field = new JTextField(40);
    private final String unset;

    LineEditor(String unset) {
        this.unset = unset;
    }

    @Override
    public JComponent component() {
        return field;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        return Widgets.valueOf(field.getText(), unset);
    }

    @Override
    public void show(Optional<Value> value) {
        field.setText(value.map(LineEditor::line).orElse(unset));
        field.setCaretPosition(0);
    }

    private static String line(Value value) {
        return value instanceof Value.Sequence list
                ? list.values().stream().map(Value::text).collect(Collectors.joining(", "))
                : value.text();
    }
}
