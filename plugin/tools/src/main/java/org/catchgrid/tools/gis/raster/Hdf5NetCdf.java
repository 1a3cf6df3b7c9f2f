package org.catchgrid.tools.gis.raster;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;

/** NetCDF-4, which is HDF5 with a dimension scale for each dimension. Only the root group is read. */
final class Hdf5NetCdf implements NetCdf {
    private final HdfFile file;
    private final String source;

    Hdf5NetCdf(Path path) {
        file = new HdfFile(path);
        source = InputFiles.name(path);
    }

    @Override
    public List<Variable> variables() {
        List<Dataset> datasets = file.getChildren().values().stream()
                .filter(Dataset.class::isInstance)
                .map(Dataset.class::cast)
                .toList();
        Map<Long, String> scales = datasets.stream().collect(Collectors.toMap(Dataset::getAddress, Dataset::getName));
        return datasets.stream()
                // A dimension that has no coordinates still has a scale, which holds nothing.
                .filter(dataset -> !attribute(dataset, "NAME").text().startsWith("This is a netCDF dimension but not"))
                .map(dataset -> new Variable(
                        dataset.getName(),
                        dimensions(dataset, scales),
                        dataset.getDimensions(),
                        dataset.getDataType().getSize(),
                        dataset.getJavaType() != float.class && dataset.getJavaType() != double.class,
                        dataset.getDataType() instanceof FixedPoint type && !type.isSigned(),
                        name -> attribute(dataset, name),
                        (origin, shape) -> read(dataset, origin, shape)))
                .toList();
    }

    @Override
    public void close() {
        file.close();
    }

    private static List<String> dimensions(Dataset dataset, Map<Long, String> scales) {
        io.jhdf.api.Attribute listed = dataset.getAttribute("DIMENSION_LIST");
        return listed != null && listed.getData() instanceof Object[] references
                ? Arrays.stream(references)
                        .map(reference -> scales.getOrDefault(Array.getLong(reference, 0), ""))
                        .toList()
                : Collections.nCopies(dataset.getDimensions().length, dataset.getName());
    }

    private static Attribute attribute(Dataset dataset, String name) {
        io.jhdf.api.Attribute attribute = dataset.getAttribute(name);
        if (attribute == null || attribute.isEmpty()) {
            return Attribute.ABSENT;
        }
        Object data = attribute.getData();
        if (data instanceof String[] texts) {
            return Attribute.ofText(String.join("", texts));
        }
        return data instanceof String text
                ? Attribute.ofText(text)
                : new Attribute(
                        "",
                        data instanceof Number number ? new double[] {number.doubleValue()} : numbers(data),
                        attribute.getDataType() instanceof FixedPoint);
    }

    private double[] read(Dataset dataset, int[] origin, int[] shape) {
        if (dataset instanceof ChunkedDataset chunked) {
            Limits.checkMemory(
                    Arrays.stream(chunked.getChunkDimensions())
                            .asLongStream()
                            .reduce(2L * dataset.getDataType().getSize(), Math::multiplyExact),
                    "Each block of " + source);
        }
        double[] values =
                numbers(dataset.getData(Arrays.stream(origin).asLongStream().toArray(), shape));
        if (dataset instanceof ChunkedDataset chunked) {
            blankUnwritten(chunked, origin, shape, values);
        }
        return values;
    }

    /** The library gives zeros for a chunk that was never written, and zero is a depth or a temperature. */
    private static void blankUnwritten(ChunkedDataset dataset, int[] origin, int[] shape, double[] values) {
        int[] sides = dataset.getChunkDimensions();
        Map<List<Integer>, Boolean> written = new HashMap<>();
        int[] corner = new int[shape.length];
        for (int i = 0; i < values.length; i++) {
            if (values[i] == 0) {
                int rest = i;
                for (int axis = shape.length - 1; axis >= 0; axis--) {
                    corner[axis] = (origin[axis] + rest % shape[axis]) / sides[axis] * sides[axis];
                    rest /= shape[axis];
                }
                values[i] = written.computeIfAbsent(
                                Arrays.stream(corner).boxed().toList(), unused -> isWritten(dataset, corner))
                        ? 0
                        : Double.NaN;
            }
        }
    }

    private static boolean isWritten(ChunkedDataset dataset, int[] corner) {
        try {
            return dataset.getRawChunkBuffer(corner).hasRemaining();
        } catch (HdfException absent) {
            return false;
        }
    }

    /** Flattens an array of any depth and type. */
    private static double[] numbers(Object array) {
        if (array instanceof Object[] rows
                && array.getClass().getComponentType().isArray()) {
            return Arrays.stream(rows)
                    .map(Hdf5NetCdf::numbers)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }
        if (array instanceof short[] shorts) {
            return IntStream.range(0, shorts.length).mapToDouble(i -> shorts[i]).toArray();
        }
        if (array instanceof float[] floats) {
            return IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray();
        }
        return IntStream.range(0, Array.getLength(array))
                .mapToDouble(i -> ((Number) Array.get(array, i)).doubleValue())
                .toArray();
    }
}
