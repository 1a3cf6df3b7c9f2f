package org.catchgrid.tools.study.declare;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;

/** A setting as the user gave it, in a file, a flag or a dialog, before its {@link Kind} has read it. */
public sealed interface Value {
    /** Returns a single value as text. */
    default String text() {
        throw new InputException("A single value is needed here, not a list or a table.");
    }

    /** Returns a table's entries in their order. */
    default Map<String, Value> entries() {
        throw new InputException("A table is needed here, such as { name = \"value\" }.");
    }

    /** Returns a list's values, or else this one alone. */
    default List<Value> items() {
        return this instanceof Sequence list ? list.values() : List.of(this);
    }

    /** Text. */
    record Text(String value) implements Value {
        @Override
        public String text() {
            return value;
        }
    }

    /** A number. */
    record Numeric(double value) implements Value {
        @Override
        public String text() {
            return Numbers.format(value);
        }
    }

    /** True or false. */
    record Flag(boolean value) implements Value {
        @Override
        public String text() {
            return Boolean.toString(value);
        }
    }

    /** Text that is known to name a file, resolved against the folder that it was relative to. */
    record Location(Path value) implements Value {
        @Override
        public String text() {
            return value.toString();
        }
    }

    /** A list. */
    record Sequence(List<Value> values) implements Value {}

    /** Named values. */
    record Group(Map<String, Value> values) implements Value {
        @Override
        public Map<String, Value> entries() {
            return values;
        }
    }
}
