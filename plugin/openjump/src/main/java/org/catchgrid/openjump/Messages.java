package org.catchgrid.openjump;

import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** The extension's own messages, for when the carried part of CatchGrid cannot give them. */
final class Messages {
    private Messages() {}

    /** Returns text that stays on the screen however long it is, and can be copied. */
    static JComponent wrapped(String message) {
        JTextArea text = new JTextArea(message, 7, 50);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        return new JScrollPane(text);
    }
}
