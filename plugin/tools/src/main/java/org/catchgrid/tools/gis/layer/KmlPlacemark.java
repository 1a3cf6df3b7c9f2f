package org.catchgrid.tools.gis.layer;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.XmlElement;
import org.catchgrid.tools.base.table.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads the shape and the fields of one KML placemark, without heights. */
final class KmlPlacemark {
    /** Tuples are parted by white space, but people also type it beside the commas within one. */
    private static final Pattern TUPLE = Pattern.compile("[^\\s,]++(?:\\s*+,\\s*+[^\\s,]++){0,2}+");

    /** A row of two cells in the table that ArcGIS writes as the description, in place of fields. */
    private static final Pattern TABLE_ROW =
            Pattern.compile("(?i)<t[dh][^<>]*+>([^<]++)</t[dh]>\\s*+<td[^<>]*+>((?:<Null>|[^<])*+)</td>\\s*+</tr>");

    private KmlPlacemark() {}

    /** Returns the fields, by name. One of the user's own replaces a standard one whose name differs only in case. */
    static Map<String, String> values(XmlElement placemark) {
        Map<String, String> own = new LinkedHashMap<>();
        placemark.descendants("SimpleData").forEach(data -> own.put(data.attribute("name"), data.text()));
        placemark.descendants("Data").forEach(data -> own.put(data.attribute("name"), data.textOf("value")));
        if (own.isEmpty()) {
            Matcher row = TABLE_ROW.matcher(placemark.textOf("description"));
            while (row.find()) {
                own.put(unescaped(row.group(1)), unescaped(row.group(2)).replace("<Null>", ""));
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        values.put("name", placemark.textOf("name"));
        values.put("description", placemark.textOf("description"));
        placemark.children("TimeStamp").forEach(time -> values.put("timestamp", time.textOf("when")));
        placemark.children("TimeSpan").forEach(span -> {
            values.put("begin", span.textOf("begin"));
            values.put("end", span.textOf("end"));
        });
        values.entrySet()
                .removeIf(standard -> standard.getValue().isEmpty()
                        || own.keySet().stream().anyMatch(standard.getKey()::equalsIgnoreCase));
        values.putAll(own);
        return values;
    }

    private static String unescaped(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&")
                .strip();
    }

    /**
     * Returns the shape. A point beside a line or a polygon only places its label, and is left out.
     *
     * @throws IllegalArgumentException with the reason, if the shape is not sound
     */
    static Geometry geometry(XmlElement placemark) {
        List<Geometry> parts = parts(placemark).filter(part -> !part.isEmpty()).toList();
        int dimension = parts.stream().mapToInt(Geometry::getDimension).max().orElse(0);
        return GeometryBuilder.FACTORY.buildGeometry(
                parts.stream().filter(part -> part.getDimension() == dimension).toList());
    }

    private static Stream<Geometry> parts(XmlElement parent) {
        return parent.children().stream().flatMap(child -> switch (child.name()) {
            case "MultiGeometry", "MultiTrack" -> parts(child);
            case "Point" -> Arrays.stream(vertices(child)).map(GeometryBuilder.FACTORY::createPoint);
            case "LineString", "LinearRing" -> Stream.of(GeometryBuilder.line(vertices(child)));
            case "Track" ->
                Stream.of(GeometryBuilder.line(child.children("coord")
                        .filter(position -> !position.text().isEmpty())
                        .map(position -> vertex(position.text().split("\\s+", -1)))
                        .toArray(Coordinate[]::new)));
            case "Polygon" ->
                Stream.of(GeometryBuilder.polygon(
                        Stream.concat(rings(child, "outerBoundaryIs"), rings(child, "innerBoundaryIs"))
                                .toList()));
            default -> Stream.<Geometry>empty();
        });
    }

    private static Stream<LinearRing> rings(XmlElement polygon, String boundary) {
        return polygon.children(boundary)
                .flatMap(side -> side.children("LinearRing"))
                .map(ring -> GeometryBuilder.ring(vertices(ring)));
    }

    private static Coordinate[] vertices(XmlElement shape) {
        return TUPLE.matcher(shape.textOf("coordinates"))
                .results()
                .map(tuple -> vertex(tuple.group().split(",", -1)))
                .toArray(Coordinate[]::new);
    }

    private static Coordinate vertex(String[] numbers) {
        Coordinate vertex = new Coordinate(
                Numbers.parse(numbers[0].strip()), numbers.length < 2 ? Double.NaN : Numbers.parse(numbers[1].strip()));
        if (!vertex.isValid()) {
            throw new IllegalArgumentException("a position is not a pair of numbers");
        }
        return vertex;
    }
}
