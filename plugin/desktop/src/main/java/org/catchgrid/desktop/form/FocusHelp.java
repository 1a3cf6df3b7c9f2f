package org.catchgrid.desktop.form;

import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JViewport;

/**
 * Shows the help of the field that has the focus, and scrolls to that field. A tool tip would not reach someone who
 * uses the keyboard.
 */
final class FocusHelp implements PropertyChangeListener {
    /** The client property that gives the help for a component that is in no {@link Row}. */
    static final String HELP = "CatchGrid help";

    private static final String FOCUS = "permanentFocusOwner";

    private final Container within;
    private final Consumer<String> show;

    private FocusHelp(Container within, Consumer<String> show) {
        this.within = within;
        this.show = show;
    }

    /** Listens for as long as a panel is on the screen. */
    static void follow(JComponent panel, Consumer<String> show) {
        FocusHelp listener = new FocusHelp(panel, show);
        panel.addHierarchyListener(event -> {
            KeyboardFocusManager manager = KeyboardFocusManager.getCurrentKeyboardFocusManager();
            manager.removePropertyChangeListener(FOCUS, listener);
            if (panel.isDisplayable()) {
                manager.addPropertyChangeListener(FOCUS, listener);
            }
        });
    }

    @Override
    public void propertyChange(PropertyChangeEvent event) {
        if (event.getNewValue() instanceof JComponent focused && within.isAncestorOf(focused)) {
            if (focused.getParent() instanceof JComponent parent && !(parent instanceof JViewport)) {
                parent.scrollRectToVisible(focused.getBounds());
            }
            for (Component part = focused; part instanceof JComponent own; part = part.getParent()) {
                Object help = own instanceof Row row ? row.key().help() : own.getClientProperty(HELP);
                if (help != null) {
                    show.accept(help.toString());
                    return;
                }
            }
        }
    }
}
