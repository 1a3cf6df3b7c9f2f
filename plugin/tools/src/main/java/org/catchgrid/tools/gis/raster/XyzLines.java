package org.catchgrid.tools.gis.raster;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Numbers;

/** The three columns of an XYZ file: x, y and the value, unless a header names them in another order. */
record XyzLines(double[] x, double[] y, double[] z) {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern BLANK = Pattern.compile("(?i)|na|[-+]?nan|null");

    /** A header, a row of units and a few comments. */
    private static final int MOST_HEADER_LINES = 100;

    static XyzLines read(Path file) throws IOException {
        String source = InputFiles.name(file);
        List<DoubleStream.Builder> columns =
                List.of(DoubleStream.builder(), DoubleStream.builder(), DoubleStream.builder());
        int[] order = {0, 1, 2};
        long points = 0;
        long number = 0;
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                // A byte-order mark, in this encoding, is three letters.
                String text = (++number == 1 ? line.replace("\u00ef\u00bb\u00bf", "") : line).strip();
                String[] words = words(text);
                double[] numbers =
                        Arrays.stream(words).mapToDouble(Numbers::parse).toArray();
                if (words.length == 3 && isPoint(words, numbers, order)) {
                    for (int i = 0; i < order.length; i++) {
                        columns.get(i).add(numbers[order[i]]);
                    }
                    Limits.checkMemory(++points * 4 * Double.BYTES, source);
                } else if (points == 0 && number <= MOST_HEADER_LINES && Double.isNaN(numbers[0])) {
                    order = named(words(text.replaceFirst("^#\\s*", "")), order);
                } else if (!text.isEmpty() && !text.startsWith("#")) {
                    throw new InputException(source + ", line " + number + " is not x, y and a value."
                            + " Keep only those three columns, or save the grid as a GeoTIFF.");
                }
            }
        }
        if (points == 0) {
            throw new InputException(source + " has no lines of x, y and a value. Export it again, or as a GeoTIFF.");
        }
        return new XyzLines(
                columns.get(0).build().toArray(),
                columns.get(1).build().toArray(),
                columns.get(2).build().toArray());
    }

    private static boolean isPoint(String[] words, double[] numbers, int[] order) {
        return Double.isFinite(numbers[order[0]] + numbers[order[1]])
                && (!Double.isNaN(numbers[order[2]])
                        || BLANK.matcher(words[order[2]]).matches());
    }

    /** Commas part the columns if there are two of them and no other separator. Otherwise they are decimal marks. */
    private static String[] words(String line) {
        String bare = line.replace("\"", "");
        String[] words = bare.split(bare.contains(";") ? ";" : ",", -1);
        if (words.length != 3 || (!bare.contains(";") && isSpaced(words[1]))) {
            words = SPACES.split(bare, -1);
        }
        return Arrays.stream(words).map(word -> word.strip().replace(',', '.')).toArray(String[]::new);
    }

    private static boolean isSpaced(String word) {
        return !word.isEmpty()
                && Character.isDigit(word.charAt(0))
                && SPACES.matcher(word.strip()).find();
    }

    /** Returns the places of x, y and the value, if these words name them. */
    private static int[] named(String[] words, int[] otherwise) {
        int x = place(words, "(?i)x|x\\W.*|lon.*|east.*");
        int y = place(words, "(?i)y|y\\W.*|lat.*|north.*");
        return words.length == 3 && x >= 0 && y >= 0 ? new int[] {x, y, 3 - x - y} : otherwise;
    }

    private static int place(String[] words, String name) {
        return IntStream.range(0, words.length)
                .filter(i -> words[i].matches(name))
                .findFirst()
                .orElse(-1);
    }
}
