package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.model.Layerable;
import com.vividsolutions.jump.workbench.ui.TaskFrame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.catchgrid.host.ProjectLayer;
import org.locationtech.jts.geom.Envelope;

/** Works out which coordinates a project is drawn in. OpenJUMP does not reproject, and seldom records them. */
final class ProjectSystem {
    /** What File > Project Properties sets. */
    static final String DECLARED = "Project SRS ID";

    private ProjectSystem() {}

    /** Returns the project's own system if it has one, or else that of the layers in view. */
    static Optional<String> of(TaskFrame window) {
        Object declared = window.getTask().getProperty(new QName(DECLARED));
        Envelope view = window.getLayerViewPanel().getViewport().getEnvelopeInModelCoordinates();
        List<ProjectLayer> inView = new ArrayList<>();
        for (Layerable layer : window.getLayerManager().getLayerables(Layerable.class)) {
            if (LayerViews.extent(layer).intersects(view)) {
                LayerViews.of(layer, window).ifPresent(inView::add);
            }
        }
        return LayerOrigin.crs(LayerOrigin.srid(declared), Optional.empty()).or(() -> commonest(inView));
    }

    /**
     * Layers in other systems can overlap by chance, as neighbouring UTM zones do. Points settle a tie, since they are
     * most likely the records.
     */
    static Optional<String> commonest(List<ProjectLayer> layers) {
        List<String> systems = new ArrayList<>();
        layers.stream()
                .sorted(Comparator.comparing(ProjectLayer::kind))
                .forEach(layer -> layer.crs().ifPresent(systems::add));
        return systems.stream().min(Comparator.comparingInt(system -> -Collections.frequency(systems, system)));
    }
}
