package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.Logger;
import com.vividsolutions.jump.workbench.ui.LayerViewPanel;
import com.vividsolutions.jump.workbench.ui.cursortool.CursorTool;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The tool on OpenJUMP's tool bar that passes on where the map was clicked. */
final class PlaceTool extends MouseAdapter implements CursorTool {
    private static final int ICON_PIXELS = 20;
    private static final double RADIUS = 6;

    private final Consumer<Point2D> picked;
    private @Nullable LayerViewPanel map;

    PlaceTool(Consumer<Point2D> picked) {
        this.picked = picked;
    }

    /** Draws a ring that shows on any colour. */
    static void drawMark(Graphics graphics, Point2D centre) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        Ellipse2D ring = new Ellipse2D.Double(centre.getX() - RADIUS, centre.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS);
        g.setColor(Color.WHITE);
        g.setStroke(new BasicStroke(5));
        g.draw(ring);
        g.setColor(new Color(0xd01010));
        g.setStroke(new BasicStroke(2.5f));
        g.draw(ring);
        g.dispose();
    }

    /** Acts on the release, since Swing sends no click event if the mouse moves by a pixel while it is pressed. */
    @Override
    public void mouseReleased(MouseEvent event) {
        try {
            if (map != null && SwingUtilities.isLeftMouseButton(event)) {
                Coordinate place = map.getViewport().toModelCoordinate(event.getPoint());
                picked.accept(new Point2D.Double(place.x, place.y));
            }
        } catch (NoninvertibleTransformException e) {
            Logger.error("CatchGrid could not place a click", e);
        }
    }

    @Override
    public String getName() {
        return "CatchGrid: chart the CPUE of a place";
    }

    @Override
    public Icon getIcon() {
        BufferedImage icon = new BufferedImage(ICON_PIXELS, ICON_PIXELS, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = icon.createGraphics();
        drawMark(g, new Point2D.Double(ICON_PIXELS / 2.0, ICON_PIXELS / 2.0));
        g.dispose();
        return new ImageIcon(icon);
    }

    @Override
    public Cursor getCursor() {
        return Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR);
    }

    @Override
    public void activate(LayerViewPanel active) {
        map = active;
    }

    @Override
    public void deactivate() {}

    @Override
    public boolean isRightMouseButtonUsed() {
        return false;
    }

    @Override
    public boolean isGestureInProgress() {
        return false;
    }

    @Override
    public void cancelGesture() {}
}
