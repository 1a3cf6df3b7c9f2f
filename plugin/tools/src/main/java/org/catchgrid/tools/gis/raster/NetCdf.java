package org.catchgrid.tools.gis.raster;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;

/** The variables of an open NetCDF file, in either of its forms. */
interface NetCdf extends Closeable {
    /** Reads a box of stored values, with the last dimension running fastest. */
    interface Values {
        double[] read(int[] origin, int[] shape) throws IOException;
    }

    /** An attribute holds text or numbers, whose type may be one of whole numbers. */
    record Attribute(String text, double[] numbers, boolean whole) {
        static final Attribute ABSENT = ofText("");

        static Attribute ofText(String text) {
            return new Attribute(text, new double[0], false);
        }
    }

    /**
     * An array of numbers.
     *
     * @param dimensions their names; a coordinate variable has the name of its one dimension
     * @param bytes the size of one stored value
     */
    record Variable(
            String name,
            List<String> dimensions,
            int[] shape,
            int bytes,
            boolean whole,
            boolean unsigned,
            Function<String, Attribute> attributes,
            Values values) {
        String text(String attribute) {
            return attributes.apply(attribute).text().strip();
        }

        double[] numbers(String attribute) {
            return attributes.apply(attribute).numbers();
        }

        double number(String attribute, double otherwise) {
            return Arrays.stream(numbers(attribute)).findFirst().orElse(otherwise);
        }

        double scale() {
            return number("scale_factor", 1);
        }

        double offset() {
            return number("add_offset", 0);
        }

        /** Reads all the values, with their scale and offset applied. */
        double[] unpacked() throws IOException {
            Limits.checkMemory(Arrays.stream(shape).asLongStream().reduce(Double.BYTES, Math::multiplyExact), name);
            double scale = scale();
            double offset = offset();
            return Arrays.stream(values.read(new int[shape.length], shape))
                    .map(value -> value * scale + offset)
                    .toArray();
        }
    }

    List<Variable> variables();

    /** Opens a file as whichever form its first bytes show. */
    static NetCdf open(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            if (start.startsWith("CDF")) {
                return new ClassicNetCdf(file);
            }
            if (start.endsWith("HDF")) {
                return new Hdf5NetCdf(file);
            }
        }
        throw new InputException(
                InputFiles.name(file) + " is not NetCDF, whatever its name says. Download it again, or as a GeoTIFF.");
    }
}
