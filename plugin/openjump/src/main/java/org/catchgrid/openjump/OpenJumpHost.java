package org.catchgrid.openjump;

import com.vividsolutions.jump.feature.Feature;
import com.vividsolutions.jump.workbench.imagery.ReferencedImagesLayer;
import com.vividsolutions.jump.workbench.model.Layer;
import com.vividsolutions.jump.workbench.model.LayerManager;
import com.vividsolutions.jump.workbench.model.Layerable;
import com.vividsolutions.jump.workbench.ui.TaskFrame;
import com.vividsolutions.jump.workbench.ui.WorkbenchFrame;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.catchgrid.host.Host;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.host.TaskProgress;
import org.openjump.core.rasterimage.RasterImageLayer;

/** OpenJUMP as CatchGrid's host. Each call works on the project that is active at the time. */
final class OpenJumpHost implements Host {
    // Restored whenever CatchGrid calls back: OpenJUMP's image readers and drawing threads must not get ours.
    private static final ClassLoader OPENJUMP_LOADER = OpenJumpHost.class.getClassLoader();

    private final WorkbenchFrame frame;
    private final ClassLoader taskLoader;

    OpenJumpHost(WorkbenchFrame frame, ClassLoader taskLoader) {
        this.frame = frame;
        this.taskLoader = taskLoader;
    }

    @Override
    public Window window() {
        return frame;
    }

    @Override
    public List<ProjectLayer> layers() {
        LayerManager project = frame.getContext().getLayerManager();
        List<ProjectLayer> layers = new ArrayList<>();
        if (project == null) {
            return layers;
        }
        for (Layerable layer : project.getLayerables(Layerable.class)) {
            if (layer instanceof RasterImageLayer) {
                layers.add(RasterView.ofGrid((RasterImageLayer) layer));
            } else if (layer instanceof ReferencedImagesLayer) {
                layers.add(RasterView.ofImages((ReferencedImagesLayer) layer));
            } else if (layer instanceof Layer) {
                VectorView.of((Layer) layer, () -> selected((Layer) layer)).ifPresent(layers::add);
            }
        }
        return layers;
    }

    private Collection<Feature> selected(Layer layer) {
        TaskFrame window = frame.getActiveTaskFrame();
        return window == null ? List.of() : window.getSelectionManager().getFeaturesWithSelectedItems(layer);
    }

    @Override
    public void add(String category, List<StyledLayer> layers) {
        ContextLoader.run(OPENJUMP_LOADER, () -> ResultCategory.add(frame, category, layers));
    }

    @Override
    public void run(String title, Consumer<TaskProgress> task) {
        Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        Window owner = active != null && active.isShowing() ? active : frame;
        ContextLoader.run(
                OPENJUMP_LOADER,
                () -> new ProgressDialog(owner, title)
                        .run(progress -> ContextLoader.run(taskLoader, () -> task.accept(progress))));
    }
}
