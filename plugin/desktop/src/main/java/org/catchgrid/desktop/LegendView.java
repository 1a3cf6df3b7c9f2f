package org.catchgrid.desktop;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.image.BufferedImage;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.catchgrid.tools.gis.style.Scale;

/** A scale's classes. A few take one column, which leaves room for long labels, and more take two. */
final class LegendView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int SWATCH = 12;

    /**
     * The least number of rows. It is enough for nearly every scale, so the controls below do not move when the scale
     * changes.
     */
    private static final int ROWS = 5;

    void show(Scale scale) {
        removeAll();
        int rows = Math.max(ROWS, (scale.bands().size() + 1) / 2);
        int columns = scale.bands().size() > rows ? 2 : 1;
        setLayout(new GridLayout(rows, columns));
        for (int cell = 0; cell < columns * rows; cell++) {
            int band = cell % columns * rows + cell / columns;
            add(band < scale.bands().size() ? entry(scale.bands().get(band)) : new JLabel());
        }
        revalidate();
        repaint();
    }

    private static JLabel entry(Scale.Band band) {
        BufferedImage swatch = new BufferedImage(2 * SWATCH, SWATCH, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = swatch.createGraphics();
        g.setColor(band.colour());
        g.fillRect(0, 0, 2 * SWATCH, SWATCH);
        g.setColor(Color.GRAY);
        g.drawRect(0, 0, 2 * SWATCH - 1, SWATCH - 1);
        g.dispose();
        JLabel label = new JLabel(band.label(), new ImageIcon(swatch), JLabel.LEFT);
        label.setFont(label.getFont().deriveFont(Font.PLAIN));
        return label;
    }
}
