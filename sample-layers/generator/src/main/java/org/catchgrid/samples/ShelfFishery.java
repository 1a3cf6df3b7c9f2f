package org.catchgrid.samples;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.Projection;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;
import org.catchgrid.tools.gis.raster.RasterGrid;

/**
 * A trap fishery of any size on a straight shelf, for the benchmark. It lies in UTM zone 27N and covers about 300 cells
 * of 10 km. The fish shift every four years, and the fleet prefers the better ground.
 */
public final class ShelfFishery {
    static final int WIDTH_KM = 80;
    static final int LENGTH_KM = 320;
    static final double WEST_KM = 405;
    static final double SOUTH_KM = 6505;
    private static final int FIRST_YEAR = 1990;
    private static final int YEARS_A_SHIFT = 4;
    private static final int VESSELS = 29;

    /** Positions are scaled by this, which shortens the range of a {@link WaveField} to 60 km. */
    static final double SHRINK = 15;

    private final int years;
    private final Random random = new Random(SampleLayers.SEED);
    private final List<double[]> fields = new ArrayList<>();
    private final double[][] skill;

    public ShelfFishery(int years) {
        this.years = years;
        for (int year = 0; year < years + YEARS_A_SHIFT; year += YEARS_A_SHIFT) {
            WaveField waves = new WaveField(random);
            fields.add(IntStream.range(0, WIDTH_KM * LENGTH_KM)
                    .mapToDouble(i -> 0.4 * waves.at(SHRINK * (i % WIDTH_KM), SHRINK * Math.floorDiv(i, WIDTH_KM)))
                    .toArray());
        }
        skill = new double[VESSELS][years];
        for (double[] vessel : skill) {
            double lasting = 0.25 * random.nextGaussian();
            Arrays.setAll(vessel, year -> lasting + 0.1 * random.nextGaussian());
        }
    }

    /** Returns metres below the surface, for km east and north of the shelf's corner. */
    private static double depth(double east, double north) {
        return 1200 - 11 * east + 120 * StrictMath.sin(north / 17 + east / 31);
    }

    /** Writes the elevation as a GeoTIFF. */
    public static void writeRaster(Path file) throws IOException {
        float[] values = new float[WIDTH_KM * LENGTH_KM];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) -depth(i % WIDTH_KM + 0.5, LENGTH_KM - Math.floorDiv(i, WIDTH_KM) - 0.5);
        }
        GeoTiffOutput.write(
                file,
                new RasterGrid(
                        Seascape.crs(), 1000 * WEST_KM, 1000 * (SOUTH_KM + LENGTH_KM), 1000, 1000, WIDTH_KM, LENGTH_KM),
                values);
    }

    /** Writes a prediction grid with its depths. A spacing of 160 m gives a million points. */
    public static void writePoints(Path file, int metres) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("x,y,depth\n");
            for (int north = metres / 2; north < 1000 * LENGTH_KM; north += metres) {
                for (int east = metres / 2; east < 1000 * WIDTH_KM; east += metres) {
                    out.write(Math.round(1000 * WEST_KM + east) + "," + Math.round(1000 * SOUTH_KM + north) + ","
                            + rounded(depth(east / 1e3, north / 1e3), 1e3) + "\n");
                }
            }
        }
    }

    /** Writes a logbook, with the catch both by weight and in numbers. */
    public void writeSets(Path file, int count) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("lon,lat,date,vessel,depth,traps,kg,fish\n");
            Projection toDegrees = Seascape.crs().to(Crs.wgs84());
            for (int set = 0; set < count; set++) {
                out.write(set((int) ((long) set * years / count), toDegrees));
            }
        }
    }

    private String set(int year, Projection toDegrees) {
        double east;
        double north;
        double field;
        do {
            east = WIDTH_KM * random.nextDouble();
            north = LENGTH_KM * random.nextDouble();
            int square = ((int) north) * WIDTH_KM + (int) east;
            field = fields.get(0)[square] + fields.get(1 + year / YEARS_A_SHIFT)[square] / 2;
        } while (random.nextDouble() > Math.exp(field - 1));
        LocalDate date = LocalDate.ofYearDay(FIRST_YEAR + year, 1 + random.nextInt(365));
        int vessel = random.nextInt(VESSELS);
        int traps = 40 + 5 * random.nextInt(9);
        double depth = depth(east, north);
        double expected = traps
                * Math.exp(2
                        - 0.05 * year
                        + field
                        + skill[vessel][year]
                        + 0.15 * StrictMath.sin(date.getDayOfYear() / 58.0)
                        - Math.pow((depth - 650) / 500, 2));
        double[] lon = {1000 * (WEST_KM + east)};
        double[] lat = {1000 * (SOUTH_KM + north)};
        toDegrees.apply(lon, lat);
        // A geometric count is a negative binomial with a variance of μ + μ².
        long fish = (long) (Math.log(1 - random.nextDouble()) / -Math.log1p(50 / expected));
        return rounded(lon[0], 1e5) + "," + rounded(lat[0], 1e5) + "," + date + ",V" + (11 + vessel) + ","
                + Math.round(depth) + "," + traps + "," + rounded(expected * Math.exp(0.6 * random.nextGaussian()), 10)
                + "," + fish + "\n";
    }

    private static double rounded(double value, double parts) {
        return Math.rint(value * parts) / parts;
    }
}
