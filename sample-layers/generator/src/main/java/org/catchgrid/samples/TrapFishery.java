package org.catchgrid.samples;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A trap fishery on a falling stock. The fish keep their pattern in space. The fleet starts out spread over the ground
 * and contracts onto the best of it, which holds its catch rate up. The truth is smooth in space, so it is not the
 * model that is fitted.
 */
final class TrapFishery {
    static final int FIRST_YEAR = 2010;
    static final int YEARS = 12;

    private static final int SETS_A_YEAR = 800;
    private static final double SHALLOWEST = 150;
    private static final double DEEPEST = 1000;
    private static final double RESIDUAL_SD = 0.4;

    /**
     * The stock's Schaefer model: the best harvest rate, the greatest sustainable yield in tonnes, and each year's
     * landings.
     */
    private static final double BEST_HARVEST_RATE = 0.1;

    private static final double GREATEST_YIELD = 1000;
    private static final double[] LANDINGS = {1500, 1900, 2100, 2200, 2200, 2100, 2000, 1900, 1800, 1600, 1400, 1300};

    /** How strongly the fleet prefers good ground in the last year: sets fall in proportion to CPUE to this power. */
    private static final double FINAL_PREFERENCE = 2.2;

    private static final double[] QUARTER_EFFECT = {-0.15, 0, 0.15, 0.05};
    private static final double[] VESSEL_EFFECT = {-0.3, -0.2, -0.12, -0.06, 0, 0, 0.06, 0.12, 0.2, 0.3};

    /** Good and poor patches: km east, km north, radius in km, and the effect on log CPUE. */
    private static final double[][] PATCHES = {
        {45, 102, 17, 1.3}, {52, 28, 16, 1.1}, {30, 62, 20, -0.8}, {72, 128, 18, -0.7}, {84, 6, 16, -0.6}
    };

    private final List<Coordinate> ground = new ArrayList<>();

    /** One string of traps, set and hauled. */
    record TrapSet(double east, double north, LocalDate date, String vessel, double depth, int traps, double catchKg) {}

    TrapFishery() {
        for (double north = 5.25; north < Seascape.HEIGHT - 5; north += 0.5) {
            for (double east = 0.25; east < Seascape.WIDTH; east += 0.5) {
                double depth = Seascape.depth(east, north);
                if (depth >= SHALLOWEST && depth <= DEEPEST) {
                    ground.add(new Coordinate(east, north));
                }
            }
        }
    }

    /** Returns the stock at the start of a year, counted from 0, as a share of its unfished size. */
    static double depletion(int year) {
        double share = 1;
        for (int t = 0; t < year; t++) {
            share += 2 * BEST_HARVEST_RATE * share * (1 - share)
                    - BEST_HARVEST_RATE * LANDINGS[t] / (2 * GREATEST_YIELD);
        }
        return share;
    }

    static double landings(int year) {
        return LANDINGS[year];
    }

    /** Returns the mean of log kg a trap, where there is a catch, for an average vessel in the second quarter. */
    private static double logRate(Coordinate place, int year) {
        double patches = Arrays.stream(PATCHES)
                .mapToDouble(p -> p[3]
                        * Math.exp(-(Math.pow(place.x - p[0], 2) + Math.pow(place.y - p[1], 2)) / (2 * p[2] * p[2])))
                .sum();
        return Math.log(8 * depletion(year))
                + patches
                - 0.9 * Math.pow((Seascape.depth(place.x, place.y) - 520) / 400, 2);
    }

    private static double chanceOfACatch(double logRate) {
        return 1 / (1 + Math.exp(-1.8 - 0.8 * logRate));
    }

    /** Returns the true mean CPUE over the ground, for an average vessel in the second quarter. */
    double trueIndex(int year) {
        return trueCpue(year).average().orElseThrow();
    }

    /** Returns the share of the ground on which that CPUE is above a limit. */
    double trueShareAbove(int year, double limit) {
        return (double) trueCpue(year).filter(cpue -> cpue > limit).count() / ground.size();
    }

    private DoubleStream trueCpue(int year) {
        return ground.stream()
                .mapToDouble(place -> logRate(place, year))
                .map(eta -> chanceOfACatch(eta) * Math.exp(eta + RESIDUAL_SD * RESIDUAL_SD / 2));
    }

    /**
     * Simulates the logbook. {@link Random}'s stream is fixed by the Java specification, so a seed gives one logbook
     * everywhere.
     */
    List<TrapSet> sets(long seed) {
        Random random = new Random(seed);
        List<TrapSet> sets = new ArrayList<>();
        for (int year = 0; year < YEARS; year++) {
            double preference = FINAL_PREFERENCE * Math.pow(year / (YEARS - 1.0), 1.5);
            double[] cumulative = ground.stream()
                    .mapToDouble(place -> Math.exp(preference * logRate(place, 0)))
                    .toArray();
            for (int i = 1; i < cumulative.length; i++) {
                cumulative[i] += cumulative[i - 1];
            }
            for (int set = 0; set < SETS_A_YEAR; set++) {
                int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
                Coordinate spot = ground.get(found < 0 ? -found - 1 : found);
                sets.add(haul(
                        new Coordinate(
                                spot.x + (random.nextDouble() - 0.5) / 2, spot.y + (random.nextDouble() - 0.5) / 2),
                        year,
                        random));
            }
        }
        sets.sort(Comparator.comparing(TrapSet::date));
        return sets;
    }

    private static TrapSet haul(Coordinate place, int year, Random random) {
        LocalDate date = LocalDate.ofYearDay(FIRST_YEAR + year, 1 + random.nextInt(365));
        int vessel = random.nextInt(VESSEL_EFFECT.length);
        int traps = 40 + 5 * random.nextInt(9);
        double eta = logRate(place, year);
        double noise = RESIDUAL_SD * random.nextGaussian();
        double rate = Math.exp(eta + QUARTER_EFFECT[(date.getMonthValue() - 1) / 3] + VESSEL_EFFECT[vessel] + noise);
        double catchKg = random.nextDouble() < chanceOfACatch(eta) ? Math.rint(10 * traps * rate) / 10 : 0;
        return new TrapSet(
                place.x,
                place.y,
                date,
                "V" + (11 + vessel),
                Math.rint(Seascape.depth(place.x, place.y)),
                traps,
                catchKg);
    }
}
