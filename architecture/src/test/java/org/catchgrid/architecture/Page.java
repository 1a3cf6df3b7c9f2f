package org.catchgrid.architecture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, or a section of one. */
record Page(Path file, String text) {
    static final Path ROOT = Path.of(System.getProperty("catchgrid.root"));

    static Page of(String name) {
        return read(ROOT.resolve(name));
    }

    static Page read(Path file) {
        try {
            return new Page(file, Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Page> all() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("", "licences", "sample-layers", "styles")
                                    .map(folder -> ROOT.resolve(folder).resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .map(Page::read)
                    .toList();
        }
    }

    /** Returns the first group of each match. */
    static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Returns the text from a second-level heading up to the next. */
    Page section(String heading) {
        int start = text.indexOf("\n## " + heading + "\n");
        if (start < 0) {
            throw new AssertionError(this + " has no section " + heading);
        }
        int end = text.indexOf("\n## ", start + 1);
        return new Page(file, text.substring(start, end < 0 ? text.length() : end));
    }

    List<String> blocks(String language) {
        return find("(?s)```" + language + "\n(.*?)```", text);
    }

    private String prose() {
        return text.replaceAll("(?s)```.*?```", "");
    }

    List<String> links() {
        return find("]\\(([^)\\s]+)\\)", prose().replaceAll("`[^`\n]*`", ""));
    }

    /** Spells the headings as links to them do. */
    List<String> anchors() {
        return find("(?m)^#+ (.*)$", prose()).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** Returns the rows of the tables, without their headers. */
    List<String> rows() {
        return find("(?m)^(\\| .*)$(?!\n\\|---)", prose());
    }

    /** Returns what is set as code in a row's first cell. */
    static List<String> names(String row) {
        return find("`([^`]+)`", row.substring(1, row.indexOf('|', 1)));
    }

    /** Returns what is set as code in the first column of the tables. */
    List<String> names() {
        return rows().stream().flatMap(row -> names(row).stream()).toList();
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }
}
