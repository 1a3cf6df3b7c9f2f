package org.catchgrid.desktop;

import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.output.ResultFolder;

/** The folder for a run's results. It moves on to a new one after each run, since results are never overwritten. */
final class FolderEditor implements Editor {
    private final JTextField field = new JTextField();
    private final JPanel panel =
            Widgets.withButton(field, "...", "Choose the folder in which to make it", this::browse);
    private Path parent = Path.of(System.getProperty("user.home"), "CatchGrid");
    private String stem = "results";

    private void browse() {
        Widgets.choose(panel, JFileChooser.DIRECTORIES_ONLY, JFileChooser.OPEN_DIALOG)
                .ifPresent(folder -> suggest(folder, stem));
    }

    /** Offers a new folder for a tool, beside the last one that was used. */
    void suggest(String tool) {
        suggest(parent, tool);
    }

    /** Offers a new folder in another one. */
    void suggest(Path within, String tool) {
        parent = within;
        stem = tool;
        field.setText(ResultFolder.unused(parent, stem, "").toString());
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public Optional<Value> value(LayerFiles files) {
        return folder().map(Value.Location::new);
    }

    Optional<Path> folder() {
        return Optional.of(field.getText().strip())
                .filter(text -> !text.isEmpty())
                .map(text -> parent.resolve(Kind.path(new Value.Text(text))));
    }

    @Override
    public void show(Optional<Value> value) {
        value.ifPresent(folder -> field.setText(folder.text()));
    }
}
