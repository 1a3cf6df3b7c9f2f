package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.Logger;
import com.vividsolutions.jump.workbench.model.CategoryEvent;
import com.vividsolutions.jump.workbench.model.FeatureEvent;
import com.vividsolutions.jump.workbench.model.LayerEvent;
import com.vividsolutions.jump.workbench.model.LayerListener;
import com.vividsolutions.jump.workbench.ui.LayerViewPanel;
import com.vividsolutions.jump.workbench.ui.LayerViewPanelListener;
import com.vividsolutions.jump.workbench.ui.TaskFrame;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.catchgrid.host.SidePanel;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Holds a panel on the right of a project's window, tells it of changes, and draws its mark on the map. */
final class Dock implements LayerListener, LayerViewPanelListener {
    private final TaskFrame window;
    private final SidePanel panel;
    private @Nullable Point2D place;
    private boolean changed;

    private Dock(TaskFrame window, SidePanel panel) {
        this.window = window;
        this.panel = panel;
    }

    static Optional<Dock> of(TaskFrame window) {
        return Optional.ofNullable((Dock) window.getClientProperty(Dock.class)).filter(dock -> !window.isClosed());
    }

    /** Changes a window's panel, and keeps the same part of the map in view. */
    static void set(TaskFrame window, @Nullable SidePanel panel) {
        LayerViewPanel map = window.getLayerViewPanel();
        Envelope seen = MapView.extent(window).intersection(map.getViewport().fullExtent());
        of(window).ifPresent(old -> {
            window.getContentPane().remove(old.panel.component());
            window.getLayerManager().removeLayerListener(old);
            map.removeListener(old);
        });
        Dock dock = panel == null ? null : new Dock(window, panel);
        window.putClientProperty(Dock.class, dock);
        if (dock != null) {
            window.getContentPane().add(dock.panel.component(), BorderLayout.EAST);
            window.getLayerManager().addLayerListener(dock);
            map.addListener(dock);
        }
        window.getContentPane().invalidate();
        MapView.zoom(window, seen);
        window.repaint();
    }

    SidePanel panel() {
        return panel;
    }

    void mark(@Nullable Point2D marked) {
        place = marked;
        // The map's own repaint would draw every layer again.
        window.getLayerViewPanel().superRepaint();
    }

    @Override
    public void painted(Graphics graphics) {
        try {
            if (place != null) {
                PlaceTool.drawMark(
                        graphics, window.getLayerViewPanel().getViewport().toViewPoint(place));
            }
        } catch (NoninvertibleTransformException e) {
            Logger.error("CatchGrid could not mark " + place, e);
        }
    }

    /** Moving a layer is a removal and an addition, so the panel is told once, afterwards. */
    @Override
    public void layerChanged(LayerEvent event) {
        if (!changed) {
            changed = true;
            SwingUtilities.invokeLater(() -> {
                changed = false;
                panel.layersChanged();
            });
        }
    }

    @Override
    public void featuresChanged(FeatureEvent event) {}

    @Override
    public void categoryChanged(CategoryEvent event) {}

    @Override
    public void selectionChanged() {}

    @Override
    public void cursorPositionChanged(String x, String y) {}
}
