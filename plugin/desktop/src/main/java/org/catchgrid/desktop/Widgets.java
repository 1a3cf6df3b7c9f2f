package org.catchgrid.desktop;

import java.awt.Font;
import java.awt.Insets;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.catchgrid.desktop.form.EditorParts;

/** Small pieces that the windows share. */
final class Widgets {
    static final int GAP = 6;

    private Widgets() {}

    /** Returns a compact button. */
    static JButton button(String label, String tip, Runnable action) {
        JButton button = EditorParts.button(label, action);
        button.setToolTipText(tip);
        button.setMargin(new Insets(2, GAP, 2, GAP));
        return button;
    }

    /** Returns text that wraps and can be copied. */
    static JComponent message(String text, int rows) {
        JTextArea area = new JTextArea(text, rows, 72);
        area.setName("message");
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize()));
        area.setMargin(new Insets(GAP, GAP, GAP, GAP));
        return new JScrollPane(area);
    }
}
