package org.catchgrid.tools.present.events;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.awt.Color;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.catchgrid.tools.base.input.Key;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.jspecify.annotations.Nullable;

/**
 * Writes a record of a sealed interface as one line of JSON, and reads it back whole. The member {@code type} names the
 * record in lower case. A number that is not finite is written as text, such as {@code "-Infinity"}.
 */
public final class JsonLines {
    private static final String TYPE = "type";

    private static final TypeAdapter<Double> NUMBERS = new TypeAdapter<>() {
        @Override
        public void write(JsonWriter out, Double value) throws IOException {
            if (Double.isFinite(value)) {
                out.value(value);
            } else {
                out.value(value.toString());
            }
        }

        @Override
        public Double read(JsonReader in) throws IOException {
            return Double.valueOf(in.nextString());
        }
    };

    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .registerTypeAdapter(double.class, NUMBERS)
            .registerTypeAdapter(Double.class, NUMBERS)
            .registerTypeAdapterFactory(JsonLines::ofGenericKind)
            .registerTypeAdapterFactory(as(Path.class, String.class, Path::toString, Path::of))
            .registerTypeAdapterFactory(as(Color.class, Integer.class, Color::getRGB, argb -> new Color(argb, true)))
            .registerTypeAdapterFactory(
                    as(byte[].class, String.class, Base64.getEncoder()::encodeToString, Base64.getDecoder()::decode))
            .registerTypeAdapterFactory(as(Key.class, KeyName.class, KeyName::of, KeyName::key))
            .registerTypeAdapterFactory(as(
                    UserMessage.class,
                    Parts.class,
                    message -> new Parts(message.parts()),
                    own -> new UserMessage(own.parts())))
            .registerTypeAdapterFactory(as(Notes.class, NoteLists.class, NoteLists::of, NoteLists::notes))
            .create();

    private JsonLines() {}

    /** A reader's key is kept apart, since it may stand for that of any layer. */
    private record KeyName(String name, boolean reader) {
        static KeyName of(Key key) {
            return new KeyName(key.keyName(), key instanceof ReaderKey);
        }

        Key key() {
            return Arrays.<Key>stream(ReaderKey.values())
                    .filter(key -> reader && key.keyName().equals(name))
                    .findFirst()
                    .orElse(this::name);
        }
    }

    private record Parts(List<UserMessage.Part> parts) {}

    private record NoteLists(List<Notes.Warning> warnings, List<UserMessage> remarks) {
        static NoteLists of(Notes notes) {
            return new NoteLists(notes.gradedWarnings(), notes.remarkMessages());
        }

        Notes notes() {
            Notes notes = new Notes();
            warnings.forEach(warning -> notes.warn(warning.grade(), warning.message()));
            remarks.forEach(notes::remark);
            return notes;
        }
    }

    public static <T> String write(T message, Class<T> sealed) {
        return GSON.toJson(message, sealed);
    }

    /** Returns nothing for any other line, such as one that Java itself has printed. */
    public static <T> Optional<T> read(String line, Class<T> sealed) {
        try {
            return Optional.of(line).filter(own -> own.startsWith("{")).map(own -> GSON.fromJson(own, sealed));
        } catch (JsonParseException other) {
            return Optional.empty();
        }
    }

    /** Writes a type, and its subtypes, as another. */
    private static <T, W> TypeAdapterFactory as(
            Class<T> type, Class<W> written, Function<T, W> to, Function<W, T> from) {
        return new TypeAdapterFactory() {
            @Override
            @SuppressWarnings("unchecked") // What is read is only ever asked for as the type itself.
            public <A> @Nullable TypeAdapter<A> create(Gson gson, TypeToken<A> asked) {
                return type.isAssignableFrom(asked.getRawType())
                        ? (TypeAdapter<A>) through(gson.getAdapter(written), to, from)
                        : null;
            }
        };
    }

    private static <T, W> TypeAdapter<T> through(TypeAdapter<W> written, Function<T, W> to, Function<W, T> from) {
        return new TypeAdapter<>() {
            @Override
            public void write(JsonWriter out, T value) throws IOException {
                written.write(out, to.apply(value));
            }

            @Override
            public T read(JsonReader in) throws IOException {
                return from.apply(written.read(in));
            }
        };
    }

    @SuppressWarnings("unchecked") // Each adapter is made for the type that was asked for.
    private static <A> @Nullable TypeAdapter<A> ofGenericKind(Gson gson, TypeToken<A> asked) {
        if (asked.getType() instanceof ParameterizedType generic
                && asked.getRawType().equals(Optional.class)) {
            return (TypeAdapter<A>) optional(gson, generic.getActualTypeArguments()[0]);
        }
        return asked.getRawType().isSealed() && asked.getRawType().isInterface()
                ? (TypeAdapter<A>) tagged(gson, asked.getRawType())
                : null;
    }

    private static TypeAdapter<Optional<?>> optional(Gson gson, Type content) {
        return through(
                gson.getAdapter(JsonElement.class),
                value -> value.map(own -> gson.toJsonTree(own, content)).orElse(JsonNull.INSTANCE),
                json -> json.isJsonNull() ? Optional.empty() : Optional.of(gson.fromJson(json, content)));
    }

    private static TypeAdapter<Object> tagged(Gson gson, Class<?> sealed) {
        return through(
                gson.getAdapter(JsonObject.class),
                value -> {
                    JsonObject json = new JsonObject();
                    json.add(TYPE, tag(value.getClass()));
                    json.asMap().putAll(gson.toJsonTree(value).getAsJsonObject().asMap());
                    return json;
                },
                json -> gson.fromJson(
                        json,
                        Arrays.stream(sealed.getPermittedSubclasses())
                                .filter(kind -> tag(kind).equals(json.get(TYPE)))
                                .findFirst()
                                .orElseThrow(() -> new JsonParseException("Not a " + sealed.getSimpleName()))));
    }

    private static JsonElement tag(Class<?> kind) {
        return new JsonPrimitive(kind.getSimpleName().toLowerCase(Locale.ROOT));
    }
}
