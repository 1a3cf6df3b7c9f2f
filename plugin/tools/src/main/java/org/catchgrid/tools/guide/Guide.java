package org.catchgrid.tools.guide;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;

/**
 * Guides the user of one tool's dialog. {@link #advise} is quick once the records have been read, and {@link #check}
 * may take seconds. Each may have a thread of its own.
 */
public final class Guide {
    private final Tool tool;
    private final Optional<Control.Form> form;
    private final List<Parameter<?>> keys;
    private final Wording wording;
    private final AnalysisGuide analysis = new AnalysisGuide();

    public Guide(Tool tool) {
        this.tool = tool;
        form = tool.parameters().stream()
                .map(key -> key.kind().control())
                .filter(Control.Form.class::isInstance)
                .map(Control.Form.class::cast)
                .findFirst();
        keys = Stream.concat(form.isPresent() ? DialogKeys.ANALYSIS.stream() : Stream.empty(), options().stream())
                .toList();
        wording = new Wording(keys);
    }

    /** Lists every setting that the dialog holds, shown or not. */
    List<Parameter<?>> keys() {
        return keys;
    }

    /** Lists the tool's settings other than its analysis. */
    public List<Parameter<?>> options() {
        return tool.parameters().stream()
                .filter(key -> !(key.kind().control() instanceof Control.Form))
                .toList();
    }

    /** Lists the pages of the analysis that bear on the tool; none if it takes no analysis. */
    public List<Control.Page> analysisPages() {
        return form.map(Control.Form::pages).orElse(List.of());
    }

    private List<Parameter<?>> analysisKeys() {
        return analysisPages().stream()
                .flatMap(page -> page.parameters().stream())
                .toList();
    }

    /**
     * Fills in what a user's choices leave open, and checks each setting by itself.
     *
     * @param made the fits that were made in this project, the latest first
     * @param results where a new folder for the results is offered
     */
    public Advice advise(Draft chosen, OpenLayers project, List<Path> made, Path results) {
        List<Path> fits = Stream.concat(made.stream().filter(OpenLayers::isFit), project.fits())
                .distinct()
                .toList();
        Draft placed = chosen.guess(
                CommonParameters.OUT,
                () -> Optional.of(new Value.Location(ResultFolder.unused(results, tool.id(), ""))));
        Advice advice = form.isPresent()
                ? Toolbox.withinMemory(Progress.NONE, guard -> analysis.advise(placed, project, wording))
                : new Advice(
                        FitGuide.fill(tool, placed, project, fits),
                        ChoiceLists.EMPTY,
                        List.of(),
                        Optional.empty(),
                        List.of(),
                        List.of());
        Draft filled = advice.filled();
        Map<String, List<String>> columns = new HashMap<>(advice.catalogue().columns());
        files(filled).forEach(file -> columns.computeIfAbsent(ChoiceLists.source(file), any -> columnsOf(file)));
        ChoiceLists catalogue = new ChoiceLists(project.layers(), columns, fits);
        List<Remark> remarks = new ArrayList<>(advice.remarks());
        keys.forEach(key -> fault(key, filled, project).ifPresent(remarks::add));
        remarks.addAll(FitGuide.remarks(tool, filled, catalogue));
        return new Advice(
                filled,
                catalogue,
                advice.covariates(),
                advice.formula(),
                remarks,
                advice.wanted().stream().filter(analysisKeys()::contains).toList());
    }

    /** Lists the files, other than the project's layers, whose columns some setting offers. */
    private Stream<Value> files(Draft draft) {
        return keys.stream()
                .flatMap(key -> key.kind().control() instanceof Control.Field field
                        ? draft.find(field.layer()).stream()
                        : key.equals(RecordKeys.SOURCES)
                                ? draft.entries(key).values().stream()
                                        .map(row -> row instanceof Value.Group group
                                                ? group.values().getOrDefault("source", row)
                                                : row)
                                : Stream.empty())
                .filter(value -> OpenLayer.nameIn(value).isEmpty());
    }

    private static List<String> columnsOf(Value file) {
        try {
            LayerSource source = RecordKeys.SOURCE.kind().reader().apply(file);
            return VectorFiles.fields(source.file(), source.layer().orElse(null));
        } catch (InputException e) {
            return List.of();
        }
    }

    private Optional<Remark> fault(Parameter<?> key, Draft draft, OpenLayers project) {
        Optional<Value> value = draft.find(key);
        if (value.isEmpty()) {
            boolean waits = key.kind().control() instanceof Control.Field field
                    && draft.find(field.layer()).isEmpty();
            return Optional.of(Remark.error(key, "This is needed. " + key.help()))
                    .filter(any -> key.required() && !waits);
        }
        try {
            Value resolved = project.resolve(value.get());
            AnalysisFile.check(key, resolved);
            if (key.equals(CommonParameters.OUT)) {
                ResultFolder.of(new Arguments(List.of(key), Map.of(key, resolved), Parameter::label));
            } else if (key.kind().control() instanceof Control.Layer layer
                    && layer.words().isEmpty()
                    && !key.equals(DialogKeys.DEPTH_RASTER)) {
                InputFiles.require(Kind.path(new Value.Text(ChoiceLists.source(resolved))));
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(wording.of(e.blame(key, key.label()), draft));
        }
    }

    /**
     * Makes a dry run of a draft whose guesses have been filled in.
     *
     * @throws CancellationException if the progress asks to stop
     */
    public DryRunResult check(Draft filled, OpenLayers project, Progress progress) {
        return new DryRun(wording, filled)
                .of(trial -> Toolbox.withinMemory(progress, guard -> {
                    if (form.isPresent()) {
                        trial.analyse(
                                AnalysisFile.of(AnalysisDraft.document(filled, project), "", Path.of("")),
                                analysisKeys(),
                                guard);
                    } else {
                        tool.check(arguments(filled, project));
                    }
                    return trial;
                }));
    }

    /**
     * Returns the tool's arguments.
     *
     * @throws InputException if a setting cannot be read
     */
    public Arguments arguments(Draft filled, OpenLayers project) {
        Map<Parameter<?>, Value> given = new HashMap<>();
        for (Parameter<?> key : tool.parameters()) {
            if (key.kind().control() instanceof Control.Form) {
                given.put(key, AnalysisDraft.document(filled, project));
            } else {
                filled.find(key)
                        .ifPresent(value ->
                                given.put(key, InputException.blaming(key, key.label(), () -> project.resolve(value))));
            }
        }
        return new Arguments(tool.parameters(), given, Parameter::label);
    }

    /** Turns a fault that the run found into a remark at the setting to blame. */
    public Remark explain(InputException fault, Draft filled) {
        return wording.of(fault, filled);
    }

    /** Returns a run's warnings and remarks, with each setting that they mention called by its label. */
    public Notes explain(Notes notes) {
        return wording.of(notes);
    }

    /** Returns when a file last changed. A shapefile's attributes change apart from its shapes. */
    static long modified(Path file) {
        return Math.max(
                file.toFile().lastModified(),
                new File(file.toString().replaceFirst("(?i)\\.shp$", ".dbf")).lastModified());
    }
}
