package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.input.XmlElement;
import org.catchgrid.tools.base.input.XmlInput;
import org.catchgrid.tools.base.table.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The waypoints, routes or tracks of a GPS exchange file (GPX 1.0 and 1.1). The layers have GDAL's names. */
final class GpxFormat implements VectorFormat {
    private enum Layer {
        WAYPOINTS("wpt", "wpt"),
        ROUTES("rte", "rtept"),
        TRACKS("trk", "trkpt"),
        ROUTE_POINTS("rtept", "rtept"),
        TRACK_POINTS("trkpt", "trkpt");

        private final String feature;
        private final String point;

        Layer(String feature, String point) {
            this.feature = feature;
            this.point = point;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The children that are no fields. */
    private static final Set<String> PARTS = Set.of("", "rtept", "trkseg", "link");

    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        String name = InputFiles.name(file);
        Layer layer = choose(file, reading);
        FeatureCollector features = new FeatureCollector(name);
        try (InputStream in = Files.newInputStream(file);
                XmlInput xml = new XmlInput(in, name)) {
            while (xml.find(layer.feature)) {
                XmlElement feature = xml.element();
                Map<String, String> values = new LinkedHashMap<>();
                addFields(feature, values);
                if (feature.is(layer.point)) {
                    features.add(GeometryBuilder.FACTORY.createPoint(vertex(feature, features)), values);
                } else {
                    addTimes(feature.descendants(layer.point), values);
                    features.add(line(feature, layer, features), values);
                }
            }
        }
        return features.build();
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        return read(file, reading).table().names();
    }

    private static Layer choose(Path file, ReadRequest reading) throws IOException {
        String name = InputFiles.name(file);
        Set<Layer> held = EnumSet.noneOf(Layer.class);
        try (InputStream in = Files.newInputStream(file);
                XmlInput xml = new XmlInput(in, name)) {
            while (xml.nextWithin("")) {
                Arrays.stream(Layer.values())
                        .filter(layer -> xml.is(layer.feature))
                        .forEach(held::add);
            }
        }
        if (held.isEmpty()) {
            throw new InputException(name + " holds no waypoints, routes or tracks. Choose a file that does.");
        }
        String wanted = reading.layer();
        List<Layer> chosen = held.stream()
                .filter(layer -> wanted == null
                        ? layer.compareTo(Layer.TRACKS) <= 0
                        : layer.word().equals(Names.fold(wanted)))
                .toList();
        if (chosen.size() != 1) {
            throw new InputException(UserMessage.of(name + " holds "
                            + Names.list(held.stream().map(Layer::word).toList()) + ". Name the one to use as ")
                    .key(ReaderKey.LAYER)
                    .text("."));
        }
        return chosen.get(0);
    }

    /** Plotters and GDAL put their own fields, such as a depth, at any level under {@code extensions}. */
    private static void addFields(XmlElement parent, Map<String, String> values) {
        for (XmlElement child : parent.children()) {
            if (!PARTS.contains(child.name())) {
                if (child.children().stream().allMatch(part -> part.is(""))) {
                    values.putIfAbsent(child.name(), child.text());
                } else {
                    addFields(child, values);
                }
            }
        }
    }

    private static void addTimes(Stream<XmlElement> points, Map<String, String> values) {
        List<String> times = points.map(point -> point.textOf("time"))
                .filter(time -> !time.isEmpty())
                .toList();
        if (!times.isEmpty()) {
            values.putIfAbsent("time", times.get(0));
            values.putIfAbsent("end_time", times.get(times.size() - 1));
        }
    }

    private static Geometry line(XmlElement feature, Layer layer, FeatureCollector features) {
        return GeometryBuilder.FACTORY.buildGeometry((layer == Layer.TRACKS
                        ? feature.children("trkseg")
                        : Stream.of(feature))
                .map(segment -> GeometryBuilder.line(segment.children(layer.point)
                        .map(point -> vertex(point, features))
                        .toArray(Coordinate[]::new)))
                .filter(line -> !line.isEmpty())
                .toList());
    }

    private static Coordinate vertex(XmlElement point, FeatureCollector features) {
        Coordinate vertex = new Coordinate(
                Numbers.parse(point.attribute("lon").strip()),
                Numbers.parse(point.attribute("lat").strip()));
        if (!vertex.isValid()) {
            throw InputFiles.damaged(features.place(), "a position is not a pair of numbers");
        }
        return vertex;
    }
}
