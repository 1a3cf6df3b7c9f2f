package org.catchgrid.desktop;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.input.InputException;

/** Named rows that each begin with a layer. A row in which nothing but the name is filled in is left out. */
final class RowsEditor implements Editor {
    private final Control.Rows control;
    private final BiFunction<Control, Optional<LayerEditor>, Editor> maker;
    private final List<Row> rows = new ArrayList<>();
    private final JPanel table = new JPanel(new GridBagLayout());
    private final JPanel panel = Widgets.withButton(table, "+", "Add a row", () -> add("", Map.of()));

    /** A row, with the entries that it was loaded from, so that keys which have no widget are kept. */
    private record Row(JTextField name, List<Editor> slots, Map<String, Value> loaded) {}

    /** Takes a function that makes a slot's editor, given the editor of its row's layer once there is one. */
    RowsEditor(Control.Rows control, BiFunction<Control, Optional<LayerEditor>, Editor> maker) {
        this.control = control;
        this.maker = maker;
    }

    private void add(String name, Map<String, Value> entries) {
        List<Editor> slots = new ArrayList<>();
        for (Control.Slot slot : control.slots()) {
            Editor editor =
                    maker.apply(slot.control(), slots.stream().findFirst().map(LayerEditor.class::cast));
            editor.show(Optional.ofNullable(entries.get(slot.key())));
            editor.component().setName(slot.key() + "." + rows.size());
            slots.add(editor);
        }
        Row row = new Row(new JTextField(name), slots, entries);
        row.name().setName("name." + rows.size());
        rows.add(row);
        lay(Stream.concat(Stream.of(row.name()), slots.stream().map(Editor::component))
                .toList());
        refresh();
        panel.revalidate();
    }

    /** The columns share the width equally, whatever their widgets ask for. */
    private void lay(List<JComponent> widgets) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridy = rows.size();
        place.weightx = 1;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.insets = new Insets(0, 0, 2, Widgets.GAP / 2);
        for (JComponent widget : widgets) {
            Dimension wanted = widget.getPreferredSize();
            // A panel holds a field and its button.
            int width = widget instanceof JLabel
                    ? wanted.width
                    : widget instanceof JPanel ? 2 * Widgets.NARROWEST : Widgets.NARROWEST;
            widget.setPreferredSize(new Dimension(width, wanted.height));
            widget.setMinimumSize(new Dimension(width, wanted.height));
            table.add(widget, place);
        }
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        Map<String, Value> named = new LinkedHashMap<>();
        Control.Slot first = control.slots().get(0);
        for (Row row : rows) {
            Map<String, Value> entries = new LinkedHashMap<>(row.loaded());
            for (int s = 0; s < row.slots().size(); s++) {
                String key = control.slots().get(s).key();
                row.slots()
                        .get(s)
                        .value(files)
                        .ifPresentOrElse(value -> entries.put(key, value), () -> entries.remove(key));
            }
            String name = row.name().getText().strip();
            if (control.slots().stream().anyMatch(slot -> entries.containsKey(slot.key()))
                    && (!entries.containsKey(first.key())
                            || name.isEmpty()
                            || named.put(name, new Value.Group(entries)) != null)) {
                throw new InputException("Each row needs a name of its own, and its "
                        + first.label().toLowerCase(Locale.ROOT) + ". Fill them in, or clear the row.");
            }
        }
        return named.isEmpty() ? Optional.empty() : Optional.of(new Value.Group(named));
    }

    @Override
    public void show(Optional<Value> value) {
        rows.clear();
        table.removeAll();
        lay(Stream.concat(Stream.of("Name"), control.slots().stream().map(Control.Slot::label))
                .<JComponent>map(JLabel::new)
                .toList());
        String firstKey = control.slots().get(0).key();
        value.map(Value::entries)
                .orElse(Map.of())
                .forEach((name, entry) ->
                        add(name, entry instanceof Value.Group ? entry.entries() : Map.of(firstKey, entry)));
        if (rows.isEmpty()) {
            add(control.firstName(), Map.of());
        }
    }

    @Override
    public void refresh() {
        rows.forEach(row -> row.slots().forEach(Editor::refresh));
    }
}
