package org.catchgrid.desktop.form;

import java.util.Optional;
import javax.swing.JComponent;
import org.catchgrid.tools.guide.ChoiceLists;
import org.catchgrid.tools.study.declare.Value;

/** The widgets for one setting. Each is given an action to run when its contents change. Used on the Swing thread. */
interface Editor {
    JComponent component();

    /** Returns the widget that takes the focus, and to which the label refers. */
    default JComponent input() {
        return component();
    }

    /**
     * Returns what the user has entered; empty if they left it out.
     *
     * @throws InputException if it cannot be read
     */
    Optional<Value> value();

    /** Shows a value. */
    void show(Optional<Value> value);

    /** Receives the layers, columns and fits that there are to choose from. */
    default void offer(ChoiceLists lists) {}
}
