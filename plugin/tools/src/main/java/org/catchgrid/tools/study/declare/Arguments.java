package org.catchgrid.tools.study.declare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.reuse.Fingerprint;

/** Checked values for some parameters. Immutable. */
public final class Arguments {
    private final Map<Parameter<?>, Value> given;
    private final Map<Parameter<?>, Object> read = new HashMap<>();
    private final Function<Parameter<?>, String> place;
    private final List<Parameter<?>> declared;
    private final BiFunction<Parameter<?>, InputException, InputException> blame;
    private final Set<Parameter<?>> hidden;

    /**
     * Reads every value.
     *
     * @param place says where the user finds a parameter, for messages
     * @throws InputException if a value is not of its kind, or a required one is missing
     */
    public Arguments(
            List<Parameter<?>> declared, Map<Parameter<?>, Value> given, Function<Parameter<?>, String> place) {
        this(declared, given, place, (key, fault) -> fault.blame(key, place.apply(key)));
    }

    /**
     * Reads values that stand inside another setting.
     *
     * @param blame points a fault in one of these parameters at the setting that holds it
     */
    public Arguments(
            List<Parameter<?>> declared,
            Map<Parameter<?>, Value> given,
            Function<Parameter<?>, String> place,
            BiFunction<Parameter<?>, InputException, InputException> blame) {
        this(declared, given, place, blame, Set.of());
    }

    private Arguments(
            List<Parameter<?>> declared,
            Map<Parameter<?>, Value> given,
            Function<Parameter<?>, String> place,
            BiFunction<Parameter<?>, InputException, InputException> blame,
            Set<Parameter<?>> hidden) {
        this.hidden = hidden;
        this.given = Map.copyOf(given);
        this.place = place;
        this.declared = List.copyOf(declared);
        this.blame = blame;
        for (Parameter<?> parameter : declared) {
            Value value = given.containsKey(parameter) ? given.get(parameter) : parameter.fallback();
            if (value != null) {
                Supplier<Object> reading = () -> parameter.kind().reader().apply(value);
                // An analysis file's errors already name the key to blame.
                read.put(
                        parameter,
                        parameter.kind().control() instanceof Control.Form ? reading.get() : using(parameter, reading));
            } else if (parameter.required()) {
                throw fault(parameter, "This must be given. " + parameter.help());
            }
        }
    }

    /** Returns a parameter's value, if it was given or has a fallback. */
    @SuppressWarnings("unchecked") // Each value was read by its own parameter's kind.
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable((T) read.get(shown(parameter)));
    }

    /** Returns the value of a parameter that is required or has a fallback. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow();
    }

    /** Returns a parameter's value as the user gave it, if they did. */
    public Optional<Value> given(Parameter<?> parameter) {
        return Optional.ofNullable(given.get(shown(parameter)));
    }

    private Parameter<?> shown(Parameter<?> parameter) {
        if (hidden.contains(parameter)) {
            throw new IllegalStateException("A step asked for " + parameter.name() + ", which is not among its inputs");
        }
        return parameter;
    }

    /** Returns these values with one given, or given anew. */
    public Arguments with(Parameter<?> parameter, Value value) {
        Map<Parameter<?>, Value> more = new HashMap<>(given);
        more.put(parameter, value);
        return new Arguments(declared, more, place, blame, hidden);
    }

    /** Returns these values with one left out. */
    public Arguments without(Parameter<?> parameter) {
        Map<Parameter<?>, Value> fewer = new HashMap<>(given);
        fewer.remove(parameter);
        return new Arguments(declared, fewer, place, blame, hidden);
    }

    /**
     * Returns the values of some parameters alone, for a step that must depend on no other. To ask for another is a
     * defect.
     */
    public Arguments only(List<Parameter<?>> kept) {
        Map<Parameter<?>, Value> fewer = new HashMap<>(given);
        Set<Parameter<?>> others = new HashSet<>(declared);
        kept.forEach(others::remove);
        fewer.keySet().removeAll(others);
        return new Arguments(kept, fewer, place, blame, others);
    }

    /** Adds every value that was given, with the files that it names. */
    public void addTo(Fingerprint inputs) {
        for (Parameter<?> parameter : declared) {
            inputs.values().optional(given(parameter), value -> add(value, inputs));
        }
    }

    private static void add(Value value, Fingerprint inputs) {
        BinaryOutput out = inputs.values();
        out.text(value.getClass().getName());
        if (value instanceof Value.Location location) {
            inputs.file(location.value());
        } else if (value instanceof Value.Sequence list) {
            out.list(list.values(), item -> add(item, inputs));
        } else if (value instanceof Value.Group table) {
            out.list(List.copyOf(table.values().entrySet()), entry -> {
                out.text(entry.getKey());
                add(entry.getValue(), inputs);
            });
        } else {
            out.text(value.text());
        }
    }

    /** Says where the user finds a parameter. */
    public String place(Parameter<?> parameter) {
        return place.apply(parameter);
    }

    /** Returns an error that points at a parameter. */
    public InputException fault(Parameter<?> parameter, String message) {
        return fault(parameter, UserMessage.of(message));
    }

    /** Returns an error that points at a parameter, and mentions others. */
    public InputException fault(Parameter<?> parameter, UserMessage message) {
        return blame.apply(parameter, new InputException(message));
    }

    /** Does some work, and points any fault that it finds in the input at a parameter. */
    public <R> R using(Parameter<?> parameter, Supplier<R> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.blamed().isPresent() ? e : blame.apply(parameter, e);
        }
    }
}
