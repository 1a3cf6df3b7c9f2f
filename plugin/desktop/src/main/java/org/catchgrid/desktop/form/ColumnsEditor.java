package org.catchgrid.desktop.form;

import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.guide.ChoiceLists;
import org.catchgrid.tools.study.declare.Value;

/** One column of a chosen layer, or several with commas between. A button opens a list to tick them in. */
final class ColumnsEditor implements Editor {
    /** With more columns than this, the list scrolls. */
    private static final int MOST_SHOWN = 16;

    private final Supplier<Optional<Value>> layer;
    private final JComboBox<String> list;
    private final JButton several =
            EditorParts.small("+", "Tick several columns, one for each species or class", this::openTicks);
    private final JPanel panel;
    private List<String> columns = List.of();

    ColumnsEditor(Supplier<Optional<Value>> layer, Runnable changed) {
        this.layer = layer;
        list = EditorParts.editableList(changed);
        several.setName("several columns");
        panel = EditorParts.beside(list, several);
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
        List<Value> names = names().stream().<Value>map(Value.Text::new).toList();
        return names.size() > 1
                ? Optional.of(new Value.Sequence(names))
                : names.stream().findFirst();
    }

    /** Splits the text at its commas, but for those within a column's own name, as in "Catch, kg". */
    private List<String> names() {
        List<String> pieces = List.of(EditorParts.text(list).split(",", -1));
        List<String> names = new ArrayList<>();
        int from = 0;
        while (from < pieces.size()) {
            int to = pieces.size();
            while (to > from + 1
                    && !columns.contains(
                            String.join(",", pieces.subList(from, to)).strip())) {
                to--;
            }
            names.add(String.join(",", pieces.subList(from, to)).strip());
            from = to;
        }
        return names.stream().filter(name -> !name.isEmpty()).toList();
    }

    @Override
    public void show(Optional<Value> value) {
        EditorParts.setText(list, value.map(EditorParts::line).orElse(""));
    }

    @Override
    public void offer(ChoiceLists lists) {
        columns = layer.get().map(lists::columnsOf).orElse(List.of());
        EditorParts.offer(list, columns);
        several.setEnabled(columns.size() > 1);
    }

    /** The ticked columns keep the table's order, which is that of ordered classes. */
    private void openTicks() {
        Set<String> chosen = names().stream().map(Names::fold).collect(Collectors.toSet());
        List<JCheckBox> ticks = columns.stream()
                .map(name -> EditorParts.plain(new JCheckBox(name, chosen.contains(Names.fold(name)))))
                .toList();
        Box box = Box.createVerticalBox();
        for (JCheckBox tick : ticks) {
            tick.setName("column " + tick.getText());
            tick.addActionListener(event -> EditorParts.setText(
                    list,
                    ticks.stream()
                            .filter(JCheckBox::isSelected)
                            .map(JCheckBox::getText)
                            .collect(Collectors.joining(", "))));
            box.add(tick);
        }
        int line = ticks.get(0).getPreferredSize().height;
        JScrollPane scrolling = new JScrollPane(box);
        scrolling.getVerticalScrollBar().setUnitIncrement(line);
        scrolling.setPreferredSize(new Dimension(
                Math.max(panel.getWidth(), box.getPreferredSize().width + line),
                line * Math.min(MOST_SHOWN, ticks.size()) + EditorParts.GAP));
        JPopupMenu popup = new JPopupMenu();
        popup.add(scrolling);
        // Escape would otherwise reach the dialog, and close that.
        popup.registerKeyboardAction(
                event -> popup.setVisible(false),
                KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        popup.show(panel, 0, panel.getHeight());
        ticks.get(0).requestFocusInWindow();
    }
}
