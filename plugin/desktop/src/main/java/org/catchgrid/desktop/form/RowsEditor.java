package org.catchgrid.desktop.form;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.guide.ChoiceLists;
import org.catchgrid.tools.guide.OpenLayer;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** Named rows that each begin with a layer. A row in which nothing but the name is filled in is left out. */
final class RowsEditor implements Editor {
    private static final int COLUMNS = 3;

    private final Control.Rows control;
    private final Function<Parameter<?>, Optional<Value>> others;
    private final Runnable changed;
    private final List<Entry> entries = new ArrayList<>();
    private final JPanel panel = new VerticalPanel(EditorParts.GAP / 2);
    private final JButton add = EditorParts.button("Add one", this::addEmpty);
    private ChoiceLists lists = ChoiceLists.EMPTY;

    /** A row. Keys that have no widget of their own are typed in {@code rest}. */
    private record Entry(Editor name, List<Editor> slots, Editor rest, JPanel panel) {}

    RowsEditor(Control.Rows control, Function<Parameter<?>, Optional<Value>> others, Runnable changed) {
        this.control = control;
        this.others = others;
        this.changed = changed;
        JPanel last = new JPanel(new BorderLayout());
        last.add(add, BorderLayout.WEST);
        panel.add(last);
    }

    private void addEmpty() {
        add("", Map.of()).name().input().requestFocusInWindow();
    }

    private Entry add(String name, Map<String, Value> given) {
        JPanel lines = new VerticalPanel(0);
        Entry entry = new Entry(
                LineEditor.of("", changed),
                new ArrayList<>(),
                new EntriesEditor("", changed),
                new JPanel(new BorderLayout(EditorParts.GAP, 0)));
        List<JComponent> cells = new ArrayList<>(List.of(labelled("Name", "name", entry.name())));
        entry.name().show(Optional.of(new Value.Text(name)));
        Map<String, Value> rest = new LinkedHashMap<>(given);
        for (Control.Slot slot : control.slots()) {
            Editor editor = slot.control() instanceof Control.OwnField
                    ? new FieldEditor(() -> layerOf(entry), changed)
                    : Editors.of(slot.control(), "", others, changed);
            editor.show(Optional.ofNullable(rest.remove(slot.key())));
            entry.slots().add(editor);
            editor.offer(lists);
            cells.add(labelled(slot.label(), slot.key(), editor));
        }
        for (int first = 0; first < cells.size(); first += COLUMNS) {
            JPanel line = new JPanel(new GridLayout(1, COLUMNS, EditorParts.GAP / 2, 0));
            cells.stream().skip(first).limit(COLUMNS).forEach(line::add);
            lines.add(line);
        }
        entry.rest().show(Optional.of(new Value.Group(rest)));
        lines.add(labelled("Other keys, as name = value", "rest", entry.rest()));
        JPanel side = new VerticalPanel(0);
        side.add(EditorParts.small("×", "Remove this one", () -> remove(entry)));
        entry.panel().add(lines, BorderLayout.CENTER);
        entry.panel().add(side, BorderLayout.EAST);
        panel.add(entry.panel(), entries.size());
        entries.add(entry);
        panel.revalidate();
        return entry;
    }

    private static Optional<Value> layerOf(Entry entry) {
        try {
            return entry.slots().get(0).value();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private JComponent labelled(String label, String key, Editor editor) {
        JLabel words = EditorParts.plain(new JLabel(label));
        words.setLabelFor(editor.input());
        editor.input().setName(add.getName() + "." + entries.size() + "." + key);
        editor.input().getAccessibleContext().setAccessibleName(label);
        JPanel cell = new VerticalPanel(0);
        cell.add(words);
        cell.add(editor.component());
        return cell;
    }

    private void remove(Entry entry) {
        add.requestFocusInWindow();
        entries.remove(entry);
        panel.remove(entry.panel());
        panel.revalidate();
        changed.run();
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public JComponent input() {
        return add;
    }

    @Override
    public Optional<Value> value() {
        Map<String, Value> named = new LinkedHashMap<>();
        Control.Slot first = control.slots().get(0);
        for (Entry entry : entries) {
            Map<String, Value> parts = new LinkedHashMap<>();
            for (int s = 0; s < entry.slots().size(); s++) {
                String key = control.slots().get(s).key();
                entry.slots().get(s).value().ifPresent(value -> parts.put(key, value));
            }
            entry.rest().value().ifPresent(rest -> parts.putAll(rest.entries()));
            String name = entry.name().value().map(Value::text).orElse("");
            if (!parts.isEmpty()
                    && (!parts.containsKey(first.key())
                            || name.isEmpty()
                            || named.put(name, new Value.Group(parts)) != null)) {
                throw new InputException("Each needs a name of its own, and its "
                        + first.label().toLowerCase(Locale.ROOT) + ". Fill them in, or remove it.");
            }
        }
        return named.isEmpty() ? Optional.empty() : Optional.of(new Value.Group(named));
    }

    @Override
    public void show(Optional<Value> value) {
        entries.forEach(entry -> panel.remove(entry.panel()));
        entries.clear();
        String firstKey = control.slots().get(0).key();
        value.filter(Value.Group.class::isInstance)
                .map(Value::entries)
                .orElse(Map.of())
                .forEach((name, entry) -> add(
                        name,
                        entry instanceof Value.Group && OpenLayer.nameIn(entry).isEmpty()
                                ? entry.entries()
                                : Map.of(firstKey, entry)));
        panel.revalidate();
    }

    @Override
    public void offer(ChoiceLists offered) {
        lists = offered;
        entries.forEach(entry -> entry.slots().forEach(slot -> slot.offer(offered)));
    }
}
