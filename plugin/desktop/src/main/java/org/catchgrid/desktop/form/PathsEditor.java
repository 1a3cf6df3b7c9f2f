package org.catchgrid.desktop.form;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import org.catchgrid.tools.guide.ChoiceLists;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Value;

/** A list of files or folders. */
final class PathsEditor implements Editor {
    private final DefaultListModel<String> paths = new DefaultListModel<>();
    private final JList<String> list = EditorParts.plain(new JList<>(paths));
    private final JPanel panel;
    private List<Path> fits = List.of();

    PathsEditor(Control.Holding holding, Runnable changed) {
        list.setVisibleRowCount(4);
        list.setPrototypeCellValue("a name");
        Runnable remove = () -> {
            list.getSelectedValuesList().forEach(paths::removeElement);
            changed.run();
        };
        list.registerKeyboardAction(
                event -> remove.run(), KeyStroke.getKeyStroke(KeyEvent.VK_DELETE, 0), JComponent.WHEN_FOCUSED);
        JPanel buttons = new VerticalPanel(EditorParts.GAP / 2);
        buttons.add(EditorParts.button("Add...", () -> {
            FileChoosers.choose(list, holding, true, fits).stream()
                    .map(path -> FileChoosers.shown(path.toString()))
                    .filter(path -> !paths.contains(path))
                    .forEach(paths::addElement);
            changed.run();
        }));
        buttons.add(EditorParts.button("Remove", remove));
        panel = EditorParts.beside(new JScrollPane(list), buttons);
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
        return paths.isEmpty()
                ? Optional.empty()
                : Optional.of(new Value.Sequence(Collections.list(paths.elements()).stream()
                        .<Value>map(path -> new Value.Location(Path.of(FileChoosers.typed(path))))
                        .toList()));
    }

    @Override
    public void show(Optional<Value> value) {
        paths.clear();
        value.ifPresent(
                given -> given.items().forEach(item -> paths.addElement(FileChoosers.shown(EditorParts.line(item)))));
    }

    @Override
    public void offer(ChoiceLists lists) {
        fits = lists.fits();
    }
}
