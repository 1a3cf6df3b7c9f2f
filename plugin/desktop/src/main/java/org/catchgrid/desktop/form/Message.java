package org.catchgrid.desktop.form;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;
import org.catchgrid.tools.guide.Remark;

/** Text that wraps to the width that it is given, and takes no room while there is none. */
final class Message extends JTextArea {
    private static final long serialVersionUID = 1L;

    Message() {
        setEditable(false);
        setFocusable(false);
        setOpaque(false);
        setLineWrap(true);
        setWrapStyleWord(true);
        setBorder(BorderFactory.createEmptyBorder());
        setFont(new JLabel().getFont().deriveFont(Font.PLAIN));
        // Otherwise each new text would scroll the page to this message.
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        setVisible(false);
    }

    static Color colour(Remark.Level level) {
        return switch (level) {
            case ERROR -> new Color(0xB00020);
            case WARNING -> new Color(0x8A4B00);
            case NOTE -> new Color(0x505050);
        };
    }

    void say(Remark.Level level, String text) {
        setForeground(colour(level));
        if (!text.equals(getText())) {
            setText(text);
        }
        setVisible(!text.isEmpty());
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(
                1, getWidth() > 0 ? super.getPreferredSize().height : getRowHeight() * Math.max(1, getRows()));
    }

    /** Its height follows from its width, which it learns only once it has been laid out. */
    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean rewrapped = width != getWidth();
        super.setBounds(x, y, width, height);
        if (rewrapped) {
            SwingUtilities.invokeLater(this::revalidate);
        }
    }
}
