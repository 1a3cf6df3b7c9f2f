package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.Logger;
import com.vividsolutions.jump.workbench.model.LayerManager;
import com.vividsolutions.jump.workbench.model.Layerable;
import com.vividsolutions.jump.workbench.ui.LayerViewPanel;
import com.vividsolutions.jump.workbench.ui.WorkbenchFrame;
import java.awt.geom.NoninvertibleTransformException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.jspecify.annotations.Nullable;

/** Puts result layers into a new category on top of the active project, opening a project if there is none. */
final class ResultCategory {
    private ResultCategory() {}

    /** Adds every layer or, if a file cannot be read, none, and then throws {@link UncheckedIOException}. */
    static void add(WorkbenchFrame frame, String name, List<StyledLayer> results) {
        LayerManager active = frame.getContext().getLayerManager();
        LayerManager project = active == null ? frame.addTaskFrame().getLayerManager() : active;
        boolean wasEmpty = project.getLayerables(Layerable.class).isEmpty();
        List<Layerable> layers = read(project, results);
        String category = name;
        for (int copy = 2; project.getCategory(category) != null; copy++) {
            category = name + " (" + copy + ")";
        }
        project.addCategory(category, 0);
        // Each layer goes above those added before it.
        Collections.reverse(layers);
        for (Layerable layer : layers) {
            project.addLayerable(category, layer);
        }
        if (wasEmpty) {
            showAll(frame.getContext().getLayerViewPanel());
        }
    }

    private static List<Layerable> read(LayerManager project, List<StyledLayer> results) {
        // A layer that is not in the project yet throws from its setters unless events are off.
        boolean firing = project.isFiringEvents();
        project.setFiringEvents(false);
        try {
            List<Layerable> layers = new ArrayList<>();
            for (StyledLayer result : results) {
                layers.add(read(project, result));
            }
            return layers;
        } finally {
            project.setFiringEvents(firing);
        }
    }

    private static Layerable read(LayerManager project, StyledLayer result) {
        try {
            if (!Files.isRegularFile(result.file())) {
                throw new IOException("there is no such file");
            }
            return result.kind() == ProjectLayer.Kind.RASTER
                    ? RasterResult.read(project, result)
                    : VectorResult.read(project, result);
        } catch (Exception e) {
            throw new UncheckedIOException(
                    "OpenJUMP cannot read " + result.file() + ": " + e.getMessage(), new IOException(e));
        }
    }

    private static void showAll(@Nullable LayerViewPanel map) {
        try {
            if (map != null) {
                map.getViewport().zoomToFullExtent();
            }
        } catch (NoninvertibleTransformException e) {
            Logger.error("CatchGrid could not zoom to its results", e);
        }
    }
}
