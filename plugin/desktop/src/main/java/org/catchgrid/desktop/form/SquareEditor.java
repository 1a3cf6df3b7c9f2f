package org.catchgrid.desktop.form;

import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.catchgrid.tools.study.analysis.ReportingSquare;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/** The squares that positions name: their side, and the point of a square that a position gives. */
final class SquareEditor implements Editor {
    private static final String DEGREES = "degrees";
    private static final String CORNER = "corner";

    private final LineEditor side;
    private final JComboBox<String> corner = EditorParts.list(String.class, SquareEditor::inWords);
    private final JPanel panel = new JPanel(new BorderLayout(EditorParts.GAP / 2, 0));

    SquareEditor(Runnable changed) {
        side = LineEditor.of("side, °", changed);
        corner.addItem("");
        Arrays.stream(ReportingSquare.Corner.values()).map(Kind::word).forEach(corner::addItem);
        corner.addActionListener(event -> changed.run());
        corner.setName("records.square.corner");
        corner.getAccessibleContext().setAccessibleName("The point of its square that a position gives");
        panel.add(side.component(), BorderLayout.WEST);
        panel.add(corner, BorderLayout.CENTER);
    }

    private static String inWords(String word) {
        return switch (word) {
            case "sw" -> "south-west corner";
            case "se" -> "south-east corner";
            case "nw" -> "north-west corner";
            case "ne" -> "north-east corner";
            case "" -> "(which point?)";
            default -> word;
        };
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public JComponent input() {
        return side.input();
    }

    @Override
    public Optional<Value> value() {
        return side.value().map(degrees -> {
            Map<String, Value> square = new LinkedHashMap<>(Map.of(DEGREES, degrees));
            EditorParts.valueOf(corner.getItemAt(corner.getSelectedIndex()))
                    .ifPresent(point -> square.put(CORNER, point));
            return new Value.Group(square);
        });
    }

    @Override
    public void show(Optional<Value> value) {
        Map<String, Value> square =
                value.filter(Value.Group.class::isInstance).map(Value::entries).orElse(Map.of());
        side.show(Optional.ofNullable(square.get(DEGREES)));
        corner.setSelectedItem(Kind.asWord(EditorParts.line(square.getOrDefault(CORNER, new Value.Text("")))));
    }
}
