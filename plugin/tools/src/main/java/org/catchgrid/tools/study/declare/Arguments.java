package org.catchgrid.tools.study.declare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.UserMessage;

/** Checked values for some parameters. Immutable. */
public final class Arguments {
    private final Map<Parameter<?>, Value> given;
    private final Map<Parameter<?>, Object> read = new HashMap<>();
    private final Function<Parameter<?>, String> place;
    private final List<Parameter<?>> declared;
    private final BiFunction<Parameter<?>, InputException, InputException> blame;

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
        return Optional.ofNullable((T) read.get(parameter));
    }

    /** Returns the value of a parameter that is required or has a fallback. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow();
    }

    /** Returns a parameter's value as the user gave it, if they did. */
    public Optional<Value> given(Parameter<?> parameter) {
        return Optional.ofNullable(given.get(parameter));
    }

    /** Returns these values with one given, or given anew. */
    public Arguments with(Parameter<?> parameter, Value value) {
        Map<Parameter<?>, Value> more = new HashMap<>(given);
        more.put(parameter, value);
        return new Arguments(declared, more, place, blame);
    }

    /** Returns these values with one left out. */
    public Arguments without(Parameter<?> parameter) {
        Map<Parameter<?>, Value> fewer = new HashMap<>(given);
        fewer.remove(parameter);
        return new Arguments(declared, fewer, place, blame);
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
