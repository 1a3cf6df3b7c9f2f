package org.catchgrid.desktop.form;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.Toml;
import org.catchgrid.tools.study.declare.Value;

/** Small pieces that editors share. */
public final class EditorParts {
    static final int GAP = 6;

    private EditorParts() {}

    /** Returns a button that is named by its label. */
    public static JButton button(String label, Runnable action) {
        JButton button = new JButton(label);
        button.setName(label);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Returns a small button whose label is only a sign, so that its tip is what a screen reader says. */
    static JButton small(String sign, String tip, Runnable action) {
        JButton button = button(sign, action);
        button.setMargin(new Insets(0, GAP / 2, 0, GAP / 2));
        button.setToolTipText(tip);
        button.getAccessibleContext().setAccessibleName(tip);
        return button;
    }

    /** Lays a field out with something small after it. */
    static JPanel beside(JComponent field, JComponent small) {
        JPanel panel = new JPanel(new BorderLayout(GAP / 2, 0));
        panel.add(field, BorderLayout.CENTER);
        panel.add(small, BorderLayout.EAST);
        return panel;
    }

    static <C extends JComponent> C plain(C component) {
        component.setFont(component.getFont().deriveFont(Font.PLAIN));
        return component;
    }

    static JLabel heading(String text) {
        JLabel label = new JLabel(text);
        label.setFont(label.getFont().deriveFont(Font.BOLD, label.getFont().getSize2D() + 1));
        label.setBorder(BorderFactory.createEmptyBorder(GAP, 0, 2, 0));
        return label;
    }

    /** Returns a drop-down list that shows each item as the text that a function gives. */
    static <T> JComboBox<T> list(Class<T> type, Function<T, String> words) {
        JComboBox<T> list = plain(new JComboBox<>());
        ListCellRenderer<Object> own = new JComboBox<>().getRenderer();
        list.setRenderer((all, item, index, selected, focused) -> own.getListCellRendererComponent(
                all, item == null ? " " : words.apply(type.cast(item)), index, selected, focused));
        list.setMaximumRowCount(16);
        return list;
    }

    /** Returns a list that also takes typed text, and whose width does not follow its longest item. */
    static JComboBox<String> editableList(Runnable changed) {
        JComboBox<String> list = plain(new JComboBox<>());
        list.setEditable(true);
        list.setMaximumRowCount(16);
        list.setPrototypeDisplayValue("a name");
        onChange(typed(list), changed);
        return list;
    }

    static JTextComponent typed(JComboBox<String> list) {
        return (JTextComponent) list.getEditor().getEditorComponent();
    }

    /** Returns the text in an editable list, even if it is still being typed. */
    static String text(JComboBox<String> list) {
        return typed(list).getText().strip();
    }

    static void setText(JComboBox<String> list, String text) {
        list.setSelectedItem(text);
        if (!text(list).equals(text)) {
            typed(list).setText(text);
        }
    }

    /** Changes what an editable list offers, and keeps its text. */
    static void offer(JComboBox<String> list, List<String> items) {
        List<String> offered = Stream.concat(Stream.of(""), items.stream()).toList();
        if (!offered.equals(IntStream.range(0, list.getItemCount())
                .mapToObj(list::getItemAt)
                .toList())) {
            DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(offered.toArray(String[]::new));
            model.setSelectedItem(typed(list).getText());
            list.setModel(model);
        }
    }

    static void onChange(JTextComponent text, Runnable changed) {
        text.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                changed.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                changed.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    /** Makes Tab leave a text of several lines, as it leaves any other field. */
    static void letTabOut(JTextComponent text) {
        text.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        text.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    }

    /** Leaves Enter to the dialog's default button. */
    static void letEnterOut(JTextComponent text) {
        text.getInputMap().put(KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), "none");
    }

    /** Turns entered text into a value; a number stays a number in the analysis file. */
    static Optional<Value> valueOf(String entered) {
        String text = entered.strip();
        if (text.isEmpty()) {
            return Optional.empty();
        }
        double number = Numbers.parse(text);
        if (Numbers.format(number).equals(text)) {
            return Optional.of(new Value.Numeric(number));
        }
        return Optional.of(
                text.equals("true") || text.equals("false")
                        ? new Value.Flag(Boolean.parseBoolean(text))
                        : new Value.Text(text));
    }

    /** Formats any value as one line of text. */
    static String line(Value value) {
        if (value instanceof Value.Sequence list) {
            return list.values().stream().map(EditorParts::line).collect(Collectors.joining(", "));
        }
        return value instanceof Value.Group ? Toml.inline(value, Path::toString) : value.text();
    }
}
