package org.catchgrid.tools.base.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;

/**
 * The text of an error, a warning or a note, with the keys that it mentions kept apart. The command line shows a key as
 * it is typed in the analysis file, and a dialog shows its label. Immutable.
 *
 * <pre>{@code UserMessage.of("Remove ").key(RecordKeys.CRS).text(", or correct the file.")}</pre>
 */
public final class UserMessage {
    private final List<Part> parts;

    /**
     * Plain words, or the mention of a key.
     *
     * @param written the words for a user of the analysis file
     * @param before with {@code after}, what stands around the key's label in a dialog
     */
    public record Part(String written, Optional<Key> key, String before, String after) {}

    public UserMessage(List<Part> parts) {
        this.parts = List.copyOf(parts);
    }

    public List<Part> parts() {
        return parts;
    }

    public static UserMessage of(String text) {
        return new UserMessage(List.of(new Part(text, Optional.empty(), "", "")));
    }

    /** Adds words that are the same everywhere. */
    public UserMessage text(String text) {
        return plus(of(text));
    }

    public UserMessage plus(UserMessage more) {
        return new UserMessage(
                Stream.concat(parts.stream(), more.parts.stream()).toList());
    }

    /** Adds a key by its bare word, such as {@code crs}. */
    public UserMessage key(Key key) {
        return key(key, key.word());
    }

    /** Adds a key in other words than its bare one, such as {@code [domain] crs}. */
    public UserMessage key(Key key, String written) {
        return mention(key, written, "", "");
    }

    /** Adds {@code key = value}, which a dialog shows as: “Label” set to value. */
    public UserMessage setting(Key key, String value) {
        return mention(key, assignment(key, value), "", " set to " + inDialog(value));
    }

    /** Adds {@code set key = value}, which a dialog shows as: set “Label” to value. */
    public UserMessage set(Key key, String value) {
        return mention(key, "set " + assignment(key, value), "set ", " to " + inDialog(value));
    }

    /** Adds {@code , as in key = value}, which a dialog shows as: in “Label”, such as value. */
    public UserMessage example(Key key, String value) {
        return mention(key, ", as in " + assignment(key, value), " in ", ", such as " + inDialog(value));
    }

    /** Lists the keys that are mentioned, in order. */
    public List<Key> keys() {
        return parts.stream().flatMap(part -> part.key().stream()).toList();
    }

    /** Returns the words for a dialog. A key for which it has no label stays as it is typed in the file. */
    public String withLabels(Function<Key, Optional<String>> labels) {
        return parts.stream()
                .map(part -> part.key()
                        .flatMap(labels)
                        .map(label -> part.before() + "“" + label + "”" + part.after())
                        .orElse(part.written()))
                .collect(Collectors.joining());
    }

    /** Returns the words for a user of the analysis file. */
    @Override
    public String toString() {
        return parts.stream().map(Part::written).collect(Collectors.joining());
    }

    /** Writes the message for {@link #read}. */
    public void write(BinaryOutput out) {
        out.list(parts, part -> {
            out.text(part.written());
            out.optional(part.key(), key -> {
                out.flag(key instanceof ReaderKey);
                out.text(key instanceof ReaderKey known ? known.name() : key.keyName());
            });
            out.text(part.before());
            out.text(part.after());
        });
    }

    /** Reads a message that this same build wrote. */
    public static UserMessage read(BinaryInput in) {
        return new UserMessage(in.list(() -> new Part(
                in.text(),
                in.<Key>optional(() -> in.flag() ? ReaderKey.valueOf(in.text()) : new NamedKey(in.text())),
                in.text(),
                in.text())));
    }

    private record NamedKey(String keyName) implements Key {}

    private UserMessage mention(Key key, String written, String before, String after) {
        return plus(new UserMessage(List.of(new Part(written, Optional.of(key), before, after))));
    }

    private static String assignment(Key key, String value) {
        return key.word() + " = " + value;
    }

    private static String inDialog(String value) {
        return switch (value) {
            case "true" -> "yes";
            case "false" -> "no";
            default -> value;
        };
    }
}
