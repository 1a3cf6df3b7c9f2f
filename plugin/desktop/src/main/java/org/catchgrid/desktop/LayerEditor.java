package org.catchgrid.desktop;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.layer.VectorFiles;

/** A layer of the project, a file, or one of a few words. */
final class LayerEditor implements Editor {
    private final ProjectLayers project;
    private final Control.Shape shape;
    private final List<String> words;
    private final String unset;
    private final JComboBox<String> list = Widgets.editableList();
    private final JPanel panel =
            Widgets.withButton(list, "...", "Choose a file that is not in the project", this::browse);

    /** A loaded table such as {@code { source = "a.gpkg", layer = "b" }}, which holds while its text is unchanged. */
    private Optional<Value> detailed = Optional.empty();

    private String detailedText = "";

    LayerEditor(ProjectLayers project, Control.Shape shape, List<String> words, String unset) {
        this.project = project;
        this.shape = shape;
        this.words = words;
        this.unset = unset;
    }

    private void browse() {
        Widgets.choose(panel, JFileChooser.FILES_ONLY, JFileChooser.OPEN_DIALOG)
                .ifPresent(file -> list.setSelectedItem(file.toString()));
    }

    /** Runs an action whenever another layer is chosen. */
    void onChange(Runnable action) {
        list.addActionListener(event -> action.run());
    }

    /** Lists the chosen layer's columns; none if it cannot be read, which the run will explain. */
    List<String> fields() {
        String text = Widgets.text(list);
        try {
            return project.named(text)
                    .map(ProjectLayer::fields)
                    .orElseGet(() ->
                            text.isEmpty() ? List.of() : VectorFiles.fields(Kind.path(new Value.Text(text)), null));
        } catch (InputException e) {
            return List.of();
        }
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        String text = Widgets.text(list);
        if (detailed.isPresent() && text.equals(detailedText)) {
            return detailed;
        }
        return words.contains(text)
                ? Widgets.valueOf(text, unset)
                : project.named(text).map(files::refer).or(() -> Widgets.valueOf(text, unset));
    }

    @Override
    public void show(Optional<Value> value) {
        detailed = value.filter(Value.Group.class::isInstance);
        detailedText = value.map(
                        given -> given instanceof Value.Group ? given.entries().get("source") : given)
                .map(given -> given instanceof Value.Location file && detailed.isEmpty()
                        ? project.nameOf(file.value())
                        : given.text())
                .orElse(unset);
        list.setSelectedItem(detailedText);
    }

    /** Where points are wanted, lines are offered after them, since a tow may be drawn as one. */
    @Override
    public void refresh() {
        Widgets.offer(
                list,
                Stream.of(
                                words,
                                project.names(shape),
                                shape == Control.Shape.POINTS ? project.names(Control.Shape.LINES) : List.<String>of())
                        .flatMap(List::stream)
                        .toList());
    }

    /** Saves the user a choice when the project has just one layer that could be meant. */
    void chooseIfOnlyOne() {
        List<String> layers = project.names(shape);
        if (layers.size() == 1 && Widgets.text(list).isEmpty()) {
            list.setSelectedItem(layers.get(0));
        }
    }
}
