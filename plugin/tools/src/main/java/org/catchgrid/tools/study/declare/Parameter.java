package org.catchgrid.tools.study.declare;

import java.util.Objects;
import org.catchgrid.tools.base.input.Key;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a tool, or one key of the analysis file.
 *
 * @param name the flag without its dashes, or the key after its section and a dot
 * @param label what a dialog calls it, with its unit
 * @param help what it means, and what happens if it is left out
 * @param fallback what stands in when it is left out, if that does not depend on the data
 */
public record Parameter<T>(
        String name,
        String label,
        String help,
        Kind<T> kind,
        @Nullable Value fallback,
        boolean required) implements Key {
    /** Declares a setting that may be left out. */
    public static <T> Parameter<T> of(String name, String label, Kind<T> kind, String help) {
        return new Parameter<>(name, label, help, kind, null, false);
    }

    /** Returns this setting with a value for when it is left out. */
    public Parameter<T> orElse(String text) {
        return new Parameter<>(name, label, help, kind, new Value.Text(text), false);
    }

    /** Returns this setting as one that must be given. */
    public Parameter<T> needed() {
        return new Parameter<>(name, label, help, kind, null, true);
    }

    @Override
    public String keyName() {
        return name;
    }

    /** Written out, since the equals that Java generates for a record would slow every command's start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Parameter<?> that
                        && name.equals(that.name)
                        && label.equals(that.label)
                        && help.equals(that.help)
                        && kind.equals(that.kind)
                        && Objects.equals(fallback, that.fallback)
                        && required == that.required);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
