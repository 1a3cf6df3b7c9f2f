package org.catchgrid.tools.gis.style;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** A colour scheme. Each is defined once, in the file of its name in the {@code styles} folder. */
public enum Scheme {
    /** Catch rates, from dark to light. */
    CPUE,

    /** Departures from the average: diverging, with a neutral middle. */
    EFFECT,

    /** Uncertainty, from light to dark. */
    VARIANCE,

    /** The cells of the domain, from light to dark. */
    CELLS,

    /** Links between neighbours, from light to dark. */
    LINKS;

    /** Returns colours evenly spaced along the scheme from low to high. A single colour is the middle one. */
    public List<Color> colours(int count) {
        List<Color> stops = read(name().toLowerCase(Locale.ROOT) + ".txt");
        return IntStream.range(0, count)
                .mapToObj(i -> at(stops, (count == 1 ? 0.5 : i / (count - 1.0)) * (stops.size() - 1)))
                .toList();
    }

    private static Color at(List<Color> stops, double position) {
        int below = Math.min((int) position, stops.size() - 2);
        Color low = stops.get(below);
        Color high = stops.get(below + 1);
        double share = position - below;
        return new Color(
                mix(low.getRed(), high.getRed(), share),
                mix(low.getGreen(), high.getGreen(), share),
                mix(low.getBlue(), high.getBlue(), share));
    }

    private static int mix(int low, int high, double share) {
        return (int) Math.round(low + share * (high - low));
    }

    /** Returns the colours that tell a chart's series apart, in the order in which they are used. */
    public static List<Color> series() {
        return read("series.txt");
    }

    private static List<Color> read(String file) {
        try (InputStream in = Objects.requireNonNull(Scheme.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("#"))
                    .map(line -> Color.decode(line.strip()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
