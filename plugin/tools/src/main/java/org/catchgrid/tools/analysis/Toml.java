package org.catchgrid.tools.analysis;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.input.InputException;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** TOML text to and from values. */
public final class Toml {
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

    private Toml() {}

    /**
     * Reads a document.
     *
     * @throws InputException naming the line of the first error
     */
    public static Value.Group parse(String text) {
        TomlParseResult result = org.tomlj.Toml.parse(text);
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            String remedy = text.contains("\\")
                    ? "Put text in quotes, and write paths with / or inside 'single quotes'."
                    : "Each line is key = value, with text in quotes.";
            throw new InputException(
                    "Line " + error.position().line() + " is not valid TOML: " + error.getMessage() + ". " + remedy);
        }
        return group(result);
    }

    private static Value.Group group(TomlTable table) {
        Map<String, Value> values = new LinkedHashMap<>();
        table.entrySet().forEach(entry -> values.put(entry.getKey(), value(entry.getValue())));
        return new Value.Group(values);
    }

    private static Value value(Object parsed) {
        if (parsed instanceof TomlTable table) {
            return group(table);
        }
        if (parsed instanceof TomlArray array) {
            return new Value.Sequence(array.toList().stream().map(Toml::value).toList());
        }
        if (parsed instanceof Number number) {
            return new Value.Numeric(number.doubleValue());
        }
        return parsed instanceof Boolean flag ? new Value.Flag(flag) : new Value.Text(parsed.toString());
    }

    /** Writes a table as one {@code key = value} line for each entry, with files spelt as a function says. */
    public static String lines(Value table, Function<Path, String> spelling) {
        return table.entries().entrySet().stream()
                .map(entry -> pair(entry, spelling) + "\n")
                .collect(Collectors.joining());
    }

    private static String pair(Map.Entry<String, Value> entry, Function<Path, String> spelling) {
        String key = entry.getKey();
        return (BARE_KEY.matcher(key).matches() ? key : quote(key)) + " = " + inline(entry.getValue(), spelling);
    }

    /** Writes a value on one line. */
    public static String inline(Value value, Function<Path, String> spelling) {
        if (value instanceof Value.Group group) {
            return group.values().entrySet().stream()
                    .map(e -> pair(e, spelling))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof Value.Sequence sequence) {
            return sequence.values().stream().map(v -> inline(v, spelling)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Value.Location location) {
            return quote(spelling.apply(location.value()));
        }
        return value instanceof Value.Text ? quote(value.text()) : value.text();
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars()
                .forEach(c -> quoted.append(
                        c == '"' || c == '\\'
                                ? "\\" + (char) c
                                : Character.isISOControl(c) ? String.format("\\u%04x", c) : String.valueOf((char) c)));
        return quoted.append('"').toString();
    }
}
