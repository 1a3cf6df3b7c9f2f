package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import org.catchgrid.tools.declare.Value;

/** The widgets for one setting. Used on the Swing thread. */
interface Editor {
    JComponent component();

    /**
     * Returns what the user has entered; empty if they left it out.
     *
     * @throws InputException if it cannot be read
     */
    Optional<Value> value(LayerFiles files);

    /** Shows a value, as from a loaded analysis. */
    void show(Optional<Value> value);

    /** Takes in the project's current layers and fields. */
    default void refresh() {}

    /** Hears of the latest fit, which stands in until the user chooses something else. */
    default void offerFit(Path folder) {}
}
