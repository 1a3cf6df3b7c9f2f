package org.catchgrid.tools.guide;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/**
 * Settings as they stand in a dialog, unchecked. Immutable.
 *
 * @param settled an empty value is a setting that was left out on purpose, which no guess may fill
 */
public record Draft(Map<Parameter<?>, Optional<Value>> settled) {
    public static final Draft EMPTY = new Draft(Map.of());

    public Draft {
        settled = Map.copyOf(settled);
    }

    public Optional<Value> find(Parameter<?> key) {
        return settled.getOrDefault(key, Optional.empty());
    }

    /** Tells whether a setting has a value, or was left out on purpose. */
    public boolean settles(Parameter<?> key) {
        return settled.containsKey(key);
    }

    /** Reads a setting by its kind. One that cannot be read counts as left out, since the check reports it. */
    public <T> Optional<T> read(Parameter<T> key) {
        try {
            return find(key).map(key.kind().reader());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Lists the columns of catches: one, or one for each category. */
    List<String> catches() {
        return find(RecordKeys.CATCH).filter(any -> read(RecordKeys.CATCH).isPresent()).stream()
                .flatMap(value -> value.items().stream())
                .map(Value::text)
                .toList();
    }

    /** Tells whether the records are of several species or classes. */
    boolean hasCategories() {
        return catches().size() > 1
                || (find(CategoryKeys.CATEGORY).isPresent()
                        && read(CategoryKeys.CATEGORIES).orElse(List.of()).size() != 1);
    }

    /** Returns the entries of a setting that is a table. */
    Map<String, Value> entries(Parameter<?> key) {
        return find(key)
                .filter(Value.Group.class::isInstance)
                .map(Value::entries)
                .orElse(Map.of());
    }

    public Draft with(Parameter<?> key, Optional<Value> value) {
        return new Draft(Map.of(key, value)).over(this);
    }

    Draft with(Parameter<?> key, Value value) {
        return with(key, Optional.of(value));
    }

    /** Returns this draft with some settings open to guesses again. */
    public Draft without(Collection<? extends Parameter<?>> keys) {
        Map<Parameter<?>, Optional<Value>> rest = new HashMap<>(settled);
        keys.forEach(rest::remove);
        return new Draft(rest);
    }

    /** Returns this draft, with another's settings where it has none. */
    public Draft over(Draft other) {
        Map<Parameter<?>, Optional<Value>> both = new HashMap<>(other.settled);
        both.putAll(settled);
        return new Draft(both);
    }

    /** Makes a guess, unless the setting is settled. */
    Draft guess(Parameter<?> key, Supplier<Optional<? extends Value>> guess) {
        return settles(key) ? this : guess.get().map(value -> with(key, value)).orElse(this);
    }

    Draft guessText(Parameter<?> key, Optional<String> guess) {
        return guess(key, () -> guess.map(Value.Text::new));
    }
}
