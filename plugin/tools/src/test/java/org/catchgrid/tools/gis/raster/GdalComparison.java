package org.catchgrid.tools.gis.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Has GDAL write coordinate systems, rasters and layers, and compares our reading of them with its own. It needs GDAL's
 * Python bindings, so its name keeps it out of the ordinary tests. docs/validation.md gives the command.
 */
class GdalComparison {
    private static final double METRES_PER_DEGREE = 111_320;

    private interface Case {
        String name();

        /** False for what the manual says is refused. A right reading of it is accepted too. */
        boolean supported();

        void check() throws ParseException;
    }

    /** Places in a system and on WGS 84, with the distance in metres by which ours may differ. */
    private record Positions(double[] x, double[] y, double[] lon, double[] lat, double tolerance) {
        void check(Crs crs) {
            assertThat(crs).as("the coordinate system").isNotNull();
            double[] east = lon.clone();
            double[] north = lat.clone();
            Crs.wgs84().to(crs).apply(east, north);
            double metres = crs.geographic() ? METRES_PER_DEGREE : crs.metresPerUnit();
            for (int i = 0; i < x.length; i++) {
                assertThat(metres * Math.hypot(east[i] - x[i], north[i] - y[i]))
                        .as("metres apart")
                        .isLessThan(tolerance);
            }
        }
    }

    private record SystemCase(String name, boolean supported, String text, Positions positions) implements Case {
        @Override
        public void check() {
            positions.check(Crs.parse(text));
        }
    }

    private record RasterCase(
            String name,
            boolean supported,
            String file,
            String stated,
            String unit,
            double[][] values,
            Positions positions)
            implements Case {
        @Override
        public void check() {
            Path path = Path.of(file);
            Optional<String> crs = Optional.of(stated).filter(text -> !text.isEmpty());
            RasterSource source = new RasterSource(path, Optional.empty(), Optional.empty(), crs, Optional.empty());
            try (RasterFile raster = RasterFile.open(path, source, new Notes())) {
                positions.check(raster.crs());
                assertThat(raster.bands()).as("bands").isEqualTo(values.length);
                assertThat(raster.unit().name().orElse("")).as("unit").isEqualTo(unit);
                for (int band = 0; band < values.length; band++) {
                    double[] ours = raster.sample(band, positions.x(), positions.y(), Interpolation.NEAREST);
                    for (int i = 0; i < ours.length; i++) {
                        // GDAL reads text in single precision.
                        double slack = file.endsWith(".tif") || file.endsWith(".nc") ? 1e-12 : 1e-6;
                        assertThat(ours[i])
                                .as("band %d, probe %d", band + 1, i)
                                .isCloseTo(
                                        values[band][i],
                                        within(Double.isNaN(ours[i]) ? 0 : slack * (100 + Math.abs(ours[i]))));
                    }
                }
            }
        }
    }

    private record Field(String name, List<String> values) {}

    private record LayerCase(
            String name, boolean supported, String file, List<String> shapes, List<Field> fields, Positions positions)
            implements Case {
        @Override
        public void check() throws ParseException {
            VectorLayer layer = VectorFiles.read(Path.of(file), null);
            positions.check(layer.crs());
            assertThat(layer.geometries()).hasSameSizeAs(shapes);
            for (int row = 0; row < shapes.size(); row++) {
                Geometry theirs = new WKTReader().read(shapes.get(row));
                Geometry ours = layer.geometries().get(row);
                assertThat(theirs.isEmpty() ? ours.isEmpty() : ours.norm().equalsExact(theirs.norm(), 1e-7))
                        .as("%s equals %s", ours, theirs)
                        .isTrue();
            }
            for (Field field : fields) {
                Column column = layer.table().column(field.name());
                IntStream.range(0, shapes.size())
                        .forEach(row -> checkCell(column, row, field.values().get(row)));
            }
        }

        private static void checkCell(Column column, int row, String theirs) {
            if (theirs.matches("-?\\d.*")) {
                assertThat(column.number(row)).isEqualTo(Double.parseDouble(theirs));
            } else {
                assertThat(column.text(row)).isEqualTo(theirs);
            }
        }
    }

    private record Cases(String version, List<SystemCase> systems, List<RasterCase> rasters, List<LayerCase> layers) {}

    @Test
    void weReadWhatGdalReads(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
        Process writer = new ProcessBuilder(
                        System.getProperty("gdal.python", "python3"),
                        "-B",
                        Path.of(GdalComparison.class
                                        .getResource("/gdal/write_cases.py")
                                        .toURI())
                                .toString(),
                        folder.toString(),
                        System.getProperty("gdal.seed", "1"),
                        System.getProperty("gdal.count", "1000"))
                .redirectErrorStream(true)
                .start();
        writer.getInputStream().transferTo(System.out);
        assertThat(writer.waitFor()).as("the exit status of write_cases.py").isZero();
        Cases cases = new Gson().fromJson(Files.readString(folder.resolve("cases.json")), Cases.class);
        System.out.println("GDAL " + cases.version() + " wrote its files to " + folder);
        int faults = faults("systems", cases.systems())
                + faults("rasters", cases.rasters())
                + faults("layers", cases.layers());
        assertThat(faults).as("the cases that differ").isZero();
    }

    private static int faults(String kind, List<? extends Case> cases) throws ParseException {
        List<String> faults = new ArrayList<>();
        int refused = 0;
        for (Case one : cases) {
            try {
                one.check();
            } catch (AssertionError | RuntimeException e) {
                if (e instanceof InputException && !one.supported()) {
                    refused++;
                } else {
                    faults.add(one.name() + ": " + e.toString().replaceAll("\\s+", " "));
                }
            }
        }
        faults.forEach(System.out::println);
        System.out.printf(
                "%d %s: %d agree, %d are refused as documented, %d differ%n",
                cases.size(), kind, cases.size() - refused - faults.size(), refused, faults.size());
        return faults.size();
    }
}
