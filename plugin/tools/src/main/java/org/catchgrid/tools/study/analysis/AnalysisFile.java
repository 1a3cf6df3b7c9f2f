package org.catchgrid.tools.study.analysis;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.TextFile;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** Reads and writes analysis files. Values are checked against their keys' kinds; no layer is opened. */
public final class AnalysisFile {
    /** The keys that fix the records. */
    public static final List<Parameter<?>> RECORD_KEYS = Stream.of(
                    RecordKeys.FIRST_LAYER,
                    CategoryKeys.OF_RECORDS,
                    CensoringKeys.ALL,
                    RecordKeys.MORE,
                    PrepareKeys.MAKING,
                    PrepareKeys.FILTERS)
            .flatMap(List::stream)
            .toList();

    /** The keys that fix the records and the domain. */
    public static final List<Parameter<?>> GROUND_KEYS =
            Stream.concat(RECORD_KEYS.stream(), DomainKeys.ALL.stream()).toList();

    /** Every key, in the order in which files and dialogs show them. */
    public static final List<Parameter<?>> KEYS = Stream.of(
                    GROUND_KEYS,
                    ModelKeys.MODEL,
                    CategoryKeys.OF_MODEL,
                    FleetKeys.ALL,
                    ModelKeys.PRIOR_KEYS,
                    IndexKeys.ALL)
            .flatMap(List::stream)
            .toList();

    /** What most analyses set. */
    private static final List<Parameter<?>> FIRST_PAGE = List.of(
            RecordKeys.SOURCE,
            RecordKeys.CATCH,
            RecordKeys.EFFORT,
            RecordKeys.TIME,
            RecordKeys.VESSEL,
            RecordKeys.PER,
            RecordKeys.UNIT,
            DomainKeys.LAND,
            DomainKeys.CELL_KM,
            RecordKeys.WHERE,
            ModelKeys.FORMULA);

    private static final long LARGEST_BYTES = 1 << 20;

    private AnalysisFile() {}

    /**
     * Declares a tool's analysis: a file's name or, from a dialog, the document itself.
     *
     * @param shown the keys that bear on the tool
     */
    public static Parameter<Arguments> parameter(List<Parameter<?>> shown) {
        Function<List<Parameter<?>>, List<Parameter<?>>> rest = keys -> keys.stream()
                .filter(shown::contains)
                .filter(key -> !FIRST_PAGE.contains(key))
                .toList();
        List<Control.Page> pages = Stream.of(
                        new Control.Page(
                                "Main",
                                FIRST_PAGE.stream().filter(shown::contains).toList()),
                        new Control.Page("Records", rest.apply(RecordKeys.FIRST_LAYER)),
                        new Control.Page(
                                "More data",
                                rest.apply(Stream.concat(RecordKeys.MORE.stream(), CensoringKeys.ALL.stream())
                                        .toList())),
                        new Control.Page(
                                "Species",
                                rest.apply(
                                        Stream.concat(CategoryKeys.OF_RECORDS.stream(), CategoryKeys.OF_MODEL.stream())
                                                .toList())),
                        new Control.Page("Prepare", rest.apply(PrepareKeys.MAKING)),
                        new Control.Page("Filters", rest.apply(PrepareKeys.FILTERS)),
                        new Control.Page("Domain", rest.apply(DomainKeys.ALL)),
                        new Control.Page("Model", rest.apply(ModelKeys.MODEL)),
                        new Control.Page("Fleet", rest.apply(FleetKeys.ALL)),
                        new Control.Page("Priors", rest.apply(ModelKeys.PRIOR_KEYS)),
                        new Control.Page("Index", rest.apply(IndexKeys.ALL)))
                .filter(page -> !page.parameters().isEmpty())
                .toList();
        Kind<Arguments> kind = new Kind<>(
                new Control.Form(pages),
                value -> value instanceof Value.Group ? of(value, "", Path.of("")) : read(Kind.path(value)));
        return Parameter.of("analysis", "Analysis", kind, "The analysis file, in TOML.")
                .needed();
    }

