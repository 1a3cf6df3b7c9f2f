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

/** Makes a styled, editable layer from a result shapefile. It keeps its data source, so a project can save it. */
final class VectorResult {
    private static final int POLYGON_ALPHA = 200;
    private static final int MARKER_PIXELS = 7;

    private VectorResult() {}

    static Layer read(LayerManager project, StyledLayer result) throws Exception {
        DataSource source = new StandardReaderWriterFileDataSource.Shapefile();
        // As text: a project cannot save a path or a URI.
        source.setProperties(
                Map.of(LayerSource.FILE_KEY, result.file().toAbsolutePath().toString()));
        List<Legend.Entry> entries = result.legend().entries();
        Color plain = entries.size() == 1 ? entries.get(0).colour() : Color.LIGHT_GRAY;
        Layer layer = new Layer(result.name(), plain, features(source), project);
        layer.setDataSourceQuery(new DataSourceQuery(source, null, result.name()));
        SRIDStyle system = new SRIDStyle();
        system.setSRID(result.epsg());
        layer.addStyle(system);
        layer.setSynchronizingLineColor(result.kind() == ProjectLayer.Kind.POLYGONS);
        paint(layer.getBasicStyle(), layer.getVertexStyle(), result.kind(), plain);
        if (entries.size() > 1) {
            theme(layer, result);
        }
        layer.setEditable(true);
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

    private static void theme(Layer layer, StyledLayer result) throws IOException {
        String field = result.legend().field();
        FeatureSchema schema = layer.getFeatureCollectionWrapper().getFeatureSchema();
        if (!schema.hasAttribute(field)) {
            throw new IOException("it has no attribute named " + field);
        }
        List<Map.Entry<Number, Legend.Entry>> classes = new ArrayList<>(LegendClasses.forAttribute(
                        result.legend(), schema.getAttributeType(field).toJavaClass())
                .entrySet());
        Map<Object, BasicStyle> styles = new Range.RangeTreeMap<>();
        Map<Object, String> labels = new Range.RangeTreeMap<>();
        for (int i = 0; i < classes.size(); i++) {
            Object end = i + 1 < classes.size() ? classes.get(i + 1).getKey() : new Range.PositiveInfinity();
            Range range = new Range(classes.get(i).getKey(), true, end, false);
            styles.put(range, style(result.kind(), classes.get(i).getValue().colour()));
            labels.put(range, classes.get(i).getValue().label());
        }
        // The layer list shows the legend of the layer's first theme only.
        ColorThemingStyle theme = ColorThemingStyle.get(layer);
        theme.setAttributeName(field);
        theme.setAttributeValueToBasicStyleMap(styles);
        theme.setAttributeValueToLabelMap(labels);
        theme.setDefaultStyle(style(result.kind(), Color.LIGHT_GRAY));
        theme.setVertexStyleEnabled(result.kind() == ProjectLayer.Kind.POINTS);
        theme.setEnabled(true);
        layer.getBasicStyle().setEnabled(false);
        layer.getVertexStyle().setEnabled(false);
    }

    private static BasicStyle style(ProjectLayer.Kind kind, Color colour) {
        BasicStyle basic = new BasicStyle();
        VertexStyle marker = new SquareVertexStyle();
        paint(basic, marker, kind, colour);
        return new XBasicStyle(basic, marker);
    }

    private static void paint(BasicStyle basic, VertexStyle marker, ProjectLayer.Kind kind, Color colour) {
        basic.setFillColor(colour);
        // A project does not save the colours of markers: they come back filled with the line colour.
        basic.setLineColor(kind == ProjectLayer.Kind.POLYGONS ? colour.darker() : colour);
        basic.setAlpha(kind == ProjectLayer.Kind.POLYGONS ? POLYGON_ALPHA : 255);
        marker.setFillColor(colour);
        marker.setLineColor(colour.darker());
        marker.setAlpha(255);
        marker.setSize(MARKER_PIXELS);
        marker.setEnabled(kind == ProjectLayer.Kind.POINTS);
    }
}
