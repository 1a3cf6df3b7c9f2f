package org.catchgrid.tools.study.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Carries an analysis file's comments over to its next version, each by the section or key at which it stood. */
final class TomlComments {
    private static final Pattern SECTION = Pattern.compile("\\s*\\[([^\\[\\]=,]+)]\\s*");
    private static final Pattern KEY = Pattern.compile("\\s*([\\w.-]+|\"[^\"]*\")\\s*=");

    /** Stands for the top of the file, whatever section comes first. */
    private static final String TOP = "";

    private static final String END = "end of the file";

    private String section = "";

    private TomlComments() {}

    /** Returns the lines of comment above or beside each section and key. */
    static Map<String, String> in(String text) {
        TomlComments reader = new TomlComments();
        Map<String, String> found = new LinkedHashMap<>();
        List<String> waiting = new ArrayList<>();
        Iterator<String> bare = Toml.withoutComments(text).lines().iterator();
        for (String line : text.lines().toList()) {
            String code = bare.hasNext() ? bare.next() : "";
            if (line.length() > code.length()) {
                waiting.add(line.substring(code.length()));
            }
            boolean top = reader.section.isEmpty();
            reader.place(code).filter(any -> !waiting.isEmpty()).ifPresent(place -> {
                found.put(top ? TOP : place, String.join("\n", waiting) + "\n");
                waiting.clear();
            });
        }
        if (!waiting.isEmpty()) {
            found.put(END, String.join("\n", waiting) + "\n");
        }
        return found;
    }

    /** Writes each comment above its place, or above the table that holds it; or at the end, if both are gone. */
    static String into(String text, Map<String, String> comments) {
        TomlComments reader = new TomlComments();
        List<String> lines = text.lines().toList();
        List<String> places =
                lines.stream().map(line -> reader.place(line).orElse(TOP)).toList();
        Map<Integer, String> above = new HashMap<>();
        comments.forEach((place, comment) -> {
            String nearest = place;
            while (!places.contains(nearest) && nearest.contains(".")) {
                nearest = nearest.substring(0, nearest.lastIndexOf('.'));
            }
            int line = place.equals(TOP) ? 0 : places.contains(nearest) ? places.indexOf(nearest) : lines.size();
            above.merge(line, comment, String::concat);
        });
        return IntStream.rangeClosed(0, lines.size())
                .mapToObj(i -> above.getOrDefault(i, "") + (i < lines.size() ? lines.get(i) + "\n" : ""))
                .collect(Collectors.joining());
    }

    private Optional<String> place(String code) {
        Matcher heading = SECTION.matcher(code);
        if (heading.matches()) {
            section = heading.group(1).strip();
            return Optional.of(section);
        }
        Matcher key = KEY.matcher(code);
        return key.lookingAt() ? Optional.of(section + "." + key.group(1)) : Optional.empty();
    }
}
