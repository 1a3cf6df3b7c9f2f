package org.catchgrid.desktop;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.declare.Value;

/** One of a few words. */
final class OptionEditor implements Editor {
    private static final String AUTOMATIC = "(automatic)";

    private final JComboBox<String> list = new JComboBox<>();
    private final String unset;

    OptionEditor(List<String> words, String fallback) {
        unset = fallback.isEmpty() ? AUTOMATIC : fallback;
        Stream.concat(Stream.of(unset), words.stream()).distinct().forEach(list::addItem);
        list.setMaximumRowCount(24);
    }

    @Override
    public JComponent component() {
        return list;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        return Widgets.valueOf(list.getItemAt(list.getSelectedIndex()), unset);
    }

    @Override
    public void show(Optional<Value> value) {
        list.setSelectedItem(value.map(given -> Kind.asWord(given.text())).orElse(unset));
    }
}
