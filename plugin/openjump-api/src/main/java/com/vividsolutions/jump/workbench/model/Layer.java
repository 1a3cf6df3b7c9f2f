package com.vividsolutions.jump.workbench.model;

import com.vividsolutions.jump.feature.FeatureCollection;
import com.vividsolutions.jump.feature.FeatureCollectionWrapper;
import com.vividsolutions.jump.io.datasource.DataSourceQuery;
import com.vividsolutions.jump.workbench.ui.renderer.style.BasicStyle;
import com.vividsolutions.jump.workbench.ui.renderer.style.LabelStyle;
import com.vividsolutions.jump.workbench.ui.renderer.style.Style;
import com.vividsolutions.jump.workbench.ui.renderer.style.VertexStyle;
import java.awt.Color;

/** A vector layer. */
public class Layer extends AbstractLayerable {
    public Layer() {}

    public Layer(String name, Color fill, FeatureCollection features, LayerManager manager) {}

    public native FeatureCollectionWrapper getFeatureCollectionWrapper();

    public native DataSourceQuery getDataSourceQuery();

    public native Layer setDataSourceQuery(DataSourceQuery query);

    public native boolean isFeatureCollectionModified();

    public native Style getStyle(Class<?> type);

    public native BasicStyle getBasicStyle();

    public native VertexStyle getVertexStyle();

    public native void addStyle(Style style);

    public native void setSynchronizingLineColor(boolean synchronizing);

    public native LabelStyle getLabelStyle();

    public native void setDrawingLast(boolean last);
}
