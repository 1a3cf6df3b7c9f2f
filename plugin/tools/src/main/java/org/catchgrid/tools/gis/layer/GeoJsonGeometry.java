package org.catchgrid.tools.gis.layer;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Reads the geometry objects of RFC 7946, without heights. */
final class GeoJsonGeometry {
    private GeoJsonGeometry() {}

    /**
     * Reads a geometry, which may be absent or null.
     *
     * @throws IllegalArgumentException with the reason, if it is not sound
     */
    static Geometry read(@Nullable JsonElement element) {
        if (element == null || element.isJsonNull()) {
            return GeometryBuilder.none();
        }
        if (!(element instanceof JsonObject object) || !(object.get("type") instanceof JsonPrimitive type)) {
            throw new IllegalArgumentException("its geometry has no type");
        }
        GeometryFactory factory = GeometryBuilder.FACTORY;
        JsonElement parts = object.get("coordinates");
        return switch (type.getAsString()) {
            case "Point" -> point(parts);
            case "LineString" -> line(parts);
            case "Polygon" -> polygon(parts);
            case "MultiPoint" -> factory.createMultiPointFromCoords(vertices(parts));
            case "MultiLineString" ->
                factory.createMultiLineString(
                        items(parts).map(GeoJsonGeometry::line).toArray(LineString[]::new));
            case "MultiPolygon" ->
                factory.createMultiPolygon(
                        items(parts).map(GeoJsonGeometry::polygon).toArray(Polygon[]::new));
            case "GeometryCollection" ->
                factory.createGeometryCollection(items(object.get("geometries"))
                        .map(GeoJsonGeometry::read)
                        .toArray(Geometry[]::new));
            default -> throw new IllegalArgumentException("'" + type.getAsString() + "' is not a type of geometry");
        };
    }

    /** Spreadsheet converters write a missing position as nulls. */
    private static Geometry point(@Nullable JsonElement position) {
        return items(position).allMatch(JsonElement::isJsonNull)
                ? GeometryBuilder.none()
                : GeometryBuilder.FACTORY.createPoint(vertex(position));
    }

    private static LineString line(@Nullable JsonElement positions) {
        return GeometryBuilder.line(vertices(positions));
    }

    private static Polygon polygon(@Nullable JsonElement parts) {
        return GeometryBuilder.polygon(
                items(parts).map(part -> GeometryBuilder.ring(vertices(part))).toList());
    }

    private static Coordinate[] vertices(@Nullable JsonElement positions) {
        return items(positions).map(GeoJsonGeometry::vertex).toArray(Coordinate[]::new);
    }

    private static Coordinate vertex(@Nullable JsonElement position) {
        if (position instanceof JsonArray pair && pair.size() >= 2) {
            Coordinate vertex = new Coordinate(number(pair.get(0)), number(pair.get(1)));
            if (vertex.isValid()) {
                return vertex;
            }
        }
        throw new IllegalArgumentException("a position is not a pair of numbers");
    }

    private static double number(JsonElement element) {
        return element instanceof JsonPrimitive value ? Numbers.parse(value.getAsString()) : Double.NaN;
    }

    private static Stream<JsonElement> items(@Nullable JsonElement element) {
        if (element instanceof JsonArray array) {
            return array.asList().stream();
        }
        throw new IllegalArgumentException("its coordinates are missing, or are not nested as its type requires");
    }
}
