package org.catchgrid.tools.study.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.declare.Value;

/** An inline table with a fixed set of keys. */
record InlineTable(Map<String, Value> values) {
    /** Reads a table, or a single value as a table that holds only the first key. That key is required. */
    static InlineTable of(Value value, List<String> keys) {
        Map<String, Value> values = value instanceof Value.Group ? value.entries() : Map.of(keys.get(0), value);
        for (String key : values.keySet()) {
            if (!keys.contains(key)) {
                throw new InputException("There is no key '" + key + "' here. " + Names.suggest(key, keys));
            }
        }
        if (!values.containsKey(keys.get(0))) {
            throw new InputException("The key '" + keys.get(0) + "' is missing. Add it.");
        }
        return new InlineTable(values);
    }

    <T> Optional<T> find(String key, Function<Value, T> reader) {
        return Optional.ofNullable(values.get(key)).map(value -> InputException.within(key, () -> reader.apply(value)));
    }

    Optional<String> text(String key) {
        return find(key, Value::text);
    }
}
