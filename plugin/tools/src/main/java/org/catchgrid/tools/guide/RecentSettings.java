package org.catchgrid.tools.guide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.Toml;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;
import org.jspecify.annotations.Nullable;

/**
 * What the user last chose in each dialog, in each of their projects. A GIS project need have no name or file, so it is
 * known by its layers. Losing this file loses no work, so one that cannot be read or written is passed over. Use it on
 * one thread.
 */
public final class RecentSettings {
    private static final int MOST_ENTRIES = 100;
    private static final int MOST_FITS = 12;

    /** All the dialogs of an analysis share one entry. */
    private static final String ANALYSIS = "analysis";

    private static final String RUNS = "runs";
    private static final String FITS = "fits";
    private static final String RESULTS = "results";

    private final Path file;
    private @Nullable List<Entry> entries;

    /**
     * One dialog's choices in one project.
     *
     * @param values by the settings' names; an empty list is a setting that was left out on purpose
     */
    private record Entry(String form, List<Value> layers, Map<String, Value> values) {
        Value write() {
            return new Value.Group(Map.of(
                    "form",
                    new Value.Text(form),
                    "layers",
                    new Value.Sequence(layers),
                    "values",
                    new Value.Group(values)));
        }

        static Entry read(Value value) {
            Function<String, Value> part = name -> value.entries().getOrDefault(name, new Value.Text(""));
            return new Entry(
                    part.apply("form").text(),
                    part.apply("layers").items(),
                    part.apply("values").entries());
        }

        /** Projects often share a coast layer, so an entry matches only if it knows the layer of records too. */
        boolean belongsTo(OpenLayers project) {
            Value records = values.get(RecordKeys.SOURCE.name());
            if (records != null && OpenLayer.isWhole(records)) {
                return OpenLayer.find(records, project.layers()).isPresent();
            }
            List<OpenLayer> shared = layers.stream()
                    .flatMap(layer -> OpenLayer.find(layer, project.layers()).stream())
                    .toList();
            return (layers.isEmpty() || !shared.isEmpty())
                    && LayerGuesses.likelyRecords(project).map(shared::contains).orElse(true);
        }
    }

    /** Opens no file until it is asked something. */
    public RecentSettings(Path file) {
        this.file = file;
    }

    /** Returns the choices that were made in this project, less any that name a layer which has left it. */
    public Draft recall(Tool tool, OpenLayers project) {
        Guide guide = new Guide(tool);
        Map<String, Value> options = find(tool.id(), project);
        Map<String, Value> analysis = find(ANALYSIS, project);
        Draft draft = Draft.EMPTY;
        Set<Parameter<?>> gone = new HashSet<>();
        for (Parameter<?> key : guide.keys()) {
            Value value = (guide.options().contains(key) ? options : analysis).get(key.name());
            if (value != null && isStale(value, project)) {
                // The fields of a selection are those of its layer, which is still there.
                if (!OpenLayer.isSelection(value)) {
                    gone.add(key);
                }
            } else if (value != null) {
                draft = draft.with(
                        key, Optional.of(value).filter(kept -> !kept.items().isEmpty()));
            }
        }
        return draft.without(guide.keys().stream()
                .filter(key -> key.kind().control() instanceof Control.Field field && gone.contains(field.layer()))
                .toList());
    }

    private static boolean isStale(Value value, OpenLayers project) {
        return OpenLayer.nameIn(value).isPresent()
                ? OpenLayer.find(value, project.layers()).isEmpty()
                : value instanceof Value.Group
                        && value.entries().values().stream().anyMatch(part -> isStale(part, project));
    }

    /**
     * Keeps a user's choices. Guesses are made afresh each time, but the choices hang on the records, so those are kept
     * with them.
     */
    public void remember(Tool tool, OpenLayers project, Draft chosen, Optional<Value> records) {
        Guide guide = new Guide(tool);
        Map<String, Value> options = values(chosen.without(List.of(CommonParameters.OUT)), guide.options());
        put(tool.id(), project, options);
        if (!guide.analysisPages().isEmpty()) {
            Map<String, Value> analysis = values(chosen, DialogKeys.ANALYSIS);
            records.filter(any -> !analysis.isEmpty())
                    .ifPresent(layer -> analysis.putIfAbsent(RecordKeys.SOURCE.name(), layer));
            put(ANALYSIS, project, analysis);
        }
    }

