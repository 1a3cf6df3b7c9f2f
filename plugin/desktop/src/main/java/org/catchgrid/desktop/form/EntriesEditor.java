package org.catchgrid.desktop.form;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.guide.Remark;
import org.catchgrid.tools.study.analysis.Toml;
import org.catchgrid.tools.study.declare.Value;

/** Named entries, typed as the lines of a TOML table. */
final class EntriesEditor implements Editor {
    private final JTextArea area = new JTextArea(2, 4);
    private final JPanel panel = new JPanel(new BorderLayout());

    EntriesEditor(String example, Runnable changed) {
        area.setLineWrap(true);
        EditorParts.letTabOut(area);
        EditorParts.onChange(area, changed);
        panel.add(new JScrollPane(area), BorderLayout.CENTER);
        if (!example.isEmpty()) {
            area.setRows(3);
            Message hint = new Message();
            hint.say(Remark.Level.NOTE, "One to a line, as in  " + example.replace("\n", "  and  "));
            panel.add(hint, BorderLayout.SOUTH);
        }
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public JComponent input() {
        return area;
    }

    @Override
    public Optional<Value> value() {
        try {
            return area.getText().isBlank() ? Optional.empty() : Optional.of(Toml.parse(area.getText()));
        } catch (InputException e) {
            throw new InputException(
                    "Write each line as name = value, with any text in quotes, and each name once.", e);
        }
    }

    @Override
    public void show(Optional<Value> value) {
        area.setText(value.filter(Value.Group.class::isInstance)
                .map(table -> Toml.lines(table, Path::toString).strip())
                .orElse(""));
    }
}
