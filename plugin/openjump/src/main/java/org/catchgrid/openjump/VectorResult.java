package org.catchgrid.openjump;

import com.vividsolutions.jump.feature.FeatureCollection;
import com.vividsolutions.jump.feature.FeatureSchema;
import com.vividsolutions.jump.io.datasource.Connection;
import com.vividsolutions.jump.io.datasource.DataSource;
import com.vividsolutions.jump.io.datasource.DataSourceQuery;
import com.vividsolutions.jump.io.datasource.StandardReaderWriterFileDataSource;
import com.vividsolutions.jump.task.DummyTaskMonitor;
import com.vividsolutions.jump.util.Range;
import com.vividsolutions.jump.workbench.model.Layer;
import com.vividsolutions.jump.workbench.model.LayerManager;
import com.vividsolutions.jump.workbench.ui.renderer.style.BasicStyle;
import com.vividsolutions.jump.workbench.ui.renderer.style.ColorThemingStyle;
import com.vividsolutions.jump.workbench.ui.renderer.style.LabelStyle;
import com.vividsolutions.jump.workbench.ui.renderer.style.SquareVertexStyle;
import com.vividsolutions.jump.workbench.ui.renderer.style.VertexStyle;
import com.vividsolutions.jump.workbench.ui.renderer.style.XBasicStyle;
import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catchgrid.host.Legend;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.openjump.core.ccordsys.srid.SRIDStyle;

/** Makes a styled layer from a result shapefile. It keeps its data source, so a project can save it. */
final class VectorResult {
    static final String ABOVE = "ABOVE_LINE";

    private static final int POLYGON_ALPHA = 200;
    private static final int MARKER_PIXELS = 7;

    /** More points than this would hide each other, and get small markers. */
    private static final int CROWD = 2000;

    private static final int CROWDED_MARKER_PIXELS = 3;

    private VectorResult() {}

    static LoadedLayer read(StyledLayer result) throws Exception {
        DataSource source = new StandardReaderWriterFileDataSource.Shapefile();
        // As text: a project cannot save a path or a URI.
        source.setProperties(
                Map.of(LayerOrigin.FILE_KEY, result.file().toAbsolutePath().toString()));
        FeatureCollection features = features(source);
        String field = result.legend().field();
        if (!field.isEmpty() && !features.getFeatureSchema().hasAttribute(field)) {
            throw new IOException("it has no attribute named " + field);
        }
        return project -> layer(project, result, source, features);
    }

    private static Layer layer(
            LayerManager project, StyledLayer result, DataSource source, FeatureCollection features) {
        int pixels = features.getFeatures().size() > CROWD ? CROWDED_MARKER_PIXELS : MARKER_PIXELS;
        List<Legend.Entry> entries = result.legend().entries();
        Color plain = entries.size() == 1 ? entries.get(0).colour() : Color.LIGHT_GRAY;
        Layer layer = new Layer(result.name(), plain, features, project);
        layer.setDataSourceQuery(new DataSourceQuery(source, null, result.name()));
        SRIDStyle system = new SRIDStyle();
        system.setSRID(result.epsg());
        layer.addStyle(system);
        layer.setSynchronizingLineColor(result.kind() == ProjectLayer.Kind.POLYGONS);
        paint(layer.getBasicStyle(), layer.getVertexStyle(), result.kind(), plain, pixels);
        if (entries.size() > 1) {
            theme(layer, result, pixels);
        }
        if (result.finish() == StyledLayer.Finish.LABELLED) {
            label(layer, result);
        }
        layer.setEditable(result.finish() == StyledLayer.Finish.EDITABLE);
        layer.setVisible(result.visible());
        return layer;
    }

    private static FeatureCollection features(DataSource source) throws Exception {
        Connection connection = source.getConnection();
        try {
            return connection.executeQuery(null, new DummyTaskMonitor());
        } finally {
            connection.close();
        }
    }

    private static void label(Layer layer, StyledLayer result) {
        LabelStyle labels = layer.getLabelStyle();
        labels.setAttribute(result.legend().field());
        labels.setOutlineShowing(true);
        labels.setOutlineColor(Color.WHITE);
        labels.setEnabled(true);
        if (result.kind() == ProjectLayer.Kind.POLYGONS) {
            layer.getBasicStyle().setRenderingFill(false);
            // Outlines hide nothing, so they may stay over the results that come later.
            layer.setDrawingLast(true);
        } else {
            labels.setVerticalAlignment(ABOVE);
        }
    }

    private static void theme(Layer layer, StyledLayer result, int pixels) {
        String field = result.legend().field();
        FeatureSchema schema = layer.getFeatureCollectionWrapper().getFeatureSchema();
        List<Map.Entry<Number, Legend.Entry>> classes = new ArrayList<>(LegendClasses.forAttribute(
                        result.legend(), schema.getAttributeType(field).toJavaClass())
                .entrySet());
        Map<Object, BasicStyle> styles = new Range.RangeTreeMap<>();
        Map<Object, String> labels = new Range.RangeTreeMap<>();
        for (int i = 0; i < classes.size(); i++) {
            Object end = i + 1 < classes.size() ? classes.get(i + 1).getKey() : new Range.PositiveInfinity();
            Range range = new Range(classes.get(i).getKey(), true, end, false);
            styles.put(range, style(result.kind(), classes.get(i).getValue().colour(), pixels));
            labels.put(range, classes.get(i).getValue().label());
        }
        // The layer list shows the legend of the layer's first theme only.
        ColorThemingStyle theme = ColorThemingStyle.get(layer);
        theme.setAttributeName(field);
        theme.setAttributeValueToBasicStyleMap(styles);
        theme.setAttributeValueToLabelMap(labels);
        theme.setDefaultStyle(style(result.kind(), Color.LIGHT_GRAY, pixels));
        theme.setVertexStyleEnabled(result.kind() == ProjectLayer.Kind.POINTS);
        theme.setEnabled(true);
        layer.getBasicStyle().setEnabled(false);
        layer.getVertexStyle().setEnabled(false);
    }

    private static BasicStyle style(ProjectLayer.Kind kind, Color colour, int pixels) {
        BasicStyle basic = new BasicStyle();
        VertexStyle marker = new SquareVertexStyle();
        paint(basic, marker, kind, colour, pixels);
        return new XBasicStyle(basic, marker);
    }

    private static void paint(BasicStyle basic, VertexStyle marker, ProjectLayer.Kind kind, Color colour, int pixels) {
        basic.setFillColor(colour);
        // A project does not save the colours of markers: they come back filled with the line colour.
        basic.setLineColor(kind == ProjectLayer.Kind.POLYGONS ? colour.darker() : colour);
        basic.setAlpha(kind == ProjectLayer.Kind.POLYGONS ? POLYGON_ALPHA : 255);
        marker.setFillColor(colour);
        marker.setLineColor(colour.darker());
        marker.setAlpha(255);
        marker.setSize(pixels);
        marker.setEnabled(kind == ProjectLayer.Kind.POINTS);
    }
}
