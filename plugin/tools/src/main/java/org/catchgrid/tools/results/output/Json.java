package org.catchgrid.tools.results.output;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;

/** Records as JSON, with their components named in snake case. A number that is not finite is written as null. */
public final class Json {
    private static final JsonSerializer<Double> FINITE =
            (value, type, context) -> Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    private static final Gson GSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .registerTypeAdapter(Double.class, FINITE)
            .registerTypeAdapter(double.class, FINITE)
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();

    private Json() {}

    public static String text(Record value) {
        return GSON.toJson(value) + "\n";
    }

    public static <T extends Record> T parse(String text, Class<T> type) {
        return GSON.fromJson(text, type);
    }
}
