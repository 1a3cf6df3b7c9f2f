package org.catchgrid.calibration.fleet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.calibration.fleet.FishingGround.GroundCell;
import org.catchgrid.tools.results.output.CsvOutput;

/** Writes a simulated fishery as the files that a user would have, and its truth beside them. */
final class FisheryFiles {
    static final String ANALYSIS = "analysis.toml";
    static final String PREFERENTIAL = "preferential.toml";
    static final String RECORDS = "records.csv";
    static final String GRID = "grid.csv";

    private static final String SETTINGS = """
            [records]
            source = "records.csv"
            crs = "EPSG:4326"
            time = "date"
            catch = "catch"
            effort = "effort"
            unit = "kg/hour"
            vessel = "vessel"

            [domain]
            points = { source = "grid.csv", crs = "EPSG:4326", cell_km = %s }

            [output]
            report = false
            """;

    private FisheryFiles() {}

    static void write(FleetFishery fishery, Path folder) throws IOException {
        Files.createDirectories(folder);
        String settings = SETTINGS.formatted(FishingGround.CELL_KM);
        Files.writeString(folder.resolve(ANALYSIS), settings);
        Files.writeString(
                folder.resolve(PREFERENTIAL),
                settings + "\n[fleet]\npreferential = true\n" + closure(fishery.closed(), folder));
        CsvOutput.write(
                folder.resolve(RECORDS),
                List.of("date", "vessel", "lon", "lat", "depth", "effort", "catch"),
                fishery.tows().stream()
                        .map(tow -> CsvOutput.row(
                                List.of(tow.date().toString(), tow.vessel().name()),
                                FishingGround.longitude(tow.east(), tow.north()),
                                FishingGround.latitude(tow.north()),
                                tow.depth(),
                                tow.hours(),
                                tow.kg())));
        CsvOutput.write(
                folder.resolve(GRID),
                List.of("lon", "lat", "depth"),
                fishery.cells().stream()
                        .map(cell -> CsvOutput.row(
                                List.of(),
                                FishingGround.longitude(cell.east(), cell.north()),
                                FishingGround.latitude(cell.north()),
                                cell.depth())));
        double[] truth = fishery.trueIndex();
        CsvOutput.write(
                folder.resolve("truth.csv"),
                List.of("year", "index"),
                IntStream.range(0, truth.length)
                        .mapToObj(year -> CsvOutput.row(List.of(), FleetFishery.FIRST_YEAR + year, truth[year])));
    }

    /** Writes any closed cells as polygons, and returns the section of an analysis that names them. */
    private static String closure(List<GroundCell> closed, Path folder) throws IOException {
        if (closed.isEmpty()) {
            return "";
        }
        Files.writeString(
                folder.resolve("closed.geojson"),
                closed.stream()
                        .map(cell -> "{\"type\": \"Feature\", \"properties\": {}, \"geometry\": {\"type\":"
                                + " \"Polygon\", \"coordinates\": " + square(cell) + "}}")
                        .collect(Collectors.joining(
                                ",\n", "{\"type\": \"FeatureCollection\", \"features\": [\n", "]}\n")));
        return "\n[closures.reserve]\nsource = \"closed.geojson\"\ntimes = \""
                + (FleetFishery.FIRST_YEAR + FleetFishery.CLOSED_FROM) + " to "
                + (FleetFishery.FIRST_YEAR + FleetFishery.YEARS - 1) + "\"\n";
    }

    private static String square(GroundCell cell) {
        return Stream.of(new int[] {-1, -1}, new int[] {1, -1}, new int[] {1, 1}, new int[] {-1, 1}, new int[] {-1, -1})
                .map(corner -> {
                    double north = cell.north() + corner[1] * FishingGround.CELL_KM / 2;
                    return FishingGround.longitude(cell.east() + corner[0] * FishingGround.CELL_KM / 2, north) + ", "
                            + FishingGround.latitude(north);
                })
                .collect(Collectors.joining("], [", "[[[", "]]]"));
    }
}
