package org.catchgrid.tools.gis.layer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.locationtech.jts.geom.Geometry;

/** Builds a layer in WGS 84 from features that each name their own fields and give them as text, as in KML and GPX. */
final class FeatureCollector {
    /** About what a vertex or a value takes in memory. */
    private static final int ITEM_BYTES = 48;

    private final Map<String, ColumnBuilder> columns = new LinkedHashMap<>();
    private final List<Geometry> geometries = new ArrayList<>();
    private final String source;
    private long bytes;

    FeatureCollector(String source) {
        this.source = source;
    }

    int size() {
        return geometries.size();
    }

    /** Names the feature that is to be added next, for a message. */
    String place() {
        return source + ", feature " + (size() + 1);
    }

    /** Adds a feature, with its values by the names of their fields. */
    void add(Geometry geometry, Map<String, String> values) {
        bytes += ITEM_BYTES * (geometry.getNumPoints() + 2L);
        values.forEach((field, value) -> {
            bytes += value.length() + (value.isEmpty() ? 0 : ITEM_BYTES);
            padded(columns.computeIfAbsent(field, unused -> new ColumnBuilder()))
                    .addText(value);
            Limits.checkTable(size() + 1L, columns.size(), source);
        });
        Limits.ROWS.check(size() + 1L, source);
        Limits.checkMemory(bytes, source);
        geometries.add(geometry);
    }

    VectorLayer build() {
        Table table = Table.ofFeatures(source, size());
        for (Map.Entry<String, ColumnBuilder> column : columns.entrySet()) {
            table = table.plus(column.getKey(), padded(column.getValue()).build());
        }
        return new VectorLayer(table, geometries, Crs.wgs84());
    }

    private ColumnBuilder padded(ColumnBuilder column) {
        while (column.size() < size()) {
            column.addBlank();
        }
        return column;
    }
}
