package org.catchgrid.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * What the skippers of a {@link SharkFishery} wrote down: the target species and the other sharks too, a few mistyped
 * numbers of hooks between floats and, after the first third of the years, fewer sharks than they caught.
 */
final class SharkLogbook {
    /** For each targeting cluster, the catch per 1,000 hooks of bigeye, swordfish and mahi-mahi. */
    private static final double[][] TARGET_RATES = {{6, 0.6, 0.8}, {1, 7, 1}, {0.6, 1.2, 5}};

    /** Other sharks per 1,000 hooks in the middle of the ground. They thin out northward, and do not decline. */
    private static final double OTHER_SHARKS = 1.3;

    private static final double MISTYPED_SHARE = 0.005;
    private static final double HONEST_SHARE_OF_YEARS = 1 / 3.0;
    /** The share of trips that hide sharks grows to this in the last year. */
    private static final double FINAL_HIDING = 0.45;
    /** Such a trip leaves out each set's sharks with a chance of its own, between this and 1. */
    private static final double LEAST_CHANCE = 0.25;

    private SharkLogbook() {}

    /**
     * One line of the logbook.
     *
     * @param hidden whether the set caught sharks, and none was written down
     */
    record Entry(
            SharkFishery.Haul haul, int hooksBetweenFloats, List<Integer> targets, int otherSharks, boolean hidden) {
        /** Returns what was written down for a number of sharks. */
        int written(int sharks) {
            return hidden ? 0 : sharks;
        }
    }

    /** Writes up a fishery's hauls, in their order. */
    static List<Entry> of(SharkFishery fishery, long seed) {
        Random random = new Random(~seed);
        Map<SharkFishery.Trip, Double> hiding = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (SharkFishery.Haul haul : fishery.hauls()) {
            SharkFishery.LonglineSet set = haul.set();
            double time = (set.date().getYear() - SharkFishery.FIRST_YEAR) / (fishery.years() - 1.0);
            double share = FINAL_HIDING * (time - HONEST_SHARE_OF_YEARS) / (1 - HONEST_SHARE_OF_YEARS);
            double chance = hiding.computeIfAbsent(
                    set.trip(),
                    trip -> random.nextDouble() < share ? LEAST_CHANCE + (1 - LEAST_CHANCE) * random.nextDouble() : 0);
            double thousands = set.hooks() / 1000.0;
            double north = (set.lat() - Ocean.SOUTH) / Ocean.HEIGHT - 0.5;
            int others = SharkStock.poisson(thousands * OTHER_SHARKS * StrictMath.exp(-1.5 * north), random);
            int floats = set.trip().hooksBetweenFloats();
            entries.add(new Entry(
                    haul,
                    random.nextDouble() < MISTYPED_SHARE ? 11 * floats : floats,
                    Arrays.stream(TARGET_RATES[set.trip().cluster()])
                            .mapToObj(rate -> SharkStock.poisson(thousands * rate, random))
                            .toList(),
                    others,
                    random.nextDouble() < chance && haul.blue() + haul.mako() + others > 0));
        }
        return entries;
    }
}
