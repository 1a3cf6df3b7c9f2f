package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.model.Category;
import com.vividsolutions.jump.workbench.model.LayerManager;
import com.vividsolutions.jump.workbench.model.Layerable;
import com.vividsolutions.jump.workbench.ui.TaskFrame;
import com.vividsolutions.jump.workbench.ui.WorkbenchFrame;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.catchgrid.host.Project;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.SidePanel;
import org.catchgrid.host.StyledLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.openjump.core.rasterimage.RasterImageLayer;

/** The project in one of OpenJUMP's windows. Once that has closed, it has no layers and takes none. */
final class OpenJumpProject implements Project {
    private static final Executor READER = ContextLoader.queue(ContextLoader.OPENJUMP, "CatchGrid layers");

    private final WorkbenchFrame frame;
    private final TaskFrame window;

    OpenJumpProject(WorkbenchFrame frame, TaskFrame window) {
        this.frame = frame;
        this.window = window;
    }

    private List<Layerable> all() {
        return window.isClosed() ? List.of() : window.getLayerManager().getLayerables(Layerable.class);
    }

    @Override
    public List<ProjectLayer> layers() {
        return all().stream()
                .flatMap(layer -> LayerViews.of(layer, window).stream())
                .collect(Collectors.toList());
    }

    @Override
    public Optional<String> crs() {
        return window.isClosed() ? Optional.empty() : ProjectSystem.of(window);
    }

    private Optional<Layerable> find(ProjectLayer wanted) {
        return all().stream()
                .filter(layer -> layer.getName().equals(wanted.name()))
                .filter(layer ->
                        LayerViews.of(layer, window).flatMap(ProjectLayer::file).equals(wanted.file()))
                .findFirst();
    }

    private CompletableFuture<?> load(List<StyledLayer> results, Consumer<List<LoadedLayer>> place) {
        CompletableFuture<Boolean> placed = new CompletableFuture<>();
        READER.execute(() -> {
            try {
                List<LoadedLayer> loaded =
                        results.stream().map(LoadedLayer::read).collect(Collectors.toList());
                SwingUtilities.invokeLater(() -> {
                    try {
                        if (!window.isClosed()) {
                            place.accept(loaded);
                        }
                        placed.complete(true);
                    } catch (RuntimeException e) {
                        placed.completeExceptionally(e);
                    }
                });
            } catch (RuntimeException | Error e) {
                SwingUtilities.invokeLater(() -> placed.completeExceptionally(e));
            }
        });
        return placed;
    }

    /** A layer that is not in the project yet throws from its setters unless events are off. */
    private Layerable make(LoadedLayer loaded, double transparency) {
        LayerManager project = window.getLayerManager();
        boolean firing = project.isFiringEvents();
        project.setFiringEvents(false);
        try {
            Layerable layer = loaded.make(project);
            if (layer instanceof RasterImageLayer) {
                ((RasterImageLayer) layer).setTransparencyLevel(transparency);
            }
            return layer;
        } finally {
            project.setFiringEvents(firing);
        }
    }

    @Override
    public CompletableFuture<?> add(String name, List<StyledLayer> results) {
        return load(results, loaded -> {
            LayerManager project = window.getLayerManager();
            boolean wasEmpty = all().isEmpty();
            String category = name;
            for (int copy = 2; project.getCategory(category) != null; copy++) {
                category = name + " (" + copy + ")";
            }
            project.addCategory(category, 0);
            Envelope extent = new Envelope();
            // Each layer goes above those added before it.
            for (int i = loaded.size() - 1; i >= 0; i--) {
                Layerable layer = make(loaded.get(i), 0);
                project.addLayerable(category, layer);
                if (results.get(i).visible()) {
                    extent.expandToInclude(LayerViews.extent(layer));
                }
            }
            if (wasEmpty || !MapView.extent(window).intersects(extent)) {
                extent.expandBy(0.03 * extent.maxExtent());
                MapView.zoom(window, extent);
            }
        });
    }

    @Override
    public CompletableFuture<?> addAbove(ProjectLayer other, StyledLayer result) {
        return load(
                List.of(result),
                loaded -> find(other).ifPresent(anchor -> {
                    Category category = window.getLayerManager().getCategory(anchor);
                    category.add(category.indexOf(anchor), make(loaded.get(0), 0));
                }));
    }

    /** A raster layer keeps the statistics of its first file, so it cannot just be pointed at another. */
    @Override
    public CompletableFuture<?> replace(ProjectLayer old, StyledLayer result) {
        return load(
                List.of(result),
                loaded -> find(old).ifPresent(anchor -> {
                    Category category = window.getLayerManager().getCategory(anchor);
                    int index = category.indexOf(anchor);
                    double transparency =
                            anchor instanceof RasterImageLayer ? ((RasterImageLayer) anchor).getTransparencyLevel() : 0;
                    window.getLayerManager().dispose(anchor);
                    category.add(index, make(loaded.get(0), transparency));
                }));
    }

    @Override
    public void rename(ProjectLayer layer, String name) {
        find(layer).ifPresent(own -> own.setName(window.getLayerManager().uniqueLayerName(name)));
    }

    @Override
    public boolean shows(ProjectLayer layer) {
        return find(layer).filter(Layerable::isVisible).isPresent();
    }

    @Override
    public void hide(ProjectLayer layer) {
        find(layer).ifPresent(own -> {
            if (own instanceof RasterImageLayer) {
                HiddenRasters.hide((RasterImageLayer) own);
            } else {
                own.setVisible(false);
            }
        });
    }

    @Override
    public Optional<SidePanel> panel() {
        return Dock.of(window).map(Dock::panel);
    }

    @Override
    public void setPanel(@Nullable SidePanel panel) {
        if (!window.isClosed()) {
            ContextLoader.run(ContextLoader.OPENJUMP, () -> Dock.set(window, panel));
        }
    }

    @Override
    public void pickPlaces() {
        frame.getToolBar().getButton(PlaceTool.class).doClick(0);
    }

    @Override
    public void mark(@Nullable Point2D place) {
        Dock.of(window).ifPresent(dock -> dock.mark(place));
    }
}
