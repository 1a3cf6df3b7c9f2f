package org.catchgrid.desktop.form;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.catchgrid.tools.study.declare.Value;

/** One line of text. While it is empty, it shows in grey the default that applies. */
final class LineEditor implements Editor {
    private static final String UNSET = "unset";

    private final JTextComponent text;
    private final JComponent component;

    private LineEditor(JTextComponent text, JComponent component, Runnable changed) {
        this.text = text;
        this.component = component;
        EditorParts.onChange(text, changed);
    }

    static LineEditor of(String unset, Runnable changed) {
        JTextField field = new JTextField(4) {
            @Override
            protected void paintComponent(Graphics pen) {
                super.paintComponent(pen);
                paintUnset(this, pen);
            }
        };
        field.setMargin(new Insets(2, 2, 2, 2));
        LineEditor editor = new LineEditor(field, field, changed);
        editor.setUnset(unset);
        return editor;
    }

    /** Returns an editor for a line that may be too long to see in a field. */
    static LineEditor wrapping(Runnable changed) {
        JTextArea area = new JTextArea(2, 4) {
            @Override
            protected void paintComponent(Graphics pen) {
                super.paintComponent(pen);
                paintUnset(this, pen);
            }
        };
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setMargin(new Insets(2, 2, 2, 2));
        EditorParts.letTabOut(area);
        EditorParts.letEnterOut(area);
        return new LineEditor(area, new JScrollPane(area), changed);
    }

    private static void paintUnset(JTextComponent text, Graphics pen) {
        if (text.getText().isEmpty() && text.getClientProperty(UNSET) instanceof String unset) {
            ((Graphics2D) pen)
                    .setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            pen.setColor(Color.GRAY);
            pen.drawString(
                    unset,
                    text.getInsets().left + 1,
                    text.getInsets().top + pen.getFontMetrics().getAscent());
        }
    }

    void setUnset(String unset) {
        text.putClientProperty(UNSET, unset);
        text.repaint();
    }

    @Override
    public JComponent component() {
        return component;
    }

    @Override
    public JComponent input() {
        return text;
    }

    @Override
    public Optional<Value> value() {
        return EditorParts.valueOf(text.getText());
    }

    @Override
    public void show(Optional<Value> value) {
        text.setText(value.map(EditorParts::line).orElse(""));
        text.setCaretPosition(0);
    }
}
