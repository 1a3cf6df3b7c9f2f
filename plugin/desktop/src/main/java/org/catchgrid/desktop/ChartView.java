package org.catchgrid.desktop;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import javax.swing.ImageIcon;
import javax.swing.JComponent;

/** A chart's picture, scaled to the room that it is given. */
final class ChartView extends JComponent {
    private static final long serialVersionUID = 1L;

    /** With the text and the buttons, this fits a screen of 1366 by 768. */
    private static final Dimension LARGEST = new Dimension(720, 400);

    private final ImageIcon picture;

    ChartView(byte[] png) {
        picture = new ImageIcon(png);
        double scale = scale(LARGEST);
        setName("chart");
        setPreferredSize(new Dimension(LARGEST.width, (int) (scale * picture.getIconHeight())));
    }

    private double scale(Dimension room) {
        return Math.min(room.getWidth() / picture.getIconWidth(), room.getHeight() / picture.getIconHeight());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, getWidth(), getHeight());
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        int width = (int) (scale(getSize()) * picture.getIconWidth());
        int height = (int) (scale(getSize()) * picture.getIconHeight());
        Image image = picture.getImage();
        g.drawImage(image, (getWidth() - width) / 2, (getHeight() - height) / 2, width, height, this);
        g.dispose();
    }
}
