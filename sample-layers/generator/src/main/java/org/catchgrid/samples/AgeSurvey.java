package org.catchgrid.samples;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.run.Seed;

/**
 * A survey of numbers at age on the shelf of {@link ShelfFishery}, for the benchmark. Cohorts differ in strength and
 * die off, the young and the old keep to different ground, and that pattern changes each year.
 */
public final class AgeSurvey {
    private static final int AGES = 15;
    private static final int YEARS = 20;
    private static final int FIRST_YEAR = 2001;

    /** The instantaneous rate of death, for each year. */
    private static final double MORTALITY = 0.3;

    /** The Tweedie's dispersion and power. */
    private static final double[] SCATTER = {3, 1.5};

    private final Random random = new Random(SampleLayers.SEED);
    private final UniformRandomProvider noise = new Seed(SampleLayers.SEED).generator();
    private final double[] cohorts = DoubleStream.generate(() -> 0.6 * random.nextGaussian())
            .limit(AGES + YEARS)
            .toArray();
    private final List<WaveField> lasting = pair();

    private List<WaveField> pair() {
        return Stream.generate(() -> new WaveField(random)).limit(2).toList();
    }

    /** Writes a table with a row for each tow and age. */
    public void write(Path file, int towsAYear) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("x,y,year,age,fish\n");
            for (int year = 0; year < YEARS; year++) {
                List<WaveField> changing = pair();
                for (int tow = 0; tow < towsAYear; tow++) {
                    out.write(tow(year, changing));
                }
            }
        }
    }

    private String tow(int year, List<WaveField> changing) {
        double east = ShelfFishery.WIDTH_KM * random.nextDouble();
        double north = ShelfFishery.LENGTH_KM * random.nextDouble();
        double[] patterns = new double[2];
        for (int j = 0; j < 2; j++) {
            double x = ShelfFishery.SHRINK * east;
            double y = ShelfFishery.SHRINK * north;
            patterns[j] = lasting.get(j).at(x, y) + 0.6 * changing.get(j).at(x, y);
        }
        StringBuilder rows = new StringBuilder();
        for (int age = 1; age <= AGES; age++) {
            // The weight passes from the first pattern to the second as the fish grow.
            double turn = Math.PI / 2 * (age - 1) / (AGES - 1);
            double eta = 4.5
                    + cohorts[year - age + AGES]
                    - MORTALITY * age
                    + StrictMath.cos(turn) * patterns[0]
                    + StrictMath.sin(turn) * patterns[1];
            rows.append(String.format(
                    Locale.ROOT,
                    "%.0f,%.0f,%d,%d,%.4g\n",
                    1000 * (ShelfFishery.WEST_KM + east),
                    1000 * (ShelfFishery.SOUTH_KM + north),
                    FIRST_YEAR + year,
                    age,
                    new Tweedie().simulate(SCATTER, new double[] {eta}, Haul.single(1, 1), noise)));
        }
        return rows.toString();
    }
}
