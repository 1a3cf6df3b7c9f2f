package org.catchgrid.tools.base.input;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;

/** What a run has to tell the user besides its results. Each text is kept once. Safe for several threads. */
public final class Notes {
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private final Map<String, UserMessage> remarks = new LinkedHashMap<>();

    /** What the matter of a warning could do to the index, the least first. */
    public enum Grade {
        /** It cannot change the index much. */
        MINOR,
        /** Use the index with care. */
        CAUTION,
        /** Do not use the index. */
        SEVERE
    }

    /** A reason to doubt the results, with its remedy. */
    public record Warning(Grade grade, UserMessage message) {
        public String text() {
            return message.toString();
        }

        /** Returns the text with its grade in front. */
        public String labelled() {
            return switch (grade) {
                        case MINOR -> "Warning (minor): ";
                        case CAUTION -> "Warning: ";
                        case SEVERE -> "Warning (severe): ";
                    }
                    + text();
        }
    }

    /** Records a warning of the grade {@link Grade#CAUTION}. */
    public void warn(String warning) {
        warn(Grade.CAUTION, warning);
    }

    /** Records a warning of the grade {@link Grade#CAUTION}. */
    public void warn(UserMessage warning) {
        warn(Grade.CAUTION, warning);
    }

    public void warn(Grade grade, String warning) {
        warn(grade, UserMessage.of(warning));
    }

    /** Records a warning. One that is given twice keeps the higher grade. */
    public synchronized void warn(Grade grade, UserMessage warning) {
        warnings.merge(
                warning.toString(),
                new Warning(grade, warning),
                (old, next) -> next.grade().compareTo(old.grade()) > 0 ? next : old);
    }

    /** Records a choice that was made for the user, or a harmless repair. */
    public void remark(String remark) {
        remark(UserMessage.of(remark));
    }

    /** Records a choice that was made for the user, or a harmless repair. */
    public synchronized void remark(UserMessage remark) {
        remarks.putIfAbsent(remark.toString(), remark);
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings.keySet());
    }

    /** Lists the warnings with their grades, in the order of {@link #warnings()}. */
    public synchronized List<Warning> gradedWarnings() {
        return List.copyOf(warnings.values());
    }

    /** Lists the warnings with their grades in front, the gravest first. */
    public List<String> labelledWarnings() {
        return gradedWarnings().stream()
                .sorted(Comparator.comparing(Warning::grade).reversed())
                .map(Warning::labelled)
                .toList();
    }

    public synchronized List<String> remarks() {
        return List.copyOf(remarks.keySet());
    }

    /** Lists the remarks with the keys that they mention. */
    public synchronized List<UserMessage> remarkMessages() {
        return List.copyOf(remarks.values());
    }

    /** Takes over the notes of a step that kept its own. */
    public void addAll(Notes other) {
        other.gradedWarnings().forEach(warning -> warn(warning.grade(), warning.message()));
        other.remarkMessages().forEach(this::remark);
    }

    /** Writes the notes for {@link #read}. */
    public void write(BinaryOutput out) {
        out.list(gradedWarnings(), warning -> {
            out.text(warning.grade().name());
            warning.message().write(out);
        });
        out.list(remarkMessages(), remark -> remark.write(out));
    }

    public static Notes read(BinaryInput in) {
        Notes notes = new Notes();
        in.list(() -> new Warning(Grade.valueOf(in.text()), UserMessage.read(in)))
                .forEach(warning -> notes.warn(warning.grade(), warning.message()));
        in.list(() -> UserMessage.read(in)).forEach(notes::remark);
        return notes;
    }

    /**
     * Takes over the notes of several subjects, such as species. Each text comes once, after the names of those that it
     * concerns, unless that is all of them.
     */
    public void gather(List<String> names, List<Notes> each) {
        gatherWarnings(names, each);
        each.stream()
                .flatMap(own -> own.remarkMessages().stream())
                .forEach(remark -> remark(attributed(remark, names, each, Notes::remarks)));
    }

    /** As {@link #gather}, but leaves the remarks. */
    public void gatherWarnings(List<String> names, List<Notes> each) {
        each.stream()
                .flatMap(own -> own.gradedWarnings().stream())
                .forEach(warning -> warn(warning.grade(), attributed(warning.message(), names, each, Notes::warnings)));
    }

    private static UserMessage attributed(
            UserMessage message, List<String> names, List<Notes> each, Function<Notes, List<String>> texts) {
        List<String> whose = IntStream.range(0, names.size())
                .filter(i -> texts.apply(each.get(i)).contains(message.toString()))
                .mapToObj(names::get)
                .toList();
        return whose.size() == names.size()
                ? message
                : UserMessage.of(String.join(", ", whose) + ": ").plus(message);
    }
}
