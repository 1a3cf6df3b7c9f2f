package org.catchgrid.openjump;

import com.vividsolutions.jump.feature.Feature;
import com.vividsolutions.jump.feature.FeatureSchema;
import com.vividsolutions.jump.io.datasource.DataSource;
import com.vividsolutions.jump.io.datasource.DataSourceQuery;
import com.vividsolutions.jump.workbench.model.Layer;
import com.vividsolutions.jump.workbench.ui.renderer.style.Style;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.catchgrid.host.FeatureCopy;
import org.catchgrid.host.ProjectLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;
import org.openjump.core.ccordsys.srid.SRIDStyle;

/** A vector layer of the project, read as it is at the time of each call. */
final class VectorView implements ProjectLayer {
    private final Layer layer;
    private final Kind kind;

    /** The features that are selected at the time. */
    private final Supplier<Collection<Feature>> selected;

    private final boolean onlySelected;

    private VectorView(Layer layer, Kind kind, Supplier<Collection<Feature>> selected, boolean onlySelected) {
        this.selected = selected;
        this.onlySelected = onlySelected;
        this.layer = layer;
        this.kind = kind;
    }

    /** Returns nothing for a layer without any geometry, because it has no kind. */
    static Optional<ProjectLayer> of(Layer layer, Supplier<Collection<Feature>> selected) {
        return layer.getFeatureCollectionWrapper().getFeatures().stream()
                .map(Feature::getGeometry)
                .filter(geometry -> geometry != null && !geometry.isEmpty())
                .findFirst()
                .map(geometry -> new VectorView(layer, kindOf(geometry), selected, false));
    }

    private static Kind kindOf(Geometry geometry) {
        switch (geometry.getDimension()) {
            case 0:
                return Kind.POINTS;
            case 1:
                return Kind.LINES;
            default:
                return Kind.POLYGONS;
        }
    }

    @Override
    public String name() {
        return onlySelected ? layer.getName() + " (selected features)" : layer.getName();
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public List<String> fields() {
        List<String> names = new ArrayList<>();
        for (int column : columns()) {
            names.add(schema().getAttributeName(column));
        }
        return names;
    }

    @Override
    public Optional<Path> file() {
        return onlySelected ? Optional.empty() : source();
    }

    private Optional<Path> source() {
        DataSourceQuery query = layer.getDataSourceQuery();
        return Optional.ofNullable(query)
                .map(DataSourceQuery::getDataSource)
                .map(DataSource::getProperties)
                .flatMap(LayerOrigin::file);
    }

    @Override
    public boolean edited() {
        return onlySelected || layer.isFeatureCollectionModified();
    }

    @Override
    public Optional<String> crs() {
        return LayerOrigin.crs(srid(layer), source());
    }

    static int srid(Layer layer) {
        Style style = layer.getStyle(SRIDStyle.class);
        return style == null ? 0 : ((SRIDStyle) style).getSRID();
    }

    @Override
    public List<FeatureCopy> features() {
        List<Integer> columns = columns();
        WKBWriter wkb = new WKBWriter();
        AttributeValues converter = new AttributeValues();
        Geometry nowhere = new GeometryFactory().createGeometryCollection();
        List<FeatureCopy> copies = new ArrayList<>();
        for (Feature feature : members()) {
            List<@Nullable Object> values = new ArrayList<>(columns.size());
            for (int column : columns) {
                values.add(converter.convert(feature.getAttribute(column)));
            }
            copies.add(new FeatureCopy(wkb.write(Objects.requireNonNullElse(feature.getGeometry(), nowhere)), values));
        }
        return copies;
    }

    @Override
    public Optional<ProjectLayer> selection() {
        return onlySelected || selected.get().isEmpty()
                ? Optional.empty()
                : Optional.of(new VectorView(layer, kind, selected, true));
    }

    /** A selection is put in the layer's order, so that results do not depend on the order of the user's clicks. */
    private List<Feature> members() {
        List<Feature> all = layer.getFeatureCollectionWrapper().getFeatures();
        return onlySelected
                ? all.stream().filter(new HashSet<>(selected.get())::contains).collect(Collectors.toList())
                : all;
    }

    private FeatureSchema schema() {
        return layer.getFeatureCollectionWrapper().getFeatureSchema();
    }

    private List<Integer> columns() {
        FeatureSchema schema = schema();
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < schema.getAttributeCount(); column++) {
            if (column != schema.getGeometryIndex()) {
                columns.add(column);
            }
        }
        return columns;
    }
}
