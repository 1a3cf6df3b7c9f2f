package org.catchgrid.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.output.CsvOutput;

/**
 * A longline fleet that reports by month and five-degree square, on both sides of 180° and the equator. The stock falls
 * faster in the east, and the fleet leaves the poor squares and turns to deep gear, which catches more.
 */
final class TunaFishery {
    static final int FIRST_YEAR = 2001;
    static final int YEARS = 10;

    private static final int COLUMNS = 8;
    private static final int ROWS = 4;
    private static final int WEST = 160;
    private static final int SOUTH = -15;
    private static final int DEGREES = 5;
    private static final double RESIDUAL_SD = 0.35;
    private static final double YEAR_BY_SQUARE_SD = 0.15;
    private static final double DEEP_GEAR = 0.4;
    private static final String[] AREAS = {"west", "west", "west", "middle", "middle", "east", "east", "east"};

    /** The mean of log fish a thousand hooks, in the sets that catch any, with shallow gear: {@code [year][square]}. */
    private final double[][] logRate = new double[YEARS][COLUMNS * ROWS];

    private final Random random;

    TunaFishery(long seed) {
        random = new Random(seed);
        for (int year = 0; year < YEARS; year++) {
            for (int square = 0; square < COLUMNS * ROWS; square++) {
                logRate[year][square] = 2.2
                        + pattern(square)
                        - (0.03 + 0.012 * (square % COLUMNS)) * year
                        + YEAR_BY_SQUARE_SD * random.nextGaussian();
            }
        }
    }

    private static double pattern(int square) {
        return 0.5 * Math.cos(square % COLUMNS / 2.0) - 0.3 * Math.floorDiv(square, COLUMNS);
    }

    private static double season(int month) {
        return new double[] {-0.2, 0.1, 0.25, -0.15}[(month - 1) / 3];
    }

    private static double chanceOfACatch(double logRate) {
        return 1 / (1 + Math.exp(0.3 - 1.2 * logRate));
    }

    private static int south(int square) {
        return SOUTH + DEGREES * Math.floorDiv(square, COLUMNS);
    }

    /** Returns the true mean CPUE with shallow gear, over the squares by area and over the months. */
    private double trueIndex(int year) {
        double sum = 0;
        double weights = 0;
        for (int square = 0; square < COLUMNS * ROWS; square++) {
            double area = Math.cos(Math.toRadians(south(square) + DEGREES / 2.0));
            for (int month = 1; month <= 12; month++) {
                double eta = logRate[year][square] + season(month);
                sum += area * chanceOfACatch(eta) * Math.exp(eta + RESIDUAL_SD * RESIDUAL_SD / 2);
                weights += area;
            }
        }
        return sum / weights;
    }

    /** Writes {@code tuna.csv} and {@code tuna-truth.csv}. */
    void write(Path folder) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (int year = 0; year < YEARS; year++) {
            for (int month = 1; month <= 12; month++) {
                for (int square = 0; square < COLUMNS * ROWS; square++) {
                    if (random.nextDouble() < 0.7 * Math.exp(0.15 * year * (pattern(square) - 0.5))) {
                        rows.add(fish(year, month, square));
                    }
                }
            }
        }
        CsvOutput.write(
                folder.resolve("tuna.csv"),
                List.of("year", "month", "lon", "lat", "area", "gear", "sets", "sets_with_catch", "hooks", "fish"),
                rows.stream());
        CsvOutput.write(
                folder.resolve("tuna-truth.csv"),
                List.of("year", "index"),
                IntStream.range(0, YEARS)
                        .mapToObj(year ->
                                CsvOutput.row(List.of(), FIRST_YEAR + year, Numbers.round(trueIndex(year), 5))));
    }

    private List<String> fish(int year, int month, int square) {
        boolean deep = random.nextDouble() < 0.15 + 0.08 * year;
        double eta = logRate[year][square] + season(month) + (deep ? DEEP_GEAR : 0);
        int sets = 2 + random.nextInt(14);
        int hooks = 2000 + 100 * random.nextInt(10);
        long successes =
                random.doubles(sets).filter(u -> u < chanceOfACatch(eta)).count();
        double rate = Math.exp(eta + RESIDUAL_SD * random.nextGaussian());
        int west = WEST + DEGREES * (square % COLUMNS);
        return CsvOutput.row(
                List.of(
                        Integer.toString(FIRST_YEAR + year),
                        Integer.toString(month),
                        west < 180 ? west + "E" : (360 - west) + "W",
                        String.format(Locale.ROOT, "%02d%s", Math.abs(south(square)), south(square) < 0 ? "S" : "N"),
                        AREAS[square % COLUMNS],
                        deep ? "deep" : "shallow"),
                sets,
                (double) successes,
                sets * hooks,
                Math.max((double) successes, Math.rint((double) successes * hooks * rate / 1000)));
    }
}