    private static Map<String, Value> values(Draft chosen, List<Parameter<?>> keys) {
        Map<String, Value> values = new LinkedHashMap<>();
        keys.stream()
                .filter(chosen::settles)
                .forEach(key -> values.put(key.name(), chosen.find(key).orElse(new Value.Sequence(List.of()))));
        return values;
    }

    /** Notes where a run wrote. A new fit then stands in for those that the other dialogs had. */
    public void noteRun(OpenLayers project, Path folder) {
        Map<String, Value> runs = new LinkedHashMap<>(find(RUNS, project));
        runs.put(RESULTS, new Value.Location(folder.resolveSibling("")));
        if (OpenLayers.isFit(folder)) {
            runs.put(
                    FITS,
                    new Value.Sequence(Stream.concat(Stream.of(folder), fits(project).stream())
                            .limit(MOST_FITS)
                            .<Value>map(Value.Location::new)
                            .toList()));
            for (Tool tool : Toolbox.tools()) {
                Map<String, Value> options = new LinkedHashMap<>(find(tool.id(), project));
                tool.parameters().stream().filter(FitGuide::takesFits).forEach(key -> options.remove(key.name()));
                put(tool.id(), project, options);
            }
        }
        put(RUNS, project, runs);
    }

    /** Lists the fits that were made in a project, the latest first. */
    public List<Path> fits(OpenLayers project) {
        return Optional.ofNullable(find(RUNS, project).get(FITS)).map(Value::items).orElse(List.of()).stream()
                .map(Kind::path)
                .toList();
    }

    /** Returns the folder in which a project's last results were made, if it is still there. */
    public Optional<Path> results(OpenLayers project) {
        return Optional.ofNullable(find(RUNS, project).get(RESULTS))
                .map(Kind::path)
                .filter(Files::isDirectory);
    }

    private Optional<Entry> entry(String form, OpenLayers project) {
        return entries().stream()
                .filter(entry -> entry.form().equals(form) && entry.belongsTo(project))
                .findFirst();
    }

    private Map<String, Value> find(String form, OpenLayers project) {
        return entry(form, project).map(Entry::values).orElse(Map.of());
    }

    private void put(String form, OpenLayers project, Map<String, Value> values) {
        if (find(form, project).equals(values)) {
            return;
        }
        List<Entry> all = entries();
        all.removeIf(entry -> entry.form().equals(form) && entry.belongsTo(project));
        if (!values.isEmpty()) {
            List<Value> layers = project.own(Control.Shape.values()).stream()
                    .map(OpenLayer::reference)
                    .toList();
            all.add(0, new Entry(form, layers, values));
        }
        all.subList(Math.min(MOST_ENTRIES, all.size()), all.size()).clear();
        write(all);
    }

    private List<Entry> entries() {
        if (entries == null) {
            entries = new ArrayList<>(read());
        }
        return entries;
    }

    private List<Entry> read() {
        try {
            return Toml.parse(Files.readString(file)).values().values().stream()
                    .map(Entry::read)
                    .toList();
        } catch (IOException | InputException e) {
            return List.of();
        }
    }

    private void write(List<Entry> all) {
        Map<String, Value> numbered = new LinkedHashMap<>();
        all.forEach(entry -> numbered.put(Integer.toString(numbered.size() + 1), entry.write()));
        Path aside = file.resolveSibling(file.getFileName() + ".partial");
        try {
            Files.createDirectories(file.resolveSibling(""));
            Files.writeString(aside, Toml.lines(new Value.Group(numbered), Path::toString));
            Files.move(aside, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            // The choices still last until the GIS is closed.
            aside.toFile().deleteOnExit();
        }
    }
}
