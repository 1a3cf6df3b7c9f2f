package org.catchgrid.desktop.form;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.guide.Preview;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws a preview's map. That can take a while for a large fishery, so do it off the Swing thread. */
public final class PreviewMap {
    /** Twice the size at which it is shown, for dense screens. */
    private static final int DOTS = 560;

    private static final Color SEA = new Color(0xF4F9FD);
    private static final Color LAND = new Color(0xD9D2BF);
    private static final Color CELL = new Color(0xCFE3F3);
    private static final Color EDGE = new Color(0x6F9CC0);
    private static final Color SET = new Color(0x9912263A, true);

    private PreviewMap() {}

    /**
     * Draws the land, the cells and the sets.
     *
     * @throws CancellationException if the progress asks to stop
     */
    public static BufferedImage of(Preview.Sketch sketch, Progress progress) {
        BufferedImage image = new BufferedImage(DOTS, DOTS, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(SEA);
        pen.fillRect(0, 0, DOTS, DOTS);
        Envelope box = sketch.box();
        double scale = DOTS / box.getWidth();
        ShapeWriter shapes = new ShapeWriter(
                (from, to) -> to.setLocation((from.x - box.getMinX()) * scale, (box.getMaxY() - from.y) * scale));
        pen.setColor(LAND);
        sketch.land().forEach(land -> pen.fill(shapes.toShape(land)));
        for (Geometry cell : sketch.cells()) {
            progress.check();
            Shape shape = shapes.toShape(cell);
            pen.setColor(CELL);
            pen.fill(shape);
            pen.setColor(EDGE);
            pen.draw(shape);
        }
        pen.setColor(SET);
        int size = sketch.x().length > 3000 ? 2 : 4;
        BitSet drawn = new BitSet();
        for (int i = 0; i < sketch.x().length; i++) {
            int x = (int) ((sketch.x()[i] - box.getMinX()) * scale);
            int y = (int) ((box.getMaxY() - sketch.y()[i]) * scale);
            if (x >= 0 && y >= 0 && x < DOTS && y < DOTS && !drawn.get(y * DOTS + x)) {
                drawn.set(y * DOTS + x);
                pen.fillRect(x - size / 2, y - size / 2, size, size);
            }
        }
        pen.dispose();
        return image;
    }
}
