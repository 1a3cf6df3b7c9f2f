package org.catchgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;

/** A few tiny runs that load the classes which most real ones do, for the {@link ClassArchive}. */
final class Training {
    private static final String LAND = """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {}, "geometry":
              {"type": "Polygon",
               "coordinates": [[[-128.6, 49], [-128, 49], [-128, 51], [-128.6, 51], [-128.6, 49]]]}}]}
            """;

    private static final String FROM_A_TABLE = """
            [records]
            source = "sets.csv"
            time = "date"
            catch = "kg"
            where = "kg > 0"
            [domain]
            crs = "EPSG:32609"
            knots = 12
            points = { source = "grid.csv", crs = "EPSG:4326" }
            [model]
            family = "tweedie"
            formula = "year + depth + matern()"
            method = "ml"
            draws = 100
            [output]
            report = false
            """;

    /** An analysis that reads layers, including a GeoTIFF that the first fit wrote. Its projection needs GeoTools. */
    private static final String FROM_LAYERS = """
            [records]
            source = "sets.csv"
            time = "date"
            catch = "kg"
            effort = "hours"
            [columns]
            z = "(log(cover) - 1) / 2"
            [habitat]
            cover = { raster = "first/rasters/cpue_2001.tif", column = "hours" }
            [domain]
            crs = "+proj=aea +lat_1=50 +lat_2=58 +lat_0=45 +lon_0=-126 +datum=WGS84"
            cell_km = 8
            land = "land.geojson"
            [model]
            family = "delta-lognormal"
            formula = "year + quarter + z + I(z^2) + (1 | vessel) + car()"
            draws = 100
            [index]
            hold = { quarter = "1" }
            """;

    private Training() {}

    /** Returns the exit status of each command. */
    static List<Integer> run(Path folder, ToIntFunction<String[]> command) throws IOException {
        Files.writeString(folder.resolve("sets.csv"), sets());
        Files.writeString(folder.resolve("grid.csv"), grid());
        Files.writeString(folder.resolve("land.geojson"), LAND);
        String first =
                Files.writeString(folder.resolve("first.toml"), FROM_A_TABLE).toString();
        String second =
                Files.writeString(folder.resolve("second.toml"), FROM_LAYERS).toString();
        return List.of(
                        new String[] {"--help"},
                        new String[] {"fit", "--help"},
                        new String[] {
                            "fit", first, "--out", folder.resolve("first").toString()
                        },
                        new String[] {
                            "fit", second, "--out", folder.resolve("second").toString()
                        })
                .stream()
                .map(command::applyAsInt)
                .toList();
    }

    private static String grid() {
        StringBuilder text = new StringBuilder("lon,lat,depth\n");
        for (int i = 0; i < 54; i++) {
            text.append(
                    (-129 + i % 9 / 20.0) + "," + (50 + Math.floorDiv(i, 9) / 20.0) + "," + (100 + 5 * (i % 9)) + "\n");
        }
        return text.toString();
    }

    private static String sets() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("lon,lat,depth,date,vessel,hours,kg\n");
        for (int i = 0; i < 120; i++) {
            double east = random.nextDouble();
            double kg = random.nextInt(4) == 0 ? 0 : Math.exp(2 * east + random.nextGaussian() / 2);
            text.append((-129 + 0.38 * east) + "," + (50 + random.nextDouble() / 4) + "," + (100 + 38 * east) + ","
                    + (2001 + i % 2) + "-0" + (1 + i % 7) + "-15,V" + i % 5 + "," + (1 + i % 3) + "," + kg + "\n");
        }
        return text.toString();
    }
}
