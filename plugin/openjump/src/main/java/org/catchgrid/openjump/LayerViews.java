package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.imagery.ReferencedImagesLayer;
import com.vividsolutions.jump.workbench.model.Layer;
import com.vividsolutions.jump.workbench.model.Layerable;
import com.vividsolutions.jump.workbench.ui.TaskFrame;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.catchgrid.host.ProjectLayer;
import org.locationtech.jts.geom.Envelope;
import org.openjump.core.rasterimage.RasterImageLayer;

/** Adapts OpenJUMP's several kinds of layer to {@link ProjectLayer}. */
final class LayerViews {
    private LayerViews() {}

    /** Returns nothing for a layer that CatchGrid cannot use, such as a web map or an empty layer. */
    static Optional<ProjectLayer> of(Layerable layer, TaskFrame window) {
        if (layer instanceof RasterImageLayer) {
            return Optional.of(RasterView.ofGrid((RasterImageLayer) layer));
        }
        if (layer instanceof ReferencedImagesLayer) {
            return Optional.of(RasterView.ofImages((ReferencedImagesLayer) layer));
        }
        if (layer instanceof Layer) {
            return VectorView.of(
                    (Layer) layer,
                    () -> window.isClosed()
                            ? List.of()
                            : window.getSelectionManager().getFeaturesWithSelectedItems((Layer) layer));
        }
        return Optional.empty();
    }

    /** Returns an empty envelope for a layer whose extent is not known. */
    static Envelope extent(Layerable layer) {
        if (layer instanceof RasterImageLayer) {
            return Objects.requireNonNullElseGet(((RasterImageLayer) layer).getWholeImageEnvelope(), Envelope::new);
        }
        return layer instanceof Layer
                ? ((Layer) layer).getFeatureCollectionWrapper().getEnvelope()
                : new Envelope();
    }
}
