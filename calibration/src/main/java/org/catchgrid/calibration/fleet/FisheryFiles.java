package org.catchgrid.calibration.fleet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.results.output.CsvOutput;

/** Writes a simulated fishery as the files that a user would have, and its truth beside them. */
final class FisheryFiles {
    static final String ANALYSIS = "analysis.toml";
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
        Files.writeString(folder.resolve(ANALYSIS), SETTINGS.formatted(FishingGround.CELL_KM));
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
}
