package org.catchgrid.tools.gis.layer;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** GeoJSON: a feature collection, read one feature at a time, or a lone feature or geometry. */
final class GeoJsonFormat implements VectorFormat {
    private static final Pattern EPSG_NAME = Pattern.compile("(?i).*\\bEPSG\\b.*[:/](\\d+)");
    private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");

    private static final List<String> ESRI_MEMBERS = List.of("attributes", "spatialReference", "rings", "paths");

    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        String name = InputFiles.name(file);
        Map<String, ColumnBuilder> columns = new LinkedHashMap<>();
        List<Geometry> geometries = new ArrayList<>();
        JsonObject rest = scan(file, reading, feature -> {
            int row = geometries.size();
            Limits.checkTable(row + 1L, columns.size(), name);
            try {
                geometries.add(GeoJsonGeometry.read(feature.get("geometry")));
            } catch (IllegalArgumentException e) {
                throw InputFiles.damaged(name + ", feature " + (row + 1), String.valueOf(e.getMessage()));
            }
            properties(feature)
                    .forEach((key, value) ->
                            add(value, padded(columns.computeIfAbsent(key, unused -> new ColumnBuilder()), row)));
        });
        Table table = Table.ofFeatures(name, geometries.size());
        for (Map.Entry<String, ColumnBuilder> column : columns.entrySet()) {
            table = table.plus(
                    column.getKey(), padded(column.getValue(), table.size()).build());
        }
        try {
            return new VectorLayer(table, geometries, reading.crs(InputFiles.name(file), () -> crs(rest.get("crs"))));
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        scan(file, reading, feature -> names.addAll(properties(feature).keySet()));
        return List.copyOf(names);
    }

    /** Hands over each feature, and returns the other members of the outermost object. */
    private static JsonObject scan(Path file, ReadRequest reading, Consumer<JsonObject> features) throws IOException {
        String name = InputFiles.name(file);
        JsonObject rest = new JsonObject();
        boolean collection = false;
        try (JsonReader json = new JsonReader(CsvFormat.decoded(file, reading).open(""))) {
            json.setNestingLimit(Limits.NESTING.most());
            json.beginObject();
            while (json.hasNext()) {
                String member = json.nextName();
                if (member.equals("features")) {
                    collection = true;
                    json.beginArray();
                    while (json.hasNext()) {
                        features.accept(feature(JsonParser.parseReader(json).getAsJsonObject(), name));
                    }
                    json.endArray();
                } else {
                    rest.add(member, JsonParser.parseReader(json));
                }
            }
            json.endObject();
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new MalformedJsonException("More follows the outermost object");
            }
            if (!collection) {
                features.accept(feature(rest, name));
            }
        } catch (MalformedJsonException
                | EOFException
                | CharacterCodingException
                | JsonParseException
                | IllegalStateException e) {
            Matcher position = POSITION.matcher(String.valueOf(e.getMessage()));
            throw new InputException(
                    name + " is not complete GeoJSON, or nests too deeply"
                            + (position.find() ? " (see " + position.group() + ")" : "")
                            + ". Export it again as a GeoJSON feature collection.",
                    e);
        }
        return rest;
    }

    /** Returns a feature as it is, or wraps a bare geometry in one. */
    private static JsonObject feature(JsonObject object, String name) {
        if (object.has("arcs") && object.has("objects")) {
            throw UnreadFormats.otherJson(name, "TopoJSON");
        }
        if (!object.has("type") && ESRI_MEMBERS.stream().anyMatch(object::has)) {
            throw UnreadFormats.otherJson(name, "Esri JSON");
        }
        if (object.has("coordinates") || object.has("geometries")) {
            JsonObject feature = new JsonObject();
            feature.add("geometry", object);
            return feature;
        }
        if (object.get("type") instanceof JsonPrimitive type
                && type.getAsString().equals("Feature")) {
            return object;
        }
        throw InputFiles.damaged(name, "it holds an object that is no geometry, and whose type is not \"Feature\"");
    }

    /** Returns a feature's properties, with its id among them unless one has that name. */
    private static Map<String, JsonElement> properties(JsonObject feature) {
        JsonObject properties = feature.get("properties") instanceof JsonObject given ? given : new JsonObject();
        if (feature.has("id") && !properties.has("id")) {
            properties.add("id", feature.get("id"));
        }
        return properties.asMap();
    }

    private static ColumnBuilder padded(ColumnBuilder column, int rows) {
        while (column.size() < rows) {
            column.addBlank();
        }
        return column;
    }

    private static void add(JsonElement element, ColumnBuilder column) {
        if (!(element instanceof JsonPrimitive value)) {
            if (element.isJsonNull()) {
                column.addBlank();
            } else {
                column.addText(element.toString());
            }
        } else if (value.isNumber()) {
            column.addNumeral(value.getAsString());
        } else if (value.getAsString().equals("NaN")) {
            // Not JSON, but GDAL and Python write it for a missing number.
            column.addBlank();
        } else {
            column.addText(value.getAsString().strip());
        }
    }

    /** Reads the member that the 2008 specification had, in which null means that the system is unknown. */
    private static @Nullable Crs crs(@Nullable JsonElement member) {
        if (member == null) {
            return Crs.wgs84();
        }
        if (member.isJsonNull()) {
            return null;
        }
        if (member instanceof JsonObject crs
                && crs.get("properties") instanceof JsonObject properties
                && properties.get(properties.has("name") ? "name" : "code") instanceof JsonPrimitive name) {
            String text = name.getAsString();
            Matcher epsg = EPSG_NAME.matcher(text);
            return text.toUpperCase(Locale.ROOT).endsWith("CRS84")
                    ? Crs.wgs84()
                    : Crs.parse(epsg.matches() ? epsg.group(1) : text);
        }
        throw new InputException(
                "The crs member does not name a coordinate system. Export the layer again in EPSG:4326.");
    }
}
