package org.catchgrid.calibration.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.calibration.fleet.FishingGround.GroundCell;

/**
 * A stock's density in each cell, month by month. The unfished mean density is about 1.
 *
 * <p>Recruits and fish that move settle by MacCall's basin model: they fill the best habitat first, so a smaller stock
 * has a smaller range. Habitat is the product of depth, sea bed, latitude and patches of food that drift.
 */
final class GriddedStock {
    private static final double MONTH = 1.0 / 12;
    private static final double NATURAL_MORTALITY = 0.22;
    private static final double RECRUITMENT_SD = 0.35;

    /** The share of settling fish that go in proportion to the habitat, whatever the crowding. */
    private static final double STRAYS = 0.35;

    /** A round patch of food that circles about a centre, with a period of some years. */
    private record FoodPatch(double east, double north, double radiusKm, double phase, double radiansAYear) {
        static FoodPatch random(RandomGenerator random) {
            return new FoodPatch(
                    random.nextDouble(FishingGround.WIDTH),
                    random.nextDouble(FishingGround.HEIGHT),
                    random.nextDouble(25, 55),
                    random.nextDouble(2 * Math.PI),
                    random.nextDouble(0.2, 0.6) * (random.nextBoolean() ? 1 : -1));
        }

        void addTo(double[] food, List<GroundCell> cells, double years) {
            double nowEast = east + 25 * Math.cos(phase + radiansAYear * years);
            double nowNorth = north + 45 * Math.sin(phase + radiansAYear * years);
            for (GroundCell cell : cells) {
                food[cell.number()] += 1.2 * Math.max(0, 1 - cell.kmTo(nowEast, nowNorth) / radiusKm);
            }
        }
    }

    private final List<GroundCell> cells;
    private final History history;
    private final RandomGenerator random;
    private final List<FoodPatch> patches;
    private final double[] lastingHabitat;
    private final double rangeCentreNorth;
    private final double[] density;
    private double recruitmentDeviation;

    GriddedStock(List<GroundCell> cells, History history, RandomGenerator random) {
        this.cells = cells;
        this.history = history;
        this.random = random;
        patches = Stream.generate(() -> FoodPatch.random(random)).limit(10).toList();
        lastingHabitat = cells.stream()
                .mapToDouble(cell -> depthPreference(cell.depth()) * cell.seabed())
                .toArray();
        rangeCentreNorth = history == History.SHIFT ? 90 : random.nextDouble(110, 190);
        density = settlement(habitat(0, 1), 1);
    }

    /** Returns a plateau from about 110 to 280 m, which falls steeply inshore and slowly down the slope. */
    static double depthPreference(double depth) {
        return 1 / ((1 + Math.exp((85 - depth) / 18)) * (1 + Math.exp((depth - 340) / 65)));
    }

    double density(GroundCell cell) {
        return density[cell.number()];
    }

    double meanDensity() {
        return StatUtils.mean(density);
    }

    /** Draws the strength of this year's recruitment, which is correlated with last year's. */
    void startYear() {
        recruitmentDeviation = 0.5 * recruitmentDeviation + Math.sqrt(0.75) * RECRUITMENT_SD * random.nextGaussian();
    }

    /**
     * Lets a month pass.
     *
     * @param years the time since the start of the first year
     * @param fishing each cell's instantaneous fishing mortality over the month
     */
    void advance(double years, double[] fishing) {
        double stock = meanDensity();
        // Beverton and Holt's curve with a steepness of 0.7, which replaces the natural deaths of an unfished stock.
        double recruits = NATURAL_MORTALITY * MONTH * 2.8 * stock / (0.3 + 2.5 * stock);
        recruits *= Math.exp(recruitmentDeviation - RECRUITMENT_SD * RECRUITMENT_SD / 2);
        for (int c = 0; c < density.length; c++) {
            density[c] *= Math.exp(-NATURAL_MORTALITY * MONTH - fishing[c]);
        }
        double moving = 1 - Math.exp(-history.mobility() * MONTH);
        double settling = recruits + moving * meanDensity();
        double[] shares = settlement(habitat(years, stock), stock);
        for (int c = 0; c < density.length; c++) {
            density[c] = (1 - moving) * density[c] + settling * shares[c];
        }
    }

    /** Returns each cell's quality, with a mean of 1. */
    private double[] habitat(double years, double stock) {
        double[] quality = new double[cells.size()];
        Arrays.fill(quality, 1);
        patches.forEach(patch -> patch.addTo(quality, cells, years));
        double centre = rangeCentreNorth + history.shiftKm(Math.max(0, years) / FleetFishery.YEARS);
        for (GroundCell cell : cells) {
            double away = (cell.north() - centre) / history.rangeKm(stock);
            quality[cell.number()] *= lastingHabitat[cell.number()] / (1 + away * away * away * away);
        }
        double mean = StatUtils.mean(quality);
        return Arrays.stream(quality).map(value -> value / mean).toArray();
    }

    /**
     * Returns where fish settle, with a mean of 1. Most go in proportion to {@code max(0, quality - floor)}, where the
     * floor is such that the mean of that is 0.8 times the stock: the fewer the fish, the higher it is.
     */
    private static double[] settlement(double[] quality, double stock) {
        double room = 0.8 * stock;
        double low = -room;
        double high = StatUtils.max(quality);
        for (int halving = 0; halving < 30; halving++) {
            double middle = (low + high) / 2;
            double above = 0;
            for (double value : quality) {
                above += Math.max(0, value - middle);
            }
            if (above > room * quality.length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double floor = low;
        return Arrays.stream(quality)
                .map(value -> STRAYS * value + (1 - STRAYS) * Math.max(0, value - floor) / room)
                .toArray();
    }
}
