package org.catchgrid.desktop;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.catchgrid.host.Host;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.tools.guide.OpenLayer;
import org.catchgrid.tools.guide.OpenLayers;
import org.catchgrid.tools.guide.Remark;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/**
 * The project's layers as they were listed at one time, and the files that stand for them. It is made on the Swing
 * thread and used off it. Only the host's own calls, which may not be made elsewhere, go back to that thread.
 */
final class LayerStore {
    private final Map<OpenLayer, ProjectLayer> layers = new LinkedHashMap<>();
    private final Map<OpenLayer, Value> files = new HashMap<>();
    private final List<LayerFiles> copies = new ArrayList<>();
    private final Map<String, String> layerOfCopy = new ConcurrentHashMap<>();
    private final Supplier<Path> folder;

    /** Takes the folder for copies of layers, which is asked for off the Swing thread. */
    LayerStore(Host host, Supplier<Path> folder) {
        this.folder = folder;
        ProjectLayers project = new ProjectLayers();
        project.update(host.layers());
        for (Control.Shape shape : Control.Shape.values()) {
            List<String> names = new ArrayList<>(project.names(shape));
            Collections.reverse(names);
            for (String name : names) {
                ProjectLayer layer = project.named(name).orElseThrow();
                layers.put(
                        new OpenLayer(name, shape, layer.fields(), layer.file(), name.endsWith(ProjectLayers.SELECTED)),
                        layer);
            }
        }
    }

    OpenLayers openLayers() {
        return new OpenLayers(List.copyOf(layers.keySet()), this::file);
    }

    /** Tells whether the layers are unchanged since an earlier store was made. Call it on the Swing thread. */
    boolean sameAs(LayerStore earlier) {
        return layers.keySet().equals(earlier.layers.keySet())
                && earlier.layerOfCopy.isEmpty()
                && layers.values().stream()
                        .noneMatch(layer -> layer.edited() && layer.file().isPresent());
    }

    private synchronized Value file(OpenLayer layer) {
        return files.computeIfAbsent(layer, any -> {
            LayerFiles own = new LayerFiles(folder.get());
            Value file = own.refer(fromAnyThread(Objects.requireNonNull(layers.get(layer))));
            copies.add(own);
            own.write();
            if (!layer.file().equals(Optional.of(Kind.path(file)))) {
                layerOfCopy.put(String.valueOf(Kind.path(file).getFileName()), layer.name());
            }
            return file;
        });
    }

    /** Deletes the copies. */
    synchronized void discard() {
        copies.forEach(LayerFiles::discard);
        copies.clear();
    }

    /**
     * Replaces the file names of copies in a remark with their layers' names, since the user has never seen the copies.
     */
    Remark inLayerNames(Remark remark) {
        String text = remark.text();
        for (Map.Entry<String, String> copy : layerOfCopy.entrySet()) {
            text = text.replace(copy.getKey(), copy.getValue());
        }
        return new Remark(remark.level(), remark.key(), text, remark.related());
    }

    private static ProjectLayer fromAnyThread(ProjectLayer layer) {
        InvocationHandler onSwingThread = (proxy, method, arguments) -> {
            FutureTask<Object> call = new FutureTask<>(() -> method.invoke(layer, arguments));
            if (SwingUtilities.isEventDispatchThread()) {
                call.run();
            } else {
                SwingUtilities.invokeLater(call);
            }
            try {
                return call.get();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
            }
        };
        return (ProjectLayer) Proxy.newProxyInstance(
                ProjectLayer.class.getClassLoader(), new Class<?>[] {ProjectLayer.class}, onSwingThread);
    }
}
