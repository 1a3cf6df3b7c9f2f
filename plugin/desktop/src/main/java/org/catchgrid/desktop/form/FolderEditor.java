package org.catchgrid.desktop.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/** The folder for a run's results. A bare name is taken to be beside the folder that was offered. */
final class FolderEditor implements Editor {
    private final LineEditor line;
    private final JPanel panel;
    private Path offered = Path.of("results");

    FolderEditor(Runnable changed) {
        line = LineEditor.of("", changed);
        panel = EditorParts.beside(
                line.component(), EditorParts.small("...", "Choose the folder in which to make it", this::browse));
    }

    private void browse() {
        String stem = String.valueOf(offered.getFileName()).replaceFirst("-\\d+$", "");
        FileChoosers.choose(panel, Control.Holding.FIT, false, List.of(offered))
                .forEach(folder -> show(Optional.of(new Value.Location(ResultFolder.unused(folder, stem, "")))));
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public JComponent input() {
        return line.input();
    }

    @Override
    public Optional<Value> value() {
        return line.value()
                .map(typed -> new Value.Location(
                        offered.resolveSibling(Kind.path(new Value.Text(FileChoosers.typed(typed.text()))))));
    }

    @Override
    public void show(Optional<Value> value) {
        value.ifPresent(folder -> offered = Kind.path(folder));
        line.show(value.map(folder -> new Value.Text(FileChoosers.shown(folder.text()))));
    }
}
