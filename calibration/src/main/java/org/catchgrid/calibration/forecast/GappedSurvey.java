package org.catchgrid.calibration.forecast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.tools.results.output.CsvOutput;

/** A survey of a {@link ShiftingStock} that misses one year, and is to be forecast for two more. */
record GappedSurvey(ShiftingStock stock) {
    static final int MISSED = 6;
    static final int LAST = 9;
    static final int YEARS = LAST + 3;

    private static final int FIRST_YEAR = 2001;
    private static final int TOWS_A_YEAR = 30;
    private static final int POINTS_A_SIDE = 10;
    private static final double SPACING_KM = ShiftingStock.SIDE_KM / POINTS_A_SIDE;

    /** The south-west corner, in km in UTM zone 9N. */
    private static final double WEST = 450;

    private static final double SOUTH = 5000;

    /** The standard deviation of a tow's log catch. */
    private static final double NOISE = 0.6;

    /** Stating the neighbours puts the automatic model's fields on the cells, which are much quicker than a mesh. */
    private static final String ANALYSIS = """
            [records]
            source = "tows.csv"
            crs = "EPSG:32609"
            xy_unit = "km"
            time = "year"
            catch = "catch"

            [domain]
            crs = "EPSG:32609"
            cell_km = 25
            neighbours = "rook"
            points = { source = "grid.csv", xy_unit = "km", cell_km = %s }

            [model]
            family = "lognormal"
            method = "%s"

            [index]
            times = "%s to %s"
            """;

    /** Fishes the survey, writes its files as a user would have them, and returns the analysis file. */
    Path write(Path folder, String method, UniformRandomProvider random) throws IOException {
        List<List<String>> tows = new ArrayList<>();
        for (int year = 0; year <= LAST; year++) {
            for (double noise : Normals.draw(year == MISSED ? 0 : TOWS_A_YEAR, random)) {
                double x = random.nextDouble(ShiftingStock.SIDE_KM);
                double y = random.nextDouble(ShiftingStock.SIDE_KM);
                double caught = stock.density(year, x, y) * Math.exp(NOISE * noise - NOISE * NOISE / 2);
                tows.add(CsvOutput.row(List.of(), WEST + x, SOUTH + y, FIRST_YEAR + year, caught));
            }
        }
        CsvOutput.write(folder.resolve("tows.csv"), List.of("x", "y", "year", "catch"), tows.stream());
        CsvOutput.write(
                folder.resolve("grid.csv"),
                List.of("x", "y"),
                points().mapToObj(point -> CsvOutput.row(List.of(), WEST + x(point), SOUTH + y(point))));
        return Files.writeString(
                folder.resolve("analysis.toml"),
                ANALYSIS.formatted(SPACING_KM, method, FIRST_YEAR, FIRST_YEAR + YEARS - 1));
    }

    /** Returns the mean density over the grid. */
    double trueIndex(int year) {
        return points().mapToDouble(point -> stock.density(year, x(point), y(point)))
                .average()
                .orElseThrow();
    }

    private static IntStream points() {
        return IntStream.range(0, POINTS_A_SIDE * POINTS_A_SIDE);
    }

    private static double x(int point) {
        return SPACING_KM * (0.5 + point % POINTS_A_SIDE);
    }

    private static double y(int point) {
        return SPACING_KM * (0.5 + Math.floorDiv(point, POINTS_A_SIDE));
    }
}
