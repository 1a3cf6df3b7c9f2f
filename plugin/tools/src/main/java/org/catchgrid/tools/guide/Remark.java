package org.catchgrid.tools.guide;

import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.study.declare.Parameter;

/**
 * Something to tell the user about a setting, or about them all.
 *
 * @param related other settings that the text tells the user to give or check
 */
public record Remark(Remark.Level level, Optional<Parameter<?>> key, String text, List<Parameter<?>> related) {
    /** How much it matters, the most first. */
    public enum Level {
        /** The tool cannot run. */
        ERROR,
        WARNING,
        NOTE
    }

    public static Remark error(Parameter<?> key, String text) {
        return new Remark(Level.ERROR, Optional.of(key), text, List.of());
    }

    static Remark warning(Parameter<?> key, String text) {
        return new Remark(Level.WARNING, Optional.of(key), text, List.of());
    }

    static Remark note(Parameter<?> key, String text) {
        return new Remark(Level.NOTE, Optional.of(key), text, List.of());
    }

    public boolean isError() {
        return level == Level.ERROR;
    }
}
