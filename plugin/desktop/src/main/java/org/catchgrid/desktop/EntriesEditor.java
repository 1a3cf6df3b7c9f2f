package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.awt.Font;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.catchgrid.tools.analysis.Toml;
import org.catchgrid.tools.declare.Value;

/** Named entries, typed as the lines of a TOML table. */
final class EntriesEditor implements Editor {
    private final JTextArea area = new JTextArea(3, 30);
    private final JPanel panel = new JPanel(new BorderLayout());

    EntriesEditor(String example) {
        JLabel hint = new JLabel("One to a line, as in  " + example.replace("\n", "  and  "));
        hint.setFont(hint.getFont().deriveFont(Font.ITALIC));
        panel.add(new JScrollPane(area), BorderLayout.CENTER);
        hint.setVisible(!example.isEmpty());
        area.setLineWrap(true);
        area.setColumns(0);
        area.setRows(example.isEmpty() ? 2 : 3);
        panel.add(hint, BorderLayout.SOUTH);
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        return area.getText().isBlank() ? Optional.empty() : Optional.of(Toml.parse(area.getText()));
    }

    @Override
    public void show(Optional<Value> value) {
        area.setText(
                value.map(table -> Toml.lines(table, Path::toString).strip()).orElse(""));
    }
}
