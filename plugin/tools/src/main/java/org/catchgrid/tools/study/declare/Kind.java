package org.catchgrid.tools.study.declare;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Numbers;

/**
 * The type of a setting.
 *
 * @param reader checks a value and gives it its type, or throws {@link InputException}; it opens no layer
 */
public record Kind<T>(Control control, Function<Value, T> reader) {
    /** Any text. */
    public static final Kind<String> TEXT = new Kind<>(new Control.Line(), Value::text);

    /** A number above zero. */
    public static final Kind<Double> POSITIVE = new Kind<>(new Control.Numeral(), value -> {
        double number = Numbers.parse(value.text().strip());
        if (!(number > 0 && Double.isFinite(number))) {
            throw new InputException("'" + value.text() + "' is not a number above zero. Give one, such as 10 or 2.5.");
        }
        return number;
    });

    /** A list of names, or one line of them with commas between. */
    public static final Kind<List<String>> WORDS = new Kind<>(
            new Control.Line(),
            value -> (value instanceof Value.Sequence list
                            ? list.values().stream().map(Value::text)
                            : Arrays.stream(value.text().split(",")))
                    .map(String::strip)
                    .filter(word -> !word.isEmpty())
                    .toList());

    /** True or false. */
    public static final Kind<Boolean> FLAG = choice(List.of(true, false), Object::toString);

    /** A file that exists. */
    public static final Kind<Path> FILE = existing(Control.Holding.FILE);

    /** One or more files that exist. */
    public static final Kind<List<Path>> FILES = several(Control.Holding.FILE);

    /** A folder that a fit wrote. */
    public static final Kind<Path> FIT = existing(Control.Holding.FIT);

    /** One or more paths, each a folder that a fit wrote or else a file. */
    public static final Kind<List<Path>> FITS = several(Control.Holding.FIT_OR_FILE);

    private static Kind<Path> existing(Control.Holding holding) {
        return new Kind<>(new Control.Existing(holding), value -> found(path(value), holding));
    }

    private static Kind<List<Path>> several(Control.Holding holding) {
        return new Kind<>(
                new Control.Several(holding),
                value -> value.items().stream()
                        .map(item -> found(path(item), holding))
                        .toList());
    }

    private static Path found(Path path, Control.Holding holding) {
        if (holding == Control.Holding.FILE || (holding == Control.Holding.FIT_OR_FILE && !Files.isDirectory(path))) {
            InputFiles.require(path);
        } else if (!Files.isRegularFile(path.resolve("index.csv"))) {
            throw new InputException(
                    path + (Files.exists(path) ? " is not a folder that a fit wrote." : " does not exist.")
                            + " Give the results folder of a fit, which holds index.csv.");
        }
        return path;
    }

    /** Returns the kind of numbers within limits. */
    public static Kind<Double> between(double least, double most) {
        return new Kind<>(new Control.Numeral(), value -> {
            double number = Numbers.parse(value.text().strip());
            if (!(number >= least && number <= most)) {
                throw new InputException("'" + value.text() + "' will not do. Give a number from "
                        + Numbers.format(least) + " to " + Numbers.format(most) + ".");
            }
            return number;
        });
    }

    /** Returns the kind of whole numbers within limits. */
    public static Kind<Integer> whole(int least, int most) {
        return new Kind<>(new Control.Numeral(), value -> {
            double number = Numbers.parse(value.text().strip());
            if (!(number >= least && number <= most && number == Math.rint(number))) {
                throw new InputException(
                        "'" + value.text() + "' will not do. Give a whole number from " + least + " to " + most + ".");
            }
            return (int) number;
        });
    }

    /** Returns the kind that is one of an enum's constants, spelt as {@link #word} spells it. */
    public static <E extends Enum<E>> Kind<E> choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), Kind::word);
    }

    private static <T> Kind<T> choice(List<T> options, Function<T, String> spelling) {
        List<String> words = options.stream().map(spelling).toList();
        return new Kind<>(new Control.Options(words), value -> {
            int found = words.indexOf(asWord(value.text()));
            if (found < 0) {
                throw new InputException(
                        "'" + value.text() + "' is not one of the choices. " + Names.suggest(value.text(), words));
            }
            return options.get(found);
        });
    }

    /** Spells a constant as users write it: in lower case, with hyphens. */
    public static String word(Enum<?> constant) {
        return asWord(constant.name());
    }

    /** Brings a typed choice to the spelling of {@link #word}. */
    public static String asWord(String typed) {
        return Names.fold(typed).replace('_', '-');
    }

    /** Returns the kind of a table whose names the user chooses, and whose entries one function reads. */
    public static <T> Kind<Map<String, T>> entries(Control control, Function<Value, T> entry) {
        return new Kind<>(control, value -> {
            Map<String, T> read = new LinkedHashMap<>();
            Set<String> folded = new HashSet<>();
            value.entries().forEach((name, given) -> {
                if (!folded.add(Names.fold(name))) {
                    throw new InputException(
                            "'" + name + "' is given twice, since case and spaces do not count. Keep one.");
                }
                read.put(name, InputException.within(name, () -> entry.apply(given)));
            });
            return Collections.unmodifiableMap(read);
        });
    }

    /** Reads a value that names a file or folder. */
    public static Path path(Value value) {
        if (value instanceof Value.Location location) {
            return location.value();
        }
        try {
            return Path.of(File.separatorChar == '/' ? value.text().replace('\\', '/') : value.text());
        } catch (InvalidPathException e) {
            throw new InputException("'" + value.text() + "' cannot be a file's name. Check how it is typed.", e);
        }
    }
}
