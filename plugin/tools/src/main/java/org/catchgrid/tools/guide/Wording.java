package org.catchgrid.tools.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Parameter;

/** Turns the tools' messages, which speak of the analysis file's keys, into remarks that speak of a dialog's fields. */
final class Wording {
    /** Names that are quoted are the user's own, and stay as they are. */
    private static final Pattern KEY = Pattern.compile("(?<quoted>'(?!where')[^' ]*')"
            + "|(?<set>\\b(?:crs|layer|time|square|corner|decimal|encoding|[a-z]+_[a-z_]+)) = "
            + "(?<value>\"[^\"]*\"|true|false|\\{[^}]*})(?<tail> in \\[records])?"
            + "|\\[(?<section>[a-z]+)] (?<own>crs|vessel)\\b|\\[(?<whole>columns|habitat|priors|index|prepare)]"
            + "|(?<named>square) in \\[records]|'(?<where>where)'|(?<=\\bwith )(?<axes>x and y)\\b"
            + "|(?<![\\w./\\\\(])(?<word>crs|[a-z]+_[a-z_]+)\\b(?![/\\\\]|\\.\\w)");

    private final List<Parameter<?>> keys;

    /** Takes the settings of one dialog, whose labels differ. */
    Wording(List<Parameter<?>> keys) {
        this.keys = keys;
    }

    /** Finds the setting that a fault begins with. */
    Remark of(InputException fault, Draft draft) {
        String message = String.valueOf(fault.getMessage());
        Optional<Parameter<?>> key = keys.stream()
                .filter(candidate -> message.startsWith(candidate.label() + ": "))
                .max(Comparator.comparingInt(candidate -> candidate.label().length()));
        String text =
                key.map(known -> message.substring(known.label().length() + 2)).orElse(message);
        if (key.equals(Optional.of(RecordKeys.HABITAT))
                && draft.entries(RecordKeys.HABITAT).isEmpty()) {
            boolean column = draft.read(DialogKeys.DEPTH_COLUMN)
                    .filter(name -> text.contains("column '" + name + "'") || text.contains(": " + name + " is '"))
                    .isPresent();
            key = Optional.of(column ? DialogKeys.DEPTH_COLUMN : DialogKeys.DEPTH_RASTER);
        }
        return of(Remark.Level.ERROR, key, text);
    }

    Remark of(Remark.Level level, Optional<Parameter<?>> key, String message) {
        List<Parameter<?>> related = new ArrayList<>();
        // Inside braces the keys are typed just as they are in the file.
        String text = message.contains("as in { ")
                ? message
                : KEY.matcher(message).replaceAll(found -> Matcher.quoteReplacement(inWords(found.group(), related)));
        return new Remark(level, key, smoothed(text), related);
    }

    /** Mends the grammar where a sentence led up to an example of the file. */
    private static String smoothed(String text) {
        return text.replaceAll(", as in (“[^”]*”) set to", " in $1, such as")
                .replaceAll("([Ss]et “[^”]*”) set to", "$1 to");
    }

    private String inWords(String found, List<Parameter<?>> related) {
        Matcher parts = KEY.matcher(found);
        Function<String, Optional<String>> label = word -> keys.stream()
                .filter(key ->
                        key.name().equals(word) || FurtherSource.word(key).equals(word))
                .findFirst()
                .map(key -> {
                    related.add(key);
                    return "“" + key.label() + "”";
                });
        if (!parts.matches()) {
            return label.apply("x")
                    .flatMap(x -> label.apply("y").map(y -> x + " and " + y))
                    .orElse(found);
        }
        if (parts.group("set") != null) {
            String value = parts.group("value");
            return label.apply(parts.group("set"))
                    .map(words -> value.startsWith("{") ? words : words + " set to " + plain(value))
                    .orElse(found);
        }
        if (parts.group("own") != null) {
            return label.apply(parts.group("section") + "." + parts.group("own"))
                    .orElse(found);
        }
        return Stream.of("whole", "named", "where", "word")
                .map(parts::group)
                .filter(Objects::nonNull)
                .findFirst()
                .flatMap(word ->
                        label.apply(word).or(() -> Optional.of("More settings").filter(any -> found.startsWith("["))))
                .orElse(found);
    }

    private static String plain(String value) {
        return switch (value) {
            case "true" -> "yes";
            case "false" -> "no";
            default -> value;
        };
    }
}
