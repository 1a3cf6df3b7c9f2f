package org.catchgrid.desktop.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/** One of a few words. */
final class OptionEditor implements Editor {
    private static final String LEFT_OUT = "";

    private final JComboBox<String> list = EditorParts.list(String.class, OptionEditor::inWords);
    private final String unset;

    OptionEditor(List<String> words, String unset, Runnable changed) {
        this.unset = unset;
        Stream.concat(Stream.of(unset), words.stream()).distinct().forEach(list::addItem);
        list.setMaximumRowCount(24);
        list.addActionListener(event -> changed.run());
    }

    private static String inWords(String word) {
        return switch (word) {
            case LEFT_OUT -> "(left out)";
            case "true" -> "yes";
            case "false" -> "no";
            default -> word;
        };
    }

    @Override
    public JComponent component() {
        return list;
    }

    @Override
    public Optional<Value> value() {
        return Optional.of(list.getItemAt(list.getSelectedIndex()))
                .filter(word -> !word.equals(unset))
                .flatMap(EditorParts::valueOf);
    }

    @Override
    public void show(Optional<Value> value) {
        list.setSelectedItem(
                value.map(given -> Kind.asWord(EditorParts.line(given))).orElse(unset));
    }
}
