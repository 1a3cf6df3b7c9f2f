package org.catchgrid.tools.study.analysis;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.study.declare.Value;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** TOML text to and from values. */
public final class Toml {
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

    /** A comment or a string of any kind. */
    private static final Pattern TOKEN =
            Pattern.compile("#[^\r\n]*+|(?s:\"\"\".*?\"\"\"|'''.*?''')|\"(?:[^\"\\\\\r\n]++|\\\\.)*+\"|'[^'\r\n]*+'");

    private static final Pattern FILE = Pattern.compile(
            "(?i)\"[^\"]*\\.(?:csv|t[sx][vt]|xls[xm]|shp|zip|(?:geo)?json|gpkg|tiff?|asc|xyz|nc4?|grd)\"");
    private static final Pattern ESCAPED = Pattern.compile("\\\\\\\\|\\\\u\\p{XDigit}{4}");

    private Toml() {}

    /**
     * Reads a document.
     *
     * @throws InputException naming the line of the first error
     */
    public static Value.Group parse(String text) {
        Limits.NESTING.check(depth(text), "The text");
        TomlParseResult result = org.tomlj.Toml.parse(withLiteralPaths(text));
        if (result.hasErrors()) {
            result = org.tomlj.Toml.parse(withLiteralPaths(retyped(text)));
        }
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

    /** In "data\tows.csv" the backslash parts the folders, though to TOML it starts a tab. */
    private static String withLiteralPaths(String text) {
        return TOKEN.matcher(text).replaceAll(token -> {
            String found = token.group();
            boolean windows = FILE.matcher(found).matches()
                    && ESCAPED.matcher(found).replaceAll("").contains("\\");
            return Matcher.quoteReplacement(windows ? found.replace("\\", "\\\\") : found);
        });
    }

    /** Undoes what word processors, web pages and old systems do to plain text. */
    private static String retyped(String text) {
        return text.replaceAll("\r(?!\n)", "\n")
                .replaceAll("(?m)^```\\w*+", "")
                .replace('\u00a0', ' ')
                .replace('“', '"')
                .replace('”', '"');
    }

    /** Bounds the depth of the document by its open brackets and the dots of its keys, before anything recurses. */
    private static int depth(String text) {
        int open = 0;
        int dots = 0;
        int deepest = 0;
        for (char c : TOKEN.matcher(text).replaceAll("").toCharArray()) {
            open = Math.max(0, open + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
            dots = c == '.' ? dots + 1 : c == ',' || c == '\n' ? 0 : dots;
            deepest = Math.max(deepest, open + dots);
        }
        return deepest;
    }

    /** Returns a document without its comments. */
    static String withoutComments(String text) {
        return TOKEN.matcher(text)
                .replaceAll(token -> token.group().startsWith("#") ? "" : Matcher.quoteReplacement(token.group()));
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
