package org.catchgrid.openjump;

import com.vividsolutions.jump.feature.FeatureCollection;
import com.vividsolutions.jump.feature.FeatureSchema;
import com.vividsolutions.jump.workbench.imagery.ReferencedImagesLayer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.catchgrid.host.FeatureCopy;
import org.catchgrid.host.ProjectLayer;
import org.openjump.core.ccordsys.utils.SRSInfo;
import org.openjump.core.rasterimage.RasterImageLayer;

/** A raster layer of the project, of either of OpenJUMP's two kinds. CatchGrid reads the cells from the file. */
final class RasterView implements ProjectLayer {
    static final String IMAGE_URI = "IMG_URI";

    private final String name;
    private final Optional<Path> file;
    private final int srid;

    private RasterView(String name, Optional<Path> file, int srid) {
        this.name = name;
        this.file = file;
        this.srid = srid;
    }

    static RasterView ofGrid(RasterImageLayer layer) {
        SRSInfo system = layer.getSrsInfo();
        int srid = LayerOrigin.srid(system == null ? null : system.getCode());
        return new RasterView(layer.getName(), LayerOrigin.path(layer.getImageFileName()), srid);
    }

    /** A mosaic of several images has no file, since any one of them would be mistaken for the whole mosaic. */
    static RasterView ofImages(ReferencedImagesLayer layer) {
        FeatureCollection images = layer.getFeatureCollectionWrapper();
        FeatureSchema schema = images.getFeatureSchema();
        Optional<Path> file = Optional.empty();
        if (images.getFeatures().size() == 1 && schema.hasAttribute(IMAGE_URI)) {
            file = LayerOrigin.uri(images.getFeatures().get(0).getAttribute(schema.getAttributeIndex(IMAGE_URI)));
        }
        return new RasterView(layer.getName(), file, VectorView.srid(layer));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Kind kind() {
        return Kind.RASTER;
    }

    @Override
    public List<String> fields() {
        return List.of();
    }

    @Override
    public Optional<Path> file() {
        return file;
    }

    @Override
    public boolean edited() {
        return false;
    }

    @Override
    public Optional<String> crs() {
        return LayerOrigin.crs(srid, file);
    }

    @Override
    public List<FeatureCopy> features() {
        return List.of();
    }
}
