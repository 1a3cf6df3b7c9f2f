package org.catchgrid.desktop.form;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.catchgrid.tools.guide.ChoiceLists;
import org.catchgrid.tools.guide.OpenLayer;
import org.catchgrid.tools.study.analysis.Toml;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Value;

/** A layer of the project, a file, a table such as <code>{ source = "a.gpkg", layer = "b" }</code>, or a word. */
final class LayerEditor implements Editor {
    private final Control.Layer control;
    private final String unset;
    private final JComboBox<String> list;
    private final JPanel panel;
    private List<OpenLayer> layers = List.of();

    /** The layer that was last shown. Its name still refers to it after it has been removed from the project. */
    private Optional<Value> shown = Optional.empty();

    LayerEditor(Control.Layer control, String unset, Runnable changed) {
        this.control = control;
        this.unset = unset;
        list = EditorParts.editableList(changed);
        panel = EditorParts.beside(
                list, EditorParts.small("...", "Choose a file that is not in the project", this::browse));
    }

    private void browse() {
        FileChoosers.choose(panel, Control.Holding.FILE, false, List.of())
                .forEach(file -> EditorParts.setText(list, FileChoosers.shown(file.toString())));
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public JComponent input() {
        return list;
    }

    @Override
    public Optional<Value> value() {
        String text = EditorParts.text(list);
        if (text.isEmpty() || text.equals(unset)) {
            return Optional.empty();
        }
        if (text.startsWith("{")) {
            return Toml.parse("layer = " + text).values().values().stream().findFirst();
        }
        return layers.stream()
                .filter(layer -> layer.name().equals(text) && !control.words().contains(text))
                .findFirst()
                .map(OpenLayer::reference)
                .or(() -> shown.filter(layer -> OpenLayer.nameIn(layer).equals(Optional.of(text))))
                .or(() -> EditorParts.valueOf(FileChoosers.typed(text)));
    }

    @Override
    public void show(Optional<Value> value) {
        shown = value;
        EditorParts.setText(
                list,
                value.map(given -> OpenLayer.nameIn(given).orElseGet(() -> FileChoosers.shown(EditorParts.line(given))))
                        .orElse(unset));
    }

    /** Where points are wanted, lines are offered after them, since a tow may be drawn as one. */
    @Override
    public void offer(ChoiceLists lists) {
        layers = lists.layers().stream()
                .filter(layer -> layer.shape() == control.shape()
                        || (control.shape() == Control.Shape.POINTS && layer.shape() == Control.Shape.LINES))
                .sorted(Comparator.comparing(OpenLayer::shape))
                .toList();
        EditorParts.offer(
                list,
                Stream.concat(control.words().stream(), layers.stream().map(OpenLayer::name))
                        .toList());
    }
}
