package org.catchgrid.tools.gis.raster;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The values of the {@link GeoKeys} that a GeoTIFF holds. */
final class GeoKeyValues {
    private static final int DIRECTORY_TAG = 34735;

    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();

    GeoKeyValues(TiffDirectory tags) throws IOException {
        int[] entries = Arrays.stream(tags.numbers(DIRECTORY_TAG))
                .mapToInt(value -> (int) value)
                .toArray();
        double[] doubles = tags.numbers(GeoKeys.DOUBLES_TAG);
        String text = tags.text(GeoKeys.TEXT_TAG);
        // After a header, each key has its number, the tag that holds its value, a count, and a value or offset.
        for (int i = 4; i + 3 < entries.length; i += 4) {
            int start = entries[i + 3];
            int end = start + entries[i + 2];
            if (entries[i + 1] == 0) {
                numbers.put(entries[i], new double[] {start});
            } else if (entries[i + 1] == GeoKeys.DOUBLES_TAG && end <= doubles.length) {
                numbers.put(entries[i], Arrays.copyOfRange(doubles, start, end));
            } else if (entries[i + 1] == GeoKeys.TEXT_TAG && start <= text.length()) {
                texts.put(entries[i], text.substring(start, Math.min(end, text.length())));
            }
        }
    }

    /** Returns a key that holds a code, or 0 if it is absent. */
    int code(int key) {
        return (int) number(0, key);
    }

    /** Returns the number in the first of some keys that is present. */
    double number(double otherwise, int... keys) {
        return Arrays.stream(keys)
                .mapToObj(this::numbers)
                .flatMapToDouble(Arrays::stream)
                .findFirst()
                .orElse(otherwise);
    }

    double[] numbers(int key) {
        return numbers.getOrDefault(key, new double[0]);
    }

    String text(int key) {
        return texts.getOrDefault(key, "");
    }
}