    /** Reads a file, whose paths are relative to it. */
    public static Arguments read(Path file) {
        String name = String.valueOf(file.getFileName());
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_BYTES) {
                throw new InputException(file + (Files.exists(file) ? " is not an analysis file." : " does not exist.")
                        + " Give the path of a .toml file that has a [records] section.");
            }
            String text = decode(file);
            return of(
                    InputException.within(name, () -> Toml.parse(text)),
                    name,
                    file.toAbsolutePath().resolveSibling(""));
        } catch (CharacterCodingException e) {
            throw new InputException(name + " is not UTF-8 text. Save it again as UTF-8.", e);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read. Check that you may open it.", e);
        }
    }

    /** Returns the comments of a file that {@link #read} accepts, by the section or key at which each stands. */
    public static Map<String, String> comments(Path file) {
        try {
            return TomlComments.in(decode(file));
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /**
     * Checks one value by itself.
     *
     * @throws InputException if it is not of its key's kind
     */
    public static <T> T check(Parameter<T> key, Value value) {
        return key.kind().reader().apply(locate(key, value, Path.of("")));
    }

    /** No key can name this file's encoding, but its comments may be in any. */
    private static String decode(Path file) throws IOException {
        Optional<TextFile> known = TextFile.of(file, Optional.empty());
        StringWriter text = new StringWriter();
        try (Reader in = known.orElse(new TextFile(file, StandardCharsets.ISO_8859_1, true))
                .open("")) {
            in.transferTo(text);
        }
        if (known.isEmpty() && Toml.withoutComments(text.toString()).chars().anyMatch(c -> c > 127)) {
            throw new CharacterCodingException();
        }
        return text.toString();
    }

    /**
     * Reads a document.
     *
     * @param name what messages call it; may be empty
     * @param base the folder that its paths are relative to
     */
    public static Arguments of(Value document, String name, Path base) {
        String prefix = name.isEmpty() ? "" : name + ", ";
        Map<Parameter<?>, Value> given = new HashMap<>();
        List<String> sections =
                KEYS.stream().map(AnalysisFile::section).distinct().toList();
        document.entries()
                .forEach((section, content) -> InputException.within(prefix + "[" + section + "]", () -> {
                    if (!sections.contains(section) || !(content instanceof Value.Group)) {
                        throw new InputException(unknown(section, sections, "section"));
                    }
                    List<Parameter<?>> keys = KEYS.stream()
                            .filter(key -> section(key).equals(section))
                            .toList();
                    if (keys.get(0).name().equals(section)) {
                        given.put(keys.get(0), content);
                        return given;
                    }
                    List<String> names = keys.stream().map(AnalysisFile::key).toList();
                    content.entries().forEach((key, value) -> {
                        if (!names.contains(key)) {
                            throw new InputException(unknown(key, names, "key"));
                        }
                        given.put(keys.get(names.indexOf(key)), value);
                    });
                    return given;
                }));
        Function<Parameter<?>, String> place =
                key -> name.isEmpty() ? key.label() : (prefix + "[" + section(key) + "] " + key(key)).strip();
        given.replaceAll((key, value) -> InputException.blaming(key, place.apply(key), () -> locate(key, value, base)));
        return new Arguments(KEYS, given, place);
    }

    private static String unknown(String typed, List<String> known, String what) {
        String elsewhere = KEYS.stream()
                .filter(key -> key(key).equals(typed))
                .map(key -> "[" + section(key) + "]")
                .collect(Collectors.joining(" or "));
        return "There is no " + what + " '" + typed + "' here. "
                + (elsewhere.isEmpty() ? Names.suggest(typed, known) : "It is a key of " + elsewhere + ".");
    }

    /** Marks the parts of a value that name files, so that the analysis can be written again in another folder. */
    private static Value locate(Parameter<?> key, Value value, Path base) {
        Control control = key.kind().control();
        if (control instanceof Control.Rows rows) {
            Map<String, Value> located = new LinkedHashMap<>(value.entries());
            located.replaceAll((name, entry) ->
                    locateHauls(locate(entry, rows.slots().get(0).key(), base), base));
            return new Value.Group(located);
        }
        boolean word = control instanceof Control.Layer layer
                && !layer.words().isEmpty()
                && !(value instanceof Value.Group)
                && !VectorFiles.canRead(Kind.path(value));
        return (control instanceof Control.Layer && !word) || key.equals(DomainKeys.POINTS)
                ? locate(value, "source", base)
                : value;
    }

    /** A further layer may name a second file, its table of hauls. */
    private static Value locateHauls(Value entry, Path base) {
        if (!(entry instanceof Value.Group)) {
            return entry;
        }
        Map<String, Value> located = new LinkedHashMap<>(entry.entries());
        located.computeIfPresent(SetKeys.HAULS.word(), (name, hauls) -> locate(hauls, "source", base));
        return new Value.Group(located);
    }

    private static Value locate(Value value, String pathKey, Path base) {
        if (!(value instanceof Value.Group)) {
            return new Value.Location(
                    base.resolve(Kind.path(value)).toAbsolutePath().normalize());
        }
        Map<String, Value> located = new LinkedHashMap<>(value.entries());
        located.computeIfPresent(pathKey, (name, path) -> locate(new Value.Text(path.text()), pathKey, base));
        return new Value.Group(located);
    }

    /** Arranges the keys' values as a document. */
    public static Value.Group document(Function<Parameter<?>, Optional<Value>> values) {
        Map<String, Map<String, Value>> sections = new LinkedHashMap<>();
        for (Parameter<?> key : KEYS) {
            values.apply(key)
                    .ifPresent(value -> sections.computeIfAbsent(section(key), s -> new LinkedHashMap<>())
                            .putAll(key(key).isEmpty() ? value.entries() : Map.of(key(key), value)));
        }
        Map<String, Value> document = new LinkedHashMap<>();
        sections.forEach((section, entries) -> document.put(section, new Value.Group(entries)));
        return new Value.Group(document);
    }

    /** Writes an analysis as the text of a file in the given folder. */
    public static String text(Arguments analysis, Path folder) {
        Path base = folder.toAbsolutePath().normalize();
        Function<Path, String> relative =
                file -> (Objects.equals(file.getRoot(), base.getRoot()) ? base.relativize(file) : file)
                        .toString()
                        .replace('\\', '/');
        return document(analysis::given).values().entrySet().stream()
                .map(section -> "[" + section.getKey() + "]\n" + Toml.lines(section.getValue(), relative))
                .collect(Collectors.joining("\n"));
    }

    /**
     * Saves an analysis, replacing any file of that name only once the new one is whole. Returns the file.
     *
     * @param comments as {@link #comments} gives them
     */
    public static Path save(Arguments analysis, Map<String, String> comments, Path file) {
        Path aside = file.resolveSibling(file.getFileName() + ".partial");
        try {
            Files.writeString(
                    aside,
                    TomlComments.into(text(analysis, file.toAbsolutePath().resolveSibling("")), comments));
            return Files.move(aside, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new InputException(file + " could not be written. Choose a folder that you may write to.", e);
        }
    }

    /** Returns the section that a key belongs to. */
    private static String section(Parameter<?> key) {
        return key.name().replaceFirst("\\..*", "");
    }

    /** Returns a key's name within its section; empty if it is the whole section. */
    private static String key(Parameter<?> key) {
        return key.name().replaceFirst("^[^.]*\\.?", "");
    }
}
