package org.catchgrid.desktop;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.catchgrid.tools.analysis.HabitatSource;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.input.InputException;

/** Rows of a name, a raster and the records' own column for it. A row with no raster is left out. */
final class HabitatEditor implements Editor {
    private final ProjectLayers project;
    private final LayerEditor records;
    private final List<Row> rows = new ArrayList<>();
    private final JPanel table = new JPanel(new GridLayout(0, 3, Widgets.GAP, 2));
    private final JPanel panel = Widgets.withButton(table, "+", "Add another habitat raster", () -> add("", Map.of()));

    /** A row, with the entries that it was loaded from, so that keys which have no widget are kept. */
    private record Row(JTextField name, LayerEditor raster, FieldEditor column, Map<String, Value> loaded) {}

    HabitatEditor(ProjectLayers project, LayerEditor records) {
        this.project = project;
        this.records = records;
    }

    private void add(String name, Map<String, Value> entries) {
        Row row = new Row(
                new JTextField(name),
                new LayerEditor(project, Control.Shape.RASTER, List.of(), ""),
                new FieldEditor(records),
                entries);
        row.raster().show(Optional.ofNullable(entries.get("raster")));
        row.column().show(Optional.ofNullable(entries.get("column")));
        row.raster().component().setName("habitat.raster." + rows.size());
        row.column().component().setName("habitat.column." + rows.size());
        rows.add(row);
        Stream.of(row.name(), row.raster().component(), row.column().component())
                .forEach(table::add);
        refresh();
        panel.revalidate();
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        Map<String, Value> habitat = new LinkedHashMap<>();
        for (Row row : rows) {
            Optional<Value> raster = row.raster().value(files);
            Optional<Value> column = row.column().value(files);
            String name = row.name().getText().strip();
            if (raster.isEmpty() && column.isEmpty()) {
                continue;
            }
            if (raster.isEmpty() || name.isEmpty() || habitat.containsKey(name)) {
                throw new InputException("Each row needs a raster, and a name of its own to use in the formula.");
            }
            Map<String, Value> entries = new LinkedHashMap<>(row.loaded());
            entries.put("raster", raster.get());
            column.ifPresentOrElse(value -> entries.put("column", value), () -> entries.remove("column"));
            habitat.put(name, new Value.Group(entries));
        }
        return habitat.isEmpty() ? Optional.empty() : Optional.of(new Value.Group(habitat));
    }

    @Override
    public void show(Optional<Value> value) {
        rows.clear();
        table.removeAll();
        Stream.of("Name", "Raster", "Records' own column").map(JLabel::new).forEach(table::add);
        value.map(Value::entries)
                .orElse(Map.of())
                .forEach((name, entry) ->
                        add(name, entry instanceof Value.Group ? entry.entries() : Map.of("raster", entry)));
        if (rows.isEmpty()) {
            add(HabitatSource.DEPTH, Map.of());
        }
    }

    @Override
    public void refresh() {
        for (Row row : rows) {
            row.raster().refresh();
            row.column().refresh();
        }
    }
}
