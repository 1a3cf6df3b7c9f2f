package org.catchgrid.tools.guide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** The Fit dialog without its window, over files in a folder and the sample layers. */
final class Desk {
    static final Path SAMPLES = Path.of(System.getProperty("catchgrid.root"), "sample-layers");

    final Guide guide = new Guide(new FitTool());
    final List<OpenLayer> layers = new ArrayList<>();
    final Path folder;
    Draft chosen = Draft.EMPTY;

    Desk(Path folder) {
        this.folder = folder;
    }

    /** Opens a file on top of the project. */
    OpenLayer open(String name, Control.Shape shape, Path file) {
        List<String> fields = shape == Control.Shape.RASTER ? List.of() : VectorFiles.fields(file, null);
        layers.add(0, new OpenLayer(name, shape, fields, Optional.of(file), false));
        return layers.get(0);
    }

    /** Chooses as the records 60 sets on a line, with further columns whose values a function gives. */
    Desk table(String header, IntFunction<String> row) {
        String rows = IntStream.range(0, 60)
                .mapToObj(i -> (-20.03 + i % 7 * 0.1) + "," + (48.01 + i % 5 * 0.1) + "," + row.apply(i) + "\n")
                .collect(Collectors.joining());
        return choose(RecordKeys.SOURCE, new Bench(folder).write("sets.csv", "lon,lat," + header + "\n" + rows));
    }

    Desk choose(Parameter<?> key, Object text) {
        chosen = chosen.with(key, new Value.Text(text.toString()));
        return this;
    }

    OpenLayers workspace() {
        return new OpenLayers(
                List.copyOf(layers), layer -> new Value.Location(layer.file().orElseThrow()));
    }

    Advice advice() {
        return guide.advise(chosen, workspace(), List.of(), folder);
    }

    /** Returns what the dialog would show in some fields. */
    List<String> shown(Parameter<?>... keys) {
        Draft filled = advice().filled();
        return Arrays.stream(keys)
                .map(key -> filled.find(key).map(ChoiceLists::source).orElse(""))
                .toList();
    }

    DryRunResult verdict() {
        return guide.check(advice().filled(), workspace(), Progress.NONE);
    }

    /** Lists the errors as the dialog would come to them, each after its field's label. */
    List<String> errors() {
        List<Remark> early = advice().remarks().stream().filter(Remark::isError).toList();
        return (early.isEmpty() ? verdict().remarks() : early)
                .stream()
                        .filter(Remark::isError)
                        .map(error -> error.key().map(Parameter::label).orElse("") + "> " + error.text())
                        .toList();
    }
}
