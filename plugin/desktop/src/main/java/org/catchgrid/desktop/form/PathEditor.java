package org.catchgrid.desktop.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.catchgrid.tools.guide.ChoiceLists;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Value;

/** One file, or one fit's folder. */
final class PathEditor implements Editor {
    private final Control.Holding holding;
    private final JComboBox<String> list;
    private final JPanel panel;
    private List<Path> fits = List.of();

    PathEditor(Control.Holding holding, Runnable changed) {
        this.holding = holding;
        list = EditorParts.editableList(changed);
        panel = EditorParts.beside(
                list,
                EditorParts.small(
                        "...", holding == Control.Holding.FILE ? "Choose a file" : "Choose a folder", this::browse));
    }

    private void browse() {
        FileChoosers.choose(panel, holding, false, fits).forEach(path -> show(Optional.of(new Value.Location(path))));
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
        return Optional.of(FileChoosers.typed(EditorParts.text(list)))
                .filter(text -> !text.isEmpty())
                .map(Value.Text::new);
    }

    @Override
    public void show(Optional<Value> value) {
        EditorParts.setText(
                list, value.map(EditorParts::line).map(FileChoosers::shown).orElse(""));
    }

    @Override
    public void offer(ChoiceLists lists) {
        fits = holding == Control.Holding.FILE ? List.of() : lists.fits();
        EditorParts.offer(
                list, fits.stream().map(Path::toString).map(FileChoosers::shown).toList());
    }
}
