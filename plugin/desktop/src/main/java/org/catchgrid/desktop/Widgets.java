package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.Insets;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.table.Numbers;
import org.jspecify.annotations.Nullable;

/** Small pieces that editors share. */
final class Widgets {
    static final int GAP = 6;
    static final int NARROWEST = 75;

    private static @Nullable File lastFolder;

    private Widgets() {}

    /** Returns a list that also takes typed text, and whose width does not follow its longest item. */
    static JComboBox<String> editableList() {
        JComboBox<String> list = new JComboBox<>();
        list.setEditable(true);
        list.setPrototypeDisplayValue("a name of some length");
        return list;
    }

    /** Returns the text in an editable list, even if it is still being typed. */
    static String text(JComboBox<String> list) {
        return Objects.toString(list.getEditor().getItem(), "").strip();
    }

    /** Changes what an editable list offers, and keeps its text. */
    static void offer(JComboBox<String> list, List<String> items) {
        List<String> offered = Stream.concat(Stream.of(""), items.stream()).toList();
        if (!offered.equals(IntStream.range(0, list.getItemCount())
                .mapToObj(list::getItemAt)
                .toList())) {
            DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(offered.toArray(String[]::new));
            model.setSelectedItem(text(list));
            list.setModel(model);
        }
    }

    static JButton button(String label, Runnable action) {
        JButton button = new JButton(label);
        button.setName(label);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Lays a field out with a small button after it. */
    static JPanel withButton(JComponent field, String label, String tip, Runnable action) {
        JButton button = button(label, action);
        button.setMargin(new Insets(0, GAP, 0, GAP));
        button.setToolTipText(tip);
        JPanel panel = new JPanel(new BorderLayout(GAP / 2, 0));
        panel.add(field, BorderLayout.CENTER);
        panel.add(button, BorderLayout.EAST);
        return panel;
    }

    /** Asks for a file or folder, starting where the user last was. */
    static Optional<Path> choose(JComponent parent, int mode, int type) {
        return choose(parent, mode, type, false).stream().findFirst();
    }

    /** Asks for files or fits that exist; none if the user cancels. */
    static List<Path> choose(JComponent parent, Control.Holding holding, boolean several) {
        int mode = switch (holding) {
            case FILE -> JFileChooser.FILES_ONLY;
            case FIT -> JFileChooser.DIRECTORIES_ONLY;
            case FIT_OR_FILE -> JFileChooser.FILES_AND_DIRECTORIES;
        };
        return choose(parent, mode, JFileChooser.OPEN_DIALOG, several);
    }

    private static List<Path> choose(JComponent parent, int mode, int type, boolean several) {
        JFileChooser chooser = new JFileChooser(lastFolder);
        chooser.setFileSelectionMode(mode);
        chooser.setMultiSelectionEnabled(several);
        int answer = type == JFileChooser.SAVE_DIALOG ? chooser.showSaveDialog(parent) : chooser.showOpenDialog(parent);
        if (answer != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        lastFolder = chooser.getCurrentDirectory();
        return (several ? Arrays.stream(chooser.getSelectedFiles()) : Stream.of(chooser.getSelectedFile()))
                .map(File::toPath)
                .toList();
    }

    /** Turns entered text into a value; a number stays a number in the analysis file. */
    static Optional<Value> valueOf(String entered, String unset) {
        String text = entered.strip();
        if (text.isEmpty() || text.equals(unset)) {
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

    /** Returns text that wraps and can be copied. */
    static JComponent message(String text, int rows) {
        JTextArea area = new JTextArea(text, rows, 72);
        area.setName("message");
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize()));
        area.setMargin(new Insets(GAP, GAP, GAP, GAP));
        return new JScrollPane(area);
    }
}
