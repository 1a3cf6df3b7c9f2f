package org.catchgrid.desktop.form;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import org.catchgrid.tools.guide.Remark;
import org.catchgrid.tools.study.declare.Parameter;

/** One setting: its label, its editor, a mark while it holds a guess, and any remark about it. */
final class Row extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Parameter<?> key;
    private final transient Editor editor;
    private final JLabel label;
    private final JLabel mark = new JLabel("guess");
    private final Message message = new Message();

    Row(Parameter<?> key, Editor editor) {
        super(new BorderLayout(EditorParts.GAP, 1));
        this.key = key;
        this.editor = editor;
        label = EditorParts.plain(new JLabel(key.label() + (key.required() ? " *" : "")));
        label.setLabelFor(editor.input());
        label.setToolTipText(key.help());
        label.setVerticalAlignment(SwingConstants.TOP);
        label.setBorder(BorderFactory.createEmptyBorder(4, 0, 0, 0));
        editor.input().setName(key.name());
        editor.input().getAccessibleContext().setAccessibleName(key.label());
        mark.setName(key.name() + ".guess");
        mark.setFont(mark.getFont().deriveFont(Font.ITALIC));
        mark.setForeground(new Color(0x005A9E));
        mark.setToolTipText("CatchGrid guessed this. Check it; what you choose is never changed.");
        mark.setPreferredSize(new Dimension(mark.getPreferredSize().width + 2, 0));
        message.setName(key.name() + ".remark");
        add(label, BorderLayout.WEST);
        add(editor.component(), BorderLayout.CENTER);
        add(mark, BorderLayout.EAST);
        add(message, BorderLayout.SOUTH);
        setGuessed(false);
        remark(Optional.empty());
    }

    /** Lines some rows' editors up. */
    static void align(List<Row> rows) {
        rows.forEach(row -> row.label.setPreferredSize(null));
        int width = rows.stream()
                .mapToInt(row -> row.label.getPreferredSize().width)
                .max()
                .orElse(0);
        for (Row row : rows) {
            row.label.setPreferredSize(new Dimension(width + 2, row.label.getPreferredSize().height));
            // A long remark needs the whole width of a narrow column.
            row.message.setBorder(BorderFactory.createEmptyBorder(0, 3 * EditorParts.GAP, 2, 0));
            row.revalidate();
        }
    }

    Parameter<?> key() {
        return key;
    }

    Editor editor() {
        return editor;
    }

    JLabel label() {
        return label;
    }

    void setGuessed(boolean guessed) {
        mark.setText(guessed ? "guess" : "");
    }

    void remark(Optional<Remark> remark) {
        message.say(
                remark.map(Remark::level).orElse(Remark.Level.NOTE),
                remark.map(Remark::text).orElse(""));
        label.setForeground(
                remark.filter(Remark::isError).isPresent()
                        ? Message.colour(Remark.Level.ERROR)
                        : UIManager.getColor("Label.foreground"));
        editor.input()
                .getAccessibleContext()
                .setAccessibleDescription(remark.map(own -> own.text() + " ").orElse("")
                        + (mark.getText().isEmpty() ? "" : "This is a guess. ")
                        + key.help());
    }
}
