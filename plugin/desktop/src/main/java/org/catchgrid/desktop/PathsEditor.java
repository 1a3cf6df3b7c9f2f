package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.declare.Value;

/** A list of files or folders. */
final class PathsEditor implements Editor {
    private final Control.Holding holding;
    private final DefaultListModel<Path> paths = new DefaultListModel<>();
    private final JPanel panel = new JPanel(new BorderLayout(Widgets.GAP / 2, 0));
    private List<Path> offered = List.of();

    PathsEditor(Control.Holding holding) {
        this.holding = holding;
        JList<Path> list = new JList<>(paths);
        list.setVisibleRowCount(4);
        list.setFixedCellWidth(320);
        JPanel buttons = new JPanel(new GridLayout(0, 1, 0, Widgets.GAP / 2));
        buttons.add(Widgets.button(
                "Add...",
                () -> Widgets.choose(panel, holding, true).stream()
                        .filter(path -> !paths.contains(path))
                        .forEach(paths::addElement)));
        buttons.add(Widgets.button("Remove", () -> list.getSelectedValuesList().forEach(paths::removeElement)));
        JPanel side = new JPanel(new BorderLayout());
        side.add(buttons, BorderLayout.NORTH);
        panel.add(new JScrollPane(list), BorderLayout.CENTER);
        panel.add(side, BorderLayout.EAST);
    }

    private List<Path> listed() {
        return Collections.list(paths.elements());
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        return paths.isEmpty()
                ? Optional.empty()
                : Optional.of(new Value.Sequence(
                        listed().stream().<Value>map(Value.Location::new).toList()));
    }

    @Override
    public void show(Optional<Value> value) {
        paths.clear();
        value.ifPresent(given -> given.items().forEach(item -> paths.addElement(Kind.path(item))));
    }

    @Override
    public void offerFit(Path folder) {
        if (holding != Control.Holding.FILE && listed().equals(offered)) {
            offered = List.of(folder);
            show(Optional.of(new Value.Location(folder)));
        }
    }
}
