package org.catchgrid.desktop.form;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;

/** A panel whose children lie one below the other, each as wide as the panel and as tall as it wishes. */
final class VerticalPanel extends JPanel implements Scrollable {
    private static final long serialVersionUID = 1L;
    private static final int LINE = 20;

    private final int gap;

    VerticalPanel(int gap) {
        super(null);
        this.gap = gap;
    }

    /** Returns this panel in a pane that scrolls up and down only. */
    JScrollPane scrolling() {
        JScrollPane pane = new JScrollPane(this);
        pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    private List<Component> shown() {
        return Arrays.stream(getComponents()).filter(Component::isVisible).toList();
    }

    @Override
    public void doLayout() {
        Insets edge = getInsets();
        int top = edge.top;
        for (Component child : shown()) {
            int height = child.getPreferredSize().height;
            child.setBounds(edge.left, top, getWidth() - edge.left - edge.right, height);
            top += height + gap;
        }
    }

    @Override
    public Dimension getPreferredSize() {
        Insets edge = getInsets();
        List<Dimension> sizes =
                shown().stream().map(Component::getPreferredSize).toList();
        return new Dimension(
                edge.left
                        + edge.right
                        + sizes.stream().mapToInt(size -> size.width).max().orElse(0),
                edge.top
                        + edge.bottom
                        + Math.max(
                                0,
                                sizes.stream()
                                                .mapToInt(size -> size.height + gap)
                                                .sum()
                                        - gap));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return LINE;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return Math.max(LINE, visible.height - LINE);
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
