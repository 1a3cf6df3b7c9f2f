package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Value;

/** One file or folder. */
final class PathEditor implements Editor {
    private final Control.Holding holding;
    private final JTextField field = new JTextField(40);
    private final JPanel panel = Widgets.withButton(field, "...", "Choose it", this::browse);
    private String offered = "";

    PathEditor(Control.Holding holding) {
        this.holding = holding;
    }

    private void browse() {
        Widgets.choose(panel, holding, false).forEach(path -> field.setText(path.toString()));
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        return Optional.of(field.getText().strip())
                .filter(text -> !text.isEmpty())
                .map(Value.Text::new);
    }

    @Override
    public void show(Optional<Value> value) {
        field.setText(value.map(Value::text).orElse(""));
    }

    @Override
    public void offerFit(Path folder) {
        if (holding != Control.Holding.FILE && field.getText().equals(offered)) {
            offered = folder.toString();
            field.setText(offered);
        }
    }
}
