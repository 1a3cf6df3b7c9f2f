package org.catchgrid.desktop;

import java.awt.Insets;
import javax.swing.JButton;

/** The compact buttons of the results panel. */
final class Buttons {
    /** The room between the panel's parts, in pixels. */
    static final int GAP = 6;

    private Buttons() {}

    static JButton of(String label, String tip, Runnable action) {
        JButton button = new JButton(label);
        button.setName(label);
        button.setToolTipText(tip);
        button.setMargin(new Insets(2, GAP, 2, GAP));
        button.addActionListener(event -> action.run());
        return button;
    }
}
