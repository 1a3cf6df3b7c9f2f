package org.catchgrid.calibration.fleet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.catchgrid.calibration.fleet.FishingGround.GroundCell;

/**
 * Where a fleet chooses to fish. Skippers never see the stock. They share a fading memory of the catch rates in each
 * block of 20 km, know roughly which depths are good, and weigh both against the distance from port.
 */
final class Skippers {
    private static final double BLOCK_KM = 20;
    private static final int BLOCKS_ACROSS = (int) Math.ceil(FishingGround.WIDTH / BLOCK_KM);
    private static final int BLOCKS = BLOCKS_ACROSS * (int) Math.ceil(FishingGround.HEIGHT / BLOCK_KM);

    /** The share of what is remembered that lasts from one month to the next. */
    private static final double MEMORY = 0.94;

    /** A block is believed to be like the fleet's average until it has had about this many hours of fishing. */
    private static final double HOURS_TO_CONVINCE = 6;

    /** The share of trips that try any open ground within reach, whatever is believed of it. */
    private static final double EXPLORING = 0.08;

    private final List<GroundCell> cells;
    private final History history;
    private final RandomGenerator random;
    private final double[] kg = new double[BLOCKS];
    private final double[] hours = new double[BLOCKS];
    private final boolean[] closed;
    private final double[] reach;
    private final double[] appeal;
    private double usualRate = SchoolingCatch.KG_AN_HOUR;

    Skippers(List<GroundCell> cells, History history, RandomGenerator random) {
        this.cells = cells;
        this.history = history;
        this.random = random;
        closed = new boolean[cells.size()];
        reach = new double[cells.size()];
        appeal = new double[cells.size()];
    }

    /** Forgets a little, and weighs up every cell for the month ahead. */
    void startMonth(double progress) {
        double allHours = Arrays.stream(hours).sum();
        if (allHours > 0) {
            usualRate = Arrays.stream(kg).sum() / allHours;
        }
        Arrays.setAll(kg, block -> MEMORY * kg[block]);
        Arrays.setAll(hours, block -> MEMORY * hours[block]);
        double skill = history.skill(progress);
        for (GroundCell cell : cells) {
            int c = cell.number();
            int block = block(cell);
            double believed = (kg[block] / usualRate + HOURS_TO_CONVINCE) / (hours[block] + HOURS_TO_CONVINCE);
            reach[c] = closed[c] ? 0 : Math.exp(-cell.kmToPort() / history.steamingKm(progress));
            appeal[c] = reach[c] * Math.pow(believed * GriddedStock.depthPreference(cell.depth()), skill);
        }
    }

    /** Returns where a trip starts. */
    GroundCell firstTow() {
        double[] weights = random.nextDouble() < EXPLORING ? reach : appeal;
        return choose(cells, cell -> weights[cell.number()], random);
    }

    /** Learns from a tow and returns the place of the next: close by after a good one, else up to 25 km off. */
    GroundCell nextTow(GroundCell last, double caughtKg, double towedHours) {
        kg[block(last)] += caughtKg;
        hours[block(last)] += towedHours;
        double within = caughtKg > usualRate * towedHours ? 8 : 25;
        return choose(cells, cell -> cell.kmTo(last) <= within ? appeal[cell.number()] : 0, random);
    }

    /** Closes the share of the ground that is nearest to the block which has lately been fished most. */
    void closeBusiestGround(double share) {
        GroundCell busiest = cells.stream()
                .max(Comparator.comparingDouble(cell -> hours[block(cell)]))
                .orElseThrow();
        cells.stream()
                .sorted(Comparator.comparingDouble(cell -> cell.kmTo(busiest)))
                .limit(Math.round(share * cells.size()))
                .forEach(cell -> closed[cell.number()] = true);
    }

    boolean isClosed(GroundCell cell) {
        return closed[cell.number()];
    }

    /** Draws one of the choices, in proportion to its weight. */
    static <T> T choose(List<T> choices, ToDoubleFunction<T> weight, RandomGenerator random) {
        double[] cumulative = new double[choices.size()];
        double total = 0;
        for (int i = 0; i < cumulative.length; i++) {
            total += weight.applyAsDouble(choices.get(i));
            cumulative[i] = total;
        }
        double drawn = random.nextDouble(total);
        int chosen = 0;
        while (cumulative[chosen] <= drawn) {
            chosen++;
        }
        return choices.get(chosen);
    }

    private static int block(GroundCell cell) {
        int row = (int) (cell.north() / BLOCK_KM);
        return row * BLOCKS_ACROSS + (int) (cell.east() / BLOCK_KM);
    }
}
